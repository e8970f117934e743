import { posix } from 'node:path'
import { recordOf, stringsIn, toData } from '../../evaluate/data.js'
import { SCRIPT_GLOB } from '../../languages/javascript/index.js'
import { unique } from '../../util/collections.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'
import { mergeOptions, parseFlags, tagExpression } from '../shared/cucumber-flags.js'
import { describeTags, runnerTagFilter } from '../shared/filters.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { expandScripts, homeOf, runnerGlob } from '../shared/javascript/files.js'
import { commandsRunning } from '../shared/javascript/npm-scripts.js'
import { anyOf, findScripts, importOf, shows, useOf } from '../shared/javascript/signs.js'
import { allTagsOf } from './scopes.js'

export interface PlaywrightBddOptions {
  /**
   * A definition applies only to steps of its own keyword.
   * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/steps/finder.ts#L18
   */
  matchKeywords: boolean
}

type Config = Record<string, unknown>

export const PACKAGES = ['playwright-bdd']

const CONFIG_FILE = /(^|\/)playwright[\w.-]*\.config\.[cm]?[jt]s$/
const CONFIG_FUNCTIONS = ['defineBddConfig', 'defineBddProject']

const CONFIGURES = useOf(CONFIG_FUNCTIONS)
const CREATES_STEPS = useOf(['createBdd'])
const DEFINES_STEPS = anyOf(CREATES_STEPS, importOf(['playwright-bdd/decorators']))
const USES_RUNNER = anyOf(CREATES_STEPS, importOf(PACKAGES))

export function recognizes(file: string, project: Project): boolean {
  return shows(project, file, USES_RUNNER)
}

/** Gives the strings under the first of the keys that has any. */
function readStrings(config: Config, ...keys: string[]): string[] {
  return keys.map((key) => stringsIn(config[key])).find((found) => found.length > 0) ?? []
}

/**
 * The flag of `bddgen` replaces the config's tags, and a scenario runs if any script lets it.
 * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/cli/commands/test.ts#L66
 */
function readTags({ workspace }: Project, file: string, config: Config): string {
  const [configured = ''] = readStrings(config, 'tags')
  const commands = commandsRunning(workspace, homeOf(workspace, file), /(^|\/)bddgen$/)
  const choices = unique(commands.map(({ args }) => tagExpression(mergeOptions([parseFlags(args)])) || configured))

  if (choices.length <= 1) return choices[0] ?? configured
  return choices.includes('') ? '' : choices.map((tags) => `(${tags})`).join(' or ')
}

/** See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/generate/specialTags.ts#L10 */
function makeFilter(tags: string): PickleFilter {
  const accepts = runnerTagFilter(tags)
  return {
    description: describeTags([tags, 'not @skip and not @fixme'].filter(Boolean).join(' and ')),
    includes: (pickle) =>
      !pickle.tags.includes('skip') && !pickle.tags.includes('fixme') && (accepts?.(allTagsOf(pickle)) ?? true),
  }
}

function findFeatures({ workspace }: Project, root: string, config: Config): string[] {
  const paths = readStrings(config, 'features', 'paths', 'featuresRoot')
  const named = workspace.glob(paths.map((path) => runnerGlob(workspace, root, path, 'feature')))
  return named.length > 0 ? named : workspace.glob([posix.join(escapeGlob(root), '**/*.feature')])
}

function findNamedSteps({ workspace }: Project, root: string, config: Config): string[] {
  const olderPaths = ['require', 'import', 'importTestFrom'].flatMap((key) => readStrings(config, key))
  const paths = [...readStrings(config, 'steps', 'featuresRoot'), ...olderPaths]
  return unique(paths.flatMap((path) => expandScripts(workspace, runnerGlob(workspace, root, path, SCRIPT_GLOB))))
}

function toSuite(project: Project, file: string, config: Config, index: number): DetectedSuite<PlaywrightBddOptions> {
  const root = posix.dirname(file)
  const named = findNamedSteps(project, root, config)
  return {
    root,
    evidence: file,
    label: readStrings(config, 'name', 'outputDir')[0] ?? String(index + 1),
    featureFiles: findFeatures(project, root, config),
    testFiles: named.length > 0 ? named : findScripts(project, root, DEFINES_STEPS),
    guessed: named.length === 0,
    language: readStrings(config, 'language')[0],
    filter: makeFilter(readTags(project, file, config)),
    options: { matchKeywords: config.matchKeywords === true },
  }
}

function readConfigs(project: Project, file: string): Config[] {
  const configs: Config[] = []
  readConfigFile(
    project,
    file,
    (call, evaluator) => {
      if (CONFIG_FUNCTIONS.includes(call.name)) configs.push(recordOf(toData(call.args[0], evaluator)))
      return undefined
    },
    { runners: PACKAGES },
  )
  return configs
}

export function detect(project: Project): DetectedSuite<PlaywrightBddOptions>[] {
  const files = project.workspace
    .ownFiles()
    .filter((file) => CONFIG_FILE.test(file) && shows(project, file, CONFIGURES))
  return files
    .flatMap((file) => readConfigs(project, file).map((config, index) => toSuite(project, file, config, index)))
    .filter(({ featureFiles }) => featureFiles.length > 0)
}
