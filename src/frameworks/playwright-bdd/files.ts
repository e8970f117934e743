import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../evaluate/data.js'
import { isFeatureFile } from '../../gherkin/file-names.js'
import { sourcesOfOutput } from '../../languages/javascript/resolver.js'
import { unique } from '../../util/collections.js'
import { globUnder } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { absentGlue, computedGlue, isUnder } from '../shared/detection.js'
import { expandScripts, sourceScripts } from '../shared/javascript/files.js'
import { locateSetting } from '../shared/javascript/glue-list.js'
import { isInAbsentPackage, throughOwnPackage } from '../shared/javascript/package-paths.js'
import type { BddConfig } from './configs.js'

type Suite = DetectedSuite<unknown>

const STEP_EXTENSIONS = '{js,mjs,cjs,ts,mts,cts}'

/** Gives the entries under the first of the keys that is set. */
function readEntries({ values }: BddConfig, ...keys: string[]): unknown[] {
  return [keys.map((key) => values[key]).find(Boolean) ?? []].flat(2)
}

/**
 * A path without an extension is a folder, and one that ends in a wildcard gets the usual extensions.
 * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/utils/paths.ts
 */
function toGlob(workspace: Workspace, root: string, path: string, extensions: string): string {
  if (/^!(?!\()/.test(path)) return `!${toGlob(workspace, root, path.slice(1), extensions)}`

  const local = workspace.localize(path)
  const glob = throughOwnPackage(workspace, path.startsWith('/') ? local : globUnder(root, local)).replace(/\/$/, '')
  if (glob.endsWith('**')) return `${glob}/*.${extensions}`
  if (glob.endsWith('*')) return `${glob}.${extensions}`
  return posix.extname(glob) === '' || workspace.kindOf(glob) === 'directory' ? `${glob}/**/*.${extensions}` : glob
}

/** Where the paths are computed or lead to nothing, the features under the config's folder are taken. */
export function findFeatures(
  { workspace, featureFiles: all }: Project,
  config: BddConfig,
): Pick<Suite, 'featureFiles' | 'featuresReason' | 'problems' | 'weak'> {
  const { file } = config
  const root = posix.dirname(file)
  const entries = readEntries(config, 'features', 'paths', 'featuresRoot')
  const paths = stringsIn(entries)

  const named = workspace.glob(paths.map((path) => toGlob(workspace, root, path, 'feature'))).filter(isFeatureFile)
  if (named.length > 0) return { featureFiles: named, featuresReason: `${file} names ${paths.join(', ')}` }

  const featuresReason = `${file} is not known to name any feature, so those under its folder are taken`
  const assumed = { featureFiles: all.filter((feature) => isUnder(root, feature)), featuresReason, weak: true }
  if (paths.length === 0 || paths.length < entries.length) return assumed

  const setting = `The path "${paths.join(', ')}"`
  const outcome = "bddgen generates no test. The features under the config's folder are checked all the same."
  return {
    ...assumed,
    problems: [{ kind: 'emptySelection', range: locateSetting(workspace, file, paths[0]), setting, outcome }],
  }
}

/** Build output stands for its source. */
function expand(workspace: Workspace, glob: string): string[] {
  return sourcesOfOutput(glob).length > 0 ? expandScripts(workspace, glob) : sourceScripts(workspace.glob([glob]))
}

/**
 * Up to version 6, the steps could be named in the config of cucumber-js instead. Then, as where all entries are
 * computed, `findStepFiles` gives them. See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/config/index.ts
 */
export function findSteps(
  { workspace }: Project,
  config: BddConfig,
  findStepFiles: () => string[],
): Pick<Suite, 'testFiles' | 'loading' | 'guessed' | 'unread'> {
  const { file, values } = config
  const root = posix.dirname(file)
  const older = [...readEntries(config, 'require'), ...readEntries(config, 'import')]
  const entries = !values.steps && older.length > 0 ? older : readEntries(config, 'steps', 'featuresRoot')

  const toGlobs = (paths: unknown): string[] =>
    stringsIn(paths).map((path) => toGlob(workspace, root, path, STEP_EXTENSIONS))
  const fixtures = toGlobs(recordOf(values.importTestFrom).file ?? values.importTestFrom).flatMap((glob) =>
    workspace.glob([glob, glob.replace(/(\/\*\*\/\*\.\{.*|\.js)$/, `.${STEP_EXTENSIONS}`)]),
  )

  const paths = stringsIn(entries)
  if (paths.length === 0) {
    const loading = { reason: `${file} is not known to name any steps, so the step files under its folder are taken` }
    return { testFiles: unique([...findStepFiles(), ...sourceScripts(fixtures)]), guessed: true, loading }
  }

  const globs = toGlobs(paths)
  const wanted = globs.filter((glob) => !glob.startsWith('!'))
  const excluded = new Set(workspace.glob(globs.filter((glob) => !wanted.includes(glob)).map((glob) => glob.slice(1))))
  const files = wanted.flatMap((glob) => expand(workspace, glob)).filter((found) => !excluded.has(found))

  const setting = locateSetting(workspace, file, paths[0])
  const shown = paths.map((path) => workspace.localize(path)).join(', ')
  return {
    testFiles: unique([...files, ...sourceScripts(fixtures)]),
    loading: { reason: `${file} loads only ${shown}`, setting },
    unread: [
      ...wanted.filter((glob) => isInAbsentPackage(workspace, glob)).map((glob) => absentGlue(setting, glob)),
      ...(paths.length < entries.length ? [computedGlue(setting, 'an entry of its steps')] : []),
    ],
  }
}
