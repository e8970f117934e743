import { posix } from 'node:path'
import { isFeatureFile } from '../../gherkin/file-names.js'
import type { Pickle } from '../../model/feature.js'
import { groupBy, unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { PickleFilter, Project } from '../framework.js'
import { type Options, tagExpression } from '../shared/cucumber-flags.js'
import { allOf, filterFor, runnerTagFilter } from '../shared/filters.js'
import { runnerGlob } from '../shared/javascript/files.js'
import { isComputedPath, isGeneratedPath, withWildcards } from '../shared/javascript/glue-list.js'
import { titleMatcher } from '../shared/javascript/runs.js'
import { type Invocation, rangeOfStart } from './profiles.js'

// Which scenarios one start of the runner takes.
// See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/paths/paths.ts and src/pickle_filter.ts beside it.

const DEFAULT_PATH = 'features/**/*.{feature,feature.md}'
const LINES = /(:\d+)+$/

export interface Selection {
  featureFiles: string[]
  /** The paths that are written out, and lead to no feature. */
  emptyPaths: string[]
  /** No path is given, or none that can be followed. */
  isDefault: boolean
  filter?: PickleFilter
  picks: boolean
  isOpen: boolean
}

/** Says whether a run takes only scenarios with some tag, name or line, and does not merely leave some out. */
export function picksScenarios(options: Options): boolean {
  const takesUntagged = runnerTagFilter(tagExpression(options))?.([]) ?? true
  return !takesUntagged || Boolean(options.names?.length) || options.paths.some((path) => LINES.test(path))
}

function filterByNames(names: string[]): PickleFilter | undefined {
  const matchers = names.map((name) => titleMatcher(name))
  if (names.length === 0 || matchers.includes(undefined)) return undefined

  const description = `the name ${names.map((name) => `"${name}"`).join(' or ')}`
  return { description, includes: ({ title }) => matchers.some((matches) => matches?.(title)) }
}

/** A line is that of a scenario or of an Examples row. A file that has lines anywhere runs only those. */
function filterByLines({ workspace }: Project, directory: string, paths: string[]): PickleFilter | undefined {
  const withLines = paths.filter((path) => LINES.test(path))
  if (withLines.length === 0) return undefined

  const byFile = groupBy(withLines, (path) =>
    workspace.glob([runnerGlob(workspace, directory, path, 'feature')]).join(),
  )
  const includes = ({ feature, scenario, example }: Pickle): boolean => {
    const lines = byFile.get(feature.range.file)?.flatMap((path) => path.split(':').slice(1).map(Number))
    return lines?.some((line) => line === scenario.range.line || line === example?.row.range.line) ?? true
  }
  return { description: `the lines in ${listSome(withLines)}`, includes }
}

/** A rerun file that is not checked in holds the failures of another run. */
function readRerunFile({ workspace }: Project, directory: string, path: string): string[] {
  const file = posix.join(directory, path)
  const lines = workspace.isIgnored(file) ? [] : workspace.textOf(file).split('\n')
  return lines.map((line) => line.trim()).filter(Boolean)
}

export function selectScenarios(project: Project, invocation: Invocation): Selection {
  const { workspace } = project
  const { directory, options, config, excluded = [] } = invocation
  const file = config ?? rangeOfStart(invocation).file
  const toGlob = (path: string): string => runnerGlob(workspace, directory, withWildcards(path), 'feature')
  const findFeatures = (path: string): string[] => workspace.glob([toGlob(path)]).filter(isFeatureFile)

  const reruns = (options.reruns ?? []).map((path) => readRerunFile(project, directory, path))
  const paths = [...options.paths, ...reruns.flat()].filter((path) => !path.startsWith('!'))
  const found = paths.map((path) => ({ path, files: findFeatures(path) }))
  const isComputed = (path: string): boolean => isComputedPath(project, file, path)
  const emptyPaths = found
    .filter(
      ({ path, files }) => files.length === 0 && !isComputed(path) && !isGeneratedPath(workspace, directory, path),
    )
    .map(({ path }) => path)

  const named = unique(found.flatMap(({ files }) => files))
  const isDefault = named.length === 0 && emptyPaths.length === 0
  const left = new Set(excluded.flatMap(findFeatures))
  const isRerun = paths.length === 0 && reruns.length > 0
  return {
    featureFiles: (isDefault ? findFeatures(DEFAULT_PATH) : named).filter((feature) => !left.has(feature)),
    emptyPaths,
    isDefault,
    filter: allOf([
      filterFor(tagExpression(options)),
      filterByNames(options.names ?? []),
      filterByLines(project, directory, paths),
    ]),
    picks: picksScenarios({ ...options, paths }),
    isOpen: Boolean(isRerun || options.hasComputedSelection || options.hasComputedWords) || paths.some(isComputed),
  }
}
