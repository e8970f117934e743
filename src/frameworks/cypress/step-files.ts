import { posix } from 'node:path'
import { NOT_KNOWN, recordOf, stringsIn } from '../../evaluate/data.js'
import type { UnreadSource } from '../../model/definition.js'
import { startOf } from '../../model/range.js'
import { getOrAdd, unique } from '../../util/collections.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Loading, Project } from '../framework.js'
import { absentGlue, computedGlue, pathBetween } from '../shared/detection.js'
import { sourceScripts } from '../shared/javascript/files.js'
import { locateSetting } from '../shared/javascript/glue-list.js'
import { isInAbsentPackage, throughOwnPackage } from '../shared/javascript/package-paths.js'
import type { Config } from './config.js'
import { isOldConfig } from './config.js'
import type { Preprocessor } from './preprocessor.js'
import type { Settings } from './settings.js'
import { readSettings } from './settings.js'
import type { Specs } from './specs.js'
import { globFrom } from './specs.js'

/** What the preprocessor loads. */
export interface StepFiles {
  /** It is empty where no pattern can be worked out. */
  byFeature: Map<string, string[]>
  loading: Loading
  unread: UnreadSource[]
}

/** What decides which step files a feature gets. */
export interface Setting {
  root: string
  configFile?: string
  config: Config
  specs: Specs
  preprocessor: Preprocessor
}

/** `[filepath]` in these stands for a feature's path from `base`. */
interface Patterns {
  written: unknown[]
  base: string
  /** It is absent for the defaults. */
  file?: string
}

const SHARED_FOLDER = 'cypress/support/step_definitions'

/**
 * Version 4 has one folder for all steps, or one beside each feature and a common one.
 * See lib/getStepDefinitionsPaths.js and lib/stepDefinitionPath.js in cypress-cucumber-preprocessor 4.3.1.
 */
function chooseLegacyPatterns({ values, file }: Settings, root: string): Patterns {
  const scriptsUnder = (...parts: string[]): string => posix.join(...parts, '**/*.{js,ts,tsx}')
  const given = values.step_definitions || values.stepDefinitions
  if (given === NOT_KNOWN) return { written: [given], base: root, file }

  const [folder] = stringsIn(given)
  if (!values.nonGlobalStepDefinitions) return { written: [scriptsUnder(folder || SHARED_FOLDER)], base: root, file }

  const integration = folder || 'cypress/integration'
  const [common] = stringsIn(values.commonPath)
  const [stepBase] = stringsIn(values.nonGlobalStepBaseDir)
  const written = stepBase
    ? [scriptsUnder(stepBase, '[filepath]'), scriptsUnder(stepBase, common || 'common')]
    : [scriptsUnder('[filepath]'), scriptsUnder(common || `${integration}/common`)]
  return { written, base: stepBase ? posix.join(root, integration) : root, file }
}

/**
 * Version 11 alone takes the paths from the root under Cypress 10.
 * See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/CHANGELOG.md#v1200
 */
function choosePatterns(project: Project, { root, configFile, config, specs, preprocessor }: Setting): Patterns {
  const settings = readSettings(project, root, preprocessor)
  if (preprocessor.isLegacy) return chooseLegacyPatterns(settings, root)

  const base = preprocessor.version.isWithin('11') && !isOldConfig(configFile) ? root : specs.folder
  const { stepDefinitions: overridden } = recordOf(config.env)
  if (overridden) return { written: [overridden].flat(), base, file: configFile }

  const { stepDefinitions } = settings.values
  if (stepDefinitions) return { written: [stepDefinitions].flat(), base, file: settings.file }

  const beside = posix.join(escapeGlob(pathBetween(root, base)), '[filepath]')
  const stems = [`${beside}/**/*`, beside, `${SHARED_FOLDER}/**/*`]
  return { written: stems.map((stem) => `${stem}.{js,mjs,ts,tsx}`), base }
}

/**
 * `[filepath]` stands for the feature's path without its extension, and `[filepart]` for that and each folder above.
 * See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/lib/step-definitions.ts
 */
function fillPattern(pattern: string, featurePath: string): string[] {
  const path = escapeGlob(featurePath.replace(/\.feature$/, ''))
  const segments = path.split('/')
  const parts = [...segments.map((_, index) => segments.slice(0, index + 1).join('/')), '.']

  const values = pattern.includes('[filepart]') ? parts : [path]
  return values.map((value) => pattern.split(/\[filepa(?:th|rt)\]/).join(value))
}

function describeLoading(workspace: Workspace, { written, file }: Patterns): Loading {
  const patterns = stringsIn(written).join(', ')
  if (file === undefined) return { reason: `by default the preprocessor loads for a feature only ${patterns}` }

  const setting = locateSetting(workspace, file, 'stepDefinitions')
  return { reason: `${file} has the preprocessor load for a feature only ${patterns}`, setting }
}

export function findStepFiles(project: Project, setting: Setting): StepFiles {
  const { workspace } = project
  const { root, specs } = setting
  const patterns = choosePatterns(project, setting)
  const loading = describeLoading(workspace, patterns)

  // In a setting, a backslash is a separator. A pattern is normalized only once it is filled, since `..` may follow a part.
  const toGlob = (written: string): string => {
    const pattern = patterns.file === undefined ? written : written.replaceAll('\\', '/')
    return pattern.startsWith('/') ? globFrom(workspace, root, pattern) : `${escapeGlob(root)}/${pattern}`
  }
  const globs = stringsIn(patterns.written).map((pattern) => throughOwnPackage(workspace, toGlob(pattern)))
  const isComputed = globs.length < patterns.written.length
  if (isComputed && globs.length === 0) return { byFeature: new Map(), loading, unread: [] }

  const matches = new Map<string, string[]>()
  const expand = (glob: string): string[] =>
    getOrAdd(matches, glob, () => sourceScripts(workspace.glob([posix.normalize(glob)])))
  const listFor = (file: string): string[] =>
    unique(globs.flatMap((glob) => fillPattern(glob, pathBetween(patterns.base, file))).flatMap(expand))

  const place = loading.setting ?? startOf(posix.join(root, 'package.json'))
  return {
    byFeature: new Map(specs.featureFiles.map((file) => [file, listFor(file)])),
    loading,
    unread: [
      ...globs.filter((glob) => isInAbsentPackage(workspace, glob)).map((glob) => absentGlue(place, glob)),
      ...(isComputed ? [computedGlue(place, 'an entry of stepDefinitions')] : []),
    ],
  }
}
