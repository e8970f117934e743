import { posix } from 'node:path'
import { stringsIn } from '../../evaluate/data.js'
import { globUnder } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Project } from '../framework.js'
import { commonFolder, isUnder } from '../shared/detection.js'
import type { Config } from './config.js'

/** The files that Cypress takes for specs. */
export interface Specs {
  featureFiles: string[]
  /** The folder from which `[filepath]` is taken. */
  folder: string
  /** The patterns as they are written, where they name features. */
  patterns: string[]
  /** No pattern is known to match these features, so they are those of the usual folder. */
  areAssumed: boolean
}

/** Nx keeps the specs of a project in src, and any other project in cypress. */
const USUAL_FOLDERS = ['cypress', 'src']

export function globFrom(workspace: Workspace, root: string, pattern: string): string {
  const local = workspace.localize(pattern)
  return pattern.startsWith('/') && !local.startsWith('..')
    ? local
    : globUnder(root, pattern.startsWith('/') ? pattern.slice(1) : local)
}

/** A pattern without a slash leaves out the files of that name in any folder. */
function findMatches(workspace: Workspace, base: string, patterns: string[], excluded: unknown): string[] {
  const inAnyFolder = (pattern: string): string => (pattern.includes('/') ? pattern : `**/${pattern}`)
  const globs = [
    ...patterns.map((pattern) => globFrom(workspace, base, pattern)),
    ...stringsIn(excluded).map((pattern) => `!${globFrom(workspace, base, inAnyFolder(pattern))}`),
  ]
  return workspace.glob(globs).filter((file) => !workspace.isIgnored(file))
}

function assumeFeatures({ workspace, featureFiles }: Project, root: string, folders: string[]): string[] {
  const isNxProject = workspace.isFile(posix.join(root, 'project.json'))
  const usual = (isNxProject ? USUAL_FOLDERS : USUAL_FOLDERS.slice(0, 1)).map((folder) => posix.join(root, folder))
  const found = [...folders, ...usual].map((folder) => featureFiles.filter((file) => isUnder(folder, file)))
  return found.find((files) => files.length > 0) ?? []
}

/**
 * The preprocessor takes the paths of features from the folder that holds all specs, or under an old config from
 * `integrationFolder`. See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/lib/template.ts#L62
 */
export function findSpecs(project: Project, root: string, config: Config, isOld: boolean): Specs {
  const { workspace } = project
  const [integrationFolder = 'cypress/integration'] = stringsIn(config.integrationFolder)
  const base = isOld ? posix.join(root, workspace.localize(integrationFolder), '.').replace(/\/$/, '') : root

  const written = stringsIn(isOld ? (config.testFiles ?? '**/*.*') : config.specPattern)
  const named = findMatches(workspace, base, written, isOld ? config.ignoreTestFiles : config.excludeSpecPattern)
  const areAssumed = !named.some((file) => file.endsWith('.feature'))

  const specs = areAssumed ? assumeFeatures(project, root, isOld ? [base] : []) : named
  return {
    featureFiles: specs.filter((file) => file.endsWith('.feature')),
    folder: isOld && specs.every((file) => isUnder(base, file)) ? base : commonFolder(specs),
    patterns: written.filter((pattern) => /feature(?!s)/.test(posix.basename(pattern))),
    areAssumed,
  }
}
