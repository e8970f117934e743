import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn } from '../../evaluate/data.js'
import { groupBy } from '../../util/collections.js'
import { globUnder } from '../../workspace/glob.js'
import type { Project } from '../framework.js'
import { type Command, findCommands } from '../shared/commands/index.js'
import { mergeOptions, parseFlags, parseProfile } from '../shared/cucumber-flags.js'
import { pathBetween } from '../shared/detection.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { dependsOn, homeOf, inheritsDependency, packageRoots, runnerGlob } from '../shared/javascript/files.js'
import { COMPUTED_ENTRY, withWildcards } from '../shared/javascript/glue-list.js'
import type { Sign } from '../shared/javascript/signs.js'
import { shows, stringWith } from '../shared/javascript/signs.js'
import { specifierIn } from '../shared/javascript/syntax-tree.js'
import { LAUNCHER_PACKAGES } from './packages.js'
import { applyConfig, type Invocation } from './profiles.js'

// WebdriverIO, Protractor and Nightwatch start the runner from a config of their own, which may have any name.

const LAUNCHER = /(^|\/)(wdio|protractor|nightwatch)(\.js)?$/
const DEFAULT_CONFIG = /^(wdio|protractor|nightwatch)\.(conf\.[cm]?[jt]s|json)$/
const NAMED_CONFIG = /(^|[/.-])(wdio|protractor|nightwatch)[\w.-]*\.([cm]?[jt]s|json)$/
const ANY_CONFIG = /(^|[/.-])conf(ig)?[\w.-]*\.[cm]?[jt]s$/
const CUCUMBER_SETTINGS = /\b(cucumberOpts|test_runner)\b/

/** WebdriverIO skips the scenarios with these tags. */
const NOT_SKIPPED = 'not @skip and not @skip\\(\\)'

interface Launch {
  config: string
  directory: string
  command?: Command
  weak?: boolean
}

type Settings = Record<string, unknown>
type Started = Pick<Invocation, 'options' | 'excluded' | 'skipsUndefinedSteps'>

/** Reads flags such as `--cucumberOpts.tags=@smoke`, which replace the setting of that name. */
function readOverrides(args: readonly string[], prefix: string): Settings {
  const words = args.flatMap((word) => /^(--[\w.-]+)=(.*)$/s.exec(word)?.slice(1) ?? word)
  const pairs = words.flatMap((word, index) => {
    const value = words[index + 1] ?? COMPUTED_ENTRY
    return word.startsWith(prefix) && !value.startsWith('--') ? [{ key: word.slice(prefix.length), value }] : []
  })
  const byKey = groupBy(pairs, ({ key }) => key)
  return Object.fromEntries([...byKey].map(([key, alike]) => [key, alike.map(({ value }) => value)]))
}

/** A suite or a single spec on the command line is a part of what a plain run of the config covers. */
function listSpecs(config: Settings): unknown[] {
  const capabilities = [config.capabilities, config.multiCapabilities].flat().map(recordOf)
  const lists = [config.specs, ...capabilities.flatMap((one) => [one.specs, one['wdio:specs']])]
  const specs = lists.flat(2).filter((spec) => spec !== undefined)
  return specs.length > 0 ? specs : Object.values(recordOf(config.suites)).flat(2)
}

/** Reads the config of WebdriverIO or of Protractor, which have the same keys. */
function readBrowserConfig(project: Project, launch: Launch, config: Settings): Started[] {
  const { directory, command } = launch
  const framework = typeof config.framework === 'string' ? config.framework : 'cucumber'
  if (!isRecord(config.cucumberOpts) || /mocha|jasmine/.test(framework)) return []

  const overrides = readOverrides(command?.args ?? [], '--cucumberOpts.')
  const settings = { ...config.cucumberOpts, ...overrides }
  const isProtractor = framework === 'custom' || launch.config.includes('protractor')
  const tags = [overrides.tags ?? (settings.tags || settings.tagExpression), !isProtractor && NOT_SKIPPED].flat()
  const written = mergeOptions([parseProfile({ ...settings, paths: listSpecs(config), tags })])

  // Depending on the version and the key, a path starts at the config or at the package.
  const locate = (path: string): string => {
    if (path.startsWith('/')) return path
    const beside = posix.join(pathBetween(directory, posix.dirname(launch.config)), path)
    const pattern = runnerGlob(project.workspace, directory, beside, '*')
    return project.workspace.glob([pattern]).length > 0 ? beside : path
  }
  return [
    {
      options: { ...written, paths: written.paths.map(locate), glue: written.glue.map(locate) },
      excluded: stringsIn(config.exclude).map(locate),
      skipsUndefinedSteps: settings.ignoreUndefinedDefinitions === true,
    },
  ]
}

/**
 * Nightwatch hands `src_folders` to the runner's command line as glue, so the runner's own config applies too. See
 * https://github.com/nightwatchjs/nightwatch/blob/646fc9cd84/lib/runner/test-runners/cucumber.js#L101-L147
 */
function readNightwatchConfig(project: Project, { directory, command }: Launch, config: Settings): Started[] {
  const environments = recordOf(config.test_settings)
  const shared = { ...config, ...recordOf(environments.default) }
  const { tags, name, profile } = readOverrides(command?.args ?? [], '--')

  return [{}, ...Object.values(environments)].flatMap((environment) => {
    const { test_runner: runner, src_folders: folders } = { ...shared, ...recordOf(environment) }
    const { type, options } = recordOf(runner)
    const settings = recordOf(options)
    // The config that Nightwatch generates has an environment for its own examples.
    const isExample = stringsIn(settings.feature_path).some((path) => path.includes('node_modules/'))
    if (type !== 'cucumber' || isExample) return []

    const flags = parseProfile({
      paths: settings.feature_path,
      require: [folders, settings.require, settings.import].flat(),
      tags: tags ?? settings.tags,
      name: name ?? settings.name,
    })
    return applyConfig(project, directory, { ...flags, profiles: stringsIn(profile ?? settings.profile) })
  })
}

function readLaunch(project: Project, launch: Launch): Invocation[] {
  const { config, directory, weak, command } = launch
  const data = recordOf(readConfigFile(project, config))
  const settings = recordOf(data.config ?? recordOf(data.default).config ?? data.default ?? data)

  const start = command && { range: command.range, origin: command.origin, flags: parseFlags([]) }
  const common = { directory, config, evidence: config, label: posix.basename(config), weak, loadsModules: true }
  const started = [...readBrowserConfig(project, launch, settings), ...readNightwatchConfig(project, launch, settings)]
  return started.map((one) => ({ ...one, ...common, command: start }))
}

function findCommandLaunches({ workspace }: Project): Launch[] {
  return findCommands(workspace, LAUNCHER).flatMap((command) => {
    const { directory, args, program } = command
    const named = args.map((word) => word.replace(/^--config=/, '')).find((word) => /\.([cm]?[jt]s|json)$/.test(word))
    const tool = posix.basename(program, '.js')
    const usual = workspace.entries(directory).find(({ name }) => DEFAULT_CONFIG.test(name) && name.startsWith(tool))

    const patterns = [named && withWildcards(workspace.localize(named)), !named && usual?.name]
    const configs = workspace.glob(stringsIn(patterns).map((pattern) => globUnder(directory, pattern)))
    return configs.map((config) => ({ config, directory, command }))
  })
}

function importsFile(project: Project, importer: string, file: string): boolean {
  const stem = posix.basename(file).replace(/\.\w+$/, '')
  const isShownBy: Sign['isShownBy'] = (node) =>
    posix.basename(specifierIn(node) ?? '').replace(/\.[cm]?[jt]s$/, '') === stem
  return importer !== file && shows(project, importer, { hint: stringWith(stem).hint, isShownBy })
}

/** Finds the launchers' configs: those that a command names, and those that only their name or their keys give away. */
export function findInLaunchers(project: Project): Invocation[] {
  const { workspace } = project
  const hasSettings = (file: string): boolean =>
    CUCUMBER_SETTINGS.test(workspace.textOf(file)) ||
    inheritsDependency(workspace, homeOf(workspace, file), LAUNCHER_PACKAGES)
  const configs = workspace
    .ownFiles()
    .filter((file) => (NAMED_CONFIG.test(file) || ANY_CONFIG.test(file)) && hasSettings(file))
  const isInUse =
    configs.length > 0 ||
    packageRoots(workspace).some((root) => dependsOn(workspace, root, [...LAUNCHER_PACKAGES, 'nightwatch']))
  if (!isInUse) return []

  const commanded = findCommandLaunches(project)
  const others = configs
    .filter((file) => !commanded.some(({ config }) => config === file))
    .map((config) => {
      const directory = homeOf(workspace, config)
      // A config that others build on may lack a part of their glue.
      const isBase = configs.some((other) => importsFile(project, other, config))
      return { config, directory, weak: isBase || commanded.some((launch) => launch.directory === directory) }
    })
  return [...commanded, ...others].flatMap((launch) => readLaunch(project, launch))
}
