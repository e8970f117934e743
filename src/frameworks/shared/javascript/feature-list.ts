import { isFeatureFile } from '../../../gherkin/file-names.js'
import type { Problem } from '../../../model/problem.js'
import type { Range } from '../../../model/range.js'
import { unique } from '../../../util/collections.js'
import { listSome } from '../../../util/text.js'
import { globUnder } from '../../../workspace/glob.js'
import type { Project } from '../../framework.js'
import { isSpec } from '../feature-links.js'
import { homeOf } from './files.js'
import { isComputedPath, isGeneratedPath, locateSetting } from './glue-list.js'

export interface NamedFeatures {
  featureFiles: string[]
  featuresReason: string
  /** No glob leads to a feature, so those of the package stand in. */
  isGuess: boolean
  problems: Problem[]
}

/** Words the warning for a path that leads to no feature. */
export function describeEmptyPath(range: Range, path: string, isOnlyOne: boolean): Problem {
  const outcome = isOnlyOne
    ? 'The runner runs no scenario. The features of the package are checked all the same.'
    : 'The runner passes over it in silence.'
  return { kind: 'emptySelection', range, setting: `The path "${path}"`, outcome }
}

/** Expands the globs that a config has for its features. One that starts with `!` leaves files out. */
export function findNamedFeatures(project: Project, directory: string, config: string, globs: string[]): NamedFeatures {
  const { workspace } = project
  const toPattern = (glob: string): string => {
    const local = workspace.localize(glob)
    return glob.startsWith('/') ? local : globUnder(directory, local)
  }
  const excluded = globs.filter((glob) => glob.startsWith('!')).map(toPattern)
  const wanted = globs.filter((glob) => !glob.startsWith('!'))
  const find = (glob: string): string[] => workspace.glob([toPattern(glob), ...excluded]).filter(isFeatureFile)

  const named = unique(wanted.flatMap(find)).sort()
  const isGuess = named.length === 0
  const problems = wanted
    .filter((glob) => find(glob).length === 0)
    .filter((glob) => !isComputedPath(project, config, glob) && !isGeneratedPath(workspace, directory, glob))
    .map((glob) => describeEmptyPath(locateSetting(workspace, config, glob), glob, isGuess))
  if (!isGuess) return { featureFiles: named, featuresReason: `${config} names ${listSome(wanted)}`, isGuess, problems }

  const home = homeOf(workspace, config)
  const featureFiles = project.featureFiles.filter((file) => isSpec(file) && homeOf(workspace, file) === home)
  return {
    featureFiles,
    featuresReason: `no path in ${config} leads to a feature, so those of the package are taken`,
    isGuess,
    problems,
  }
}
