import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../evaluate/data.js'
import { javascript } from '../../languages/javascript/index.js'
import { manifestIn } from '../../languages/javascript/packages.js'
import { groupBy, unique } from '../../util/collections.js'
import { escapeGlob, globUnder } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DefinitionsResult, DetectedSuite, Framework, Project, ReadInput } from '../framework.js'
import { commonFolder, isUnder, runnerTagFilter } from '../shared/detection.js'
import { GlueReader } from '../shared/glue-reader.js'
import { arrow, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import {
  dependsOn,
  homeOf,
  importsAny,
  NODE_UNSUPPORTED_ENCODINGS,
  packageRoots,
  scriptsUnder,
  sourceScripts,
} from '../shared/javascript/files.js'
import { STEP_FUNCTIONS, scriptGlue } from '../shared/javascript/glue.js'
import { commandsRunning } from '../shared/javascript/npm-scripts.js'
import { junit } from './junit.js'

const LEGACY = 'cypress-cucumber-preprocessor'
const CURRENT = `@badeball/${LEGACY}`
const PACKAGES = [CURRENT, `@klaveness/${LEGACY}`, LEGACY]
const IMPORTS = importsAny(PACKAGES)
const SCRIPTS = '{js,mjs,ts,tsx}'
const SETTINGS_FILE = /^(\.cypress-cucumber-preprocessorrc(\.\w+)?|cypress-cucumber-preprocessor\.config\.\w+)$/

/** The step files of each feature file. */
type Scopes = Map<string, string[]>

function dataIn(project: Project, file: string | undefined): Record<string, unknown> {
  const data = recordOf(file && project.workspace.isFile(file) ? readConfigFile(project, file) : {})
  return recordOf(data.default ?? data)
}

function settingsIn(project: Project, root: string): Record<string, unknown> {
  const name = project.workspace.entries(root).find((entry) => SETTINGS_FILE.test(entry.name))?.name
  const settings = recordOf(
    manifestIn(project.workspace, root)?.[LEGACY] ?? dataIn(project, name && posix.join(root, name)),
  )
  return { ...settings, ...recordOf(settings.e2e) }
}

/** Version 4 had one folder for all steps, or one beside each feature. */
function defaultPatterns(settings: Record<string, unknown>, specs: string, isLegacy: boolean): string[] {
  const folder = (key: string, fallback: string): string => `${stringsIn(settings[key])[0] ?? fallback}/**/*.${SCRIPTS}`
  const beside = [`${specs}/[filepath]/**/*.${SCRIPTS}`, `${specs}/[filepath].${SCRIPTS}`]
  if (!isLegacy) return [...beside, `cypress/support/step_definitions/**/*.${SCRIPTS}`]
  if (!settings.nonGlobalStepDefinitions)
    return [
      folder(settings.step_definitions ? 'step_definitions' : 'stepDefinitions', 'cypress/support/step_definitions'),
    ]
  return [...beside, `${specs}/[filepart]/common/**/*.${SCRIPTS}`, folder('commonPath', 'cypress/integration/common')]
}

function stepFilesOf(
  workspace: Workspace,
  root: string,
  patterns: string[],
  fromSpecs: string,
  cache: Map<string, string[]>,
): string[] {
  const path = escapeGlob(fromSpecs.replace(/\.feature$/, ''))
  const parts = [...path.split('/').map((_, index, all) => all.slice(0, index + 1).join('/')), '.']
  const globs = patterns.flatMap((pattern) =>
    (pattern.includes('[filepart]') ? parts : [path]).map((part) =>
      globUnder(root, pattern.split(/\[filepa(?:th|rt)\]/).join(part)),
    ),
  )
  for (const glob of globs) if (!cache.has(glob)) cache.set(glob, sourceScripts(workspace.glob([glob])))
  return unique(globs.flatMap((glob) => cache.get(glob) ?? []))
}

function tagsIn(project: Project, root: string, config: Record<string, unknown>): string {
  const env = {
    ...recordOf(config.env),
    ...recordOf(config.expose),
    ...dataIn(project, posix.join(root, 'cypress.env.json')),
  }
  const fallback = stringsIn(env.tags ?? env.TAGS)[0] ?? ''
  const runs = commandsRunning(project.workspace, root, /^cypress(-tags)?$/).filter(({ args }) => args[0] === 'run')
  const scripted = runs.map(
    ({ args }) => /\btags=["']?([^,"']*)/i.exec(args.find((arg) => /\btags=/i.test(arg)) ?? '')?.[1] ?? fallback,
  )
  return scripted.length === 0
    ? fallback
    : scripted.includes('')
      ? ''
      : unique(scripted)
          .map((tags) => `(${tags})`)
          .join(' or ')
}

function toSuite(project: Project, root: string, configFile: string | undefined): DetectedSuite[] {
  const { workspace } = project
  const whole = dataIn(project, configFile)
  const config = {
    ...whole,
    ...recordOf(whole.e2e),
    env: { ...recordOf(whole.env), ...recordOf(recordOf(whole.e2e).env) },
  } as Record<string, unknown>
  const globs = (key: string, start = ''): string[] =>
    stringsIn(config[key]).map((pattern) => globUnder(root, `${start}${workspace.localize(pattern)}`))
  const named = workspace
    .glob([...globs('specPattern'), ...globs('excludeSpecPattern', '!')])
    .filter((file) => !workspace.isIgnored(file))
  const nearby = project.featureFiles.filter((file) => isUnder(posix.join(root, 'cypress'), file))
  const specs = named.some((file) => file.endsWith('.feature')) ? named : nearby
  const featureFiles = specs.filter((file) => file.endsWith('.feature'))
  if (featureFiles.length === 0) return []

  const settings = settingsIn(project, root)
  const isLegacy = workspace.ancestors(root).some((home) => dependsOn(workspace, home, [LEGACY]))
  const ancestor = commonFolder(specs)
  const configured = isLegacy ? [] : stringsIn(recordOf(config.env).stepDefinitions ?? settings.stepDefinitions)
  const patterns =
    configured.length > 0
      ? configured
      : defaultPatterns(settings, escapeGlob(posix.relative(`/${root}`, `/${ancestor}`)) || '.', isLegacy)
  const cache = new Map<string, string[]>()
  const scopes: Scopes = new Map(
    featureFiles.map((file) => [
      file,
      stepFilesOf(workspace, root, patterns, posix.relative(`/${ancestor}`, `/${file}`), cache),
    ]),
  )
  const testFiles = unique([...scopes.values()].flat()).sort()
  const tags = tagsIn(project, root, config)
  const accepts = runnerTagFilter(tags)
  const filter: DetectedSuite['filter'] = {
    description: [tags, 'not @skip'].filter(Boolean).join(' and '),
    includes: (run) => !run.tags.includes('skip') && (accepts?.(run.tags) ?? true),
  }
  const common = { root, evidence: configFile ?? posix.join(root, 'package.json'), featureFiles, filter }
  return [
    testFiles.length > 0
      ? { ...common, testFiles, options: scopes }
      : { ...common, testFiles: scriptsUnder(workspace, root, IMPORTS), guessed: true },
  ]
}

function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  const uses = (home: string): boolean => workspace.ancestors(home).some((each) => dependsOn(workspace, each, PACKAGES))
  const configs = workspace
    .ownFiles()
    .filter(
      (file) =>
        /(^|\/)cypress(\.config\.[cm]?[jt]s|\.json)$/.test(file) &&
        (uses(homeOf(workspace, file)) || IMPORTS.test(workspace.textOf(file))),
    )
  // A config inside the cypress folder is named on the command line, from the package's own folder.
  const rootOf = (file: string): string =>
    posix.basename(posix.dirname(file)) === 'cypress' && !manifestIn(workspace, posix.dirname(file))
      ? posix.join(file, '../..')
      : posix.dirname(file)
  const roots = new Map<string, string | undefined>(
    packageRoots(workspace).flatMap((root) => (dependsOn(workspace, root, PACKAGES) ? [[root, undefined]] : [])),
  )
  for (const file of configs) roots.set(rootOf(file), file)
  return [...roots].flatMap(([root, file]) => toSuite(project, root, file))
}

const dialect = scriptGlue({
  packages: PACKAGES,
  stepFunctions: [...STEP_FUNCTIONS, 'And', 'But'],
  otherNames: ['Step'],
  onCall(call, reader) {
    // The first preprocessor had these as globals too.
    const isOldGlobal = /^(given|when|then|and|but)$/.test(call.name) && call.syntax.callee?.kind === 'name'
    if (isOldGlobal && !call.callee.module && call.args.length > 1) reader.define(call, call.args[0])
    else if (call.name === 'Step') reader.callsStep(call, call.args[1])
    else return undefined
    return { value: undefined }
  },
})

function read(input: ReadInput): DefinitionsResult {
  const known = input.options as Scopes | undefined
  const reader = new GlueReader(input, dialect).load(input.testFiles)
  const given = new Set(input.testFiles)
  // Files that the settings add to those of the preprocessor count for every feature.
  const scoped = new Set([...(known?.values() ?? [])].flat())
  const everywhere = input.testFiles.filter((file) => !scoped.has(file))
  const filesOf = (file: string): string[] =>
    known?.has(file) ? [...(known.get(file) ?? []).filter((each) => given.has(each)), ...everywhere] : input.testFiles
  const groups = groupBy(input.features, ({ range }) => filesOf(range.file).join('\0'))
  return {
    problems: reader.problems(),
    scopes: [...groups.values()].map((features) => ({
      features,
      glue: reader.glueOf(filesOf(features[0].range.file)),
      guessed: !known?.has(features[0].range.file),
    })),
  }
}

export const cypress: Framework = {
  name: 'cypress',
  junit,
  style: 'definitions',
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (text) => IMPORTS.test(text),
  detect,
  read,
  binding: {
    typesRegexGroups: true,
    snippet: (input) => stepSnippet(input, arrow),
    destination: scriptDestination({
      types: CURRENT,
      newFile: {
        usual: 'cypress/support/step_definitions/*',
        head: (line) => line(['Given', 'When', 'Then'], CURRENT),
      },
    }),
  },
}
