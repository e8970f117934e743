import { posix } from 'node:path'
import { isRecord } from '../../evaluate/data.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Project } from '../framework.js'
import { mergeOptions, type Options, parseFlags, parseProfile } from '../shared/cucumber-flags.js'
import { pathBetween } from '../shared/detection.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { homeOf } from '../shared/javascript/files.js'
import { commandsRunning } from '../shared/javascript/npm-scripts.js'

/** The first that exists is taken. See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/configuration/locate_file.ts */
const CONFIG_EXTENSIONS = ['js', 'cjs', 'mjs', 'json', 'yaml', 'yml', 'ts', 'mts', 'cts']
const PROGRAM = /(^|[/-])cucumber-js$|(^|\/bin\/|\.bin\/)cucumber(\.?js)?$/
const BROWSER_CONFIG = /(^|\/)(wdio|protractor)[\w.-]*\.conf\.[cm]?[jt]s$/
const OPTION_KEYS = ['paths', 'require', 'import', 'requireModule', 'format', 'tags', 'loader']
/** A run of only these tags is expected to have undefined steps. */
const UNFINISHED = /^\(?@(wip|todo|pending|skip|ignore|manual|draft)\)?$/i
/** WebdriverIO skips the scenarios with these tags. */
const NOT_SKIPPED = 'not @skip and not @skip\\(\\)'

/** One way in which the project starts cucumber-js. */
export interface Invocation {
  directory: string
  /** The file that says so. */
  file: string
  evidence: string
  label: string
  options: Options
}

function readProfiles(project: Project, file: string): Record<string, unknown> | undefined {
  const data = readConfigFile(project, file)
  if (!isRecord(data)) return undefined

  // `export default { default: ... }` is one level too deep for the runner, but shows what is meant.
  const inner = data.default
  const isNested = isRecord(inner) && 'default' in inner && !OPTION_KEYS.some((key) => key in inner)
  return isNested ? inner : data
}

function findConfig({ workspace }: Project, directory: string): string | undefined {
  const files = CONFIG_EXTENSIONS.map((extension) => posix.join(directory, `cucumber.${extension}`))
  return files.find((file) => workspace.isFile(file))
}

/** Adds flags to the profiles that they choose. */
function applyConfig(project: Project, directory: string, flags: Options): { options: Options; config?: string } {
  const config = flags.config ? posix.join(directory, flags.config) : findConfig(project, directory)
  if (!config) return { options: mergeOptions([flags]) }

  const profiles = readProfiles(project, config)
  const names = flags.profiles.length > 0 ? flags.profiles : ['default']
  const chosen = names.map((name) => parseProfile(profiles?.[name]))
  return { options: mergeOptions([...chosen, { ...flags, partly: flags.partly || !profiles }]), config }
}

function findInScripts(project: Project, root: string): Invocation[] {
  const manifest = posix.join(root, 'package.json')
  return commandsRunning(project.workspace, root, PROGRAM).map(({ script, directory, args }) => {
    const { options, config } = applyConfig(project, directory, parseFlags(args))
    const evidence = config ?? `the scripts in ${manifest}`
    return { directory, file: config ?? manifest, evidence, label: script, options }
  })
}

function findInProfiles(project: Project, root: string): Invocation[] {
  const config = findConfig(project, root)
  if (!config) return []

  const profiles = Object.keys(readProfiles(project, config) ?? { default: {} }).map((name) => {
    const { options } = applyConfig(project, root, parseFlags(['--profile', name]))
    return { directory: root, file: config, evidence: config, label: name, options }
  })

  // A default profile that names no files, beside others that do, only holds what they share.
  const namingFiles = profiles.filter(({ options }) => options.paths.length + options.glue.length > 0)
  const candidates = namingFiles.length > 0 ? namingFiles : profiles
  const usual = candidates.find(({ label }) => label === 'default')
  return usual ? [usual] : candidates
}

/** WebdriverIO and Protractor start the runner from a config of their own. */
function readBrowserConfig(project: Project, root: string, file: string): Invocation[] {
  const data = readConfigFile(project, file)
  const config = isRecord(data) ? data.config : undefined
  if (!isRecord(config) || !isRecord(config.cucumberOpts)) return []

  const { cucumberOpts, specs } = config
  const tags = [cucumberOpts.tags || cucumberOpts.tagExpression, file.includes('wdio') && NOT_SKIPPED].flat()
  const written = mergeOptions([parseProfile({ ...cucumberOpts, paths: [specs].flat(2), tags })])

  // Depending on the version and the key, a path starts at the config or at the package.
  const locate = (path: string): string => {
    if (path.startsWith('/')) return path
    const beside = posix.join(pathBetween(root, posix.dirname(file)), path)
    return project.workspace.glob([posix.join(escapeGlob(root), beside)]).length > 0 ? beside : path
  }
  const options = { ...written, paths: written.paths.map(locate), glue: written.glue.map(locate) }
  return [{ directory: root, file, evidence: file, label: posix.basename(file), options }]
}

/** Reads the npm scripts of a folder. Where none starts the runner, the profiles of its config file stand for them. */
export function findInvocations(project: Project, root: string): Invocation[] {
  const { workspace } = project
  const scripted = findInScripts(project, root)
  const browserConfigs = workspace
    .ownFiles()
    .filter((file) => BROWSER_CONFIG.test(file) && homeOf(workspace, file) === root)
  const all = [
    ...(scripted.length > 0 ? scripted : findInProfiles(project, root)),
    ...browserConfigs.flatMap((file) => readBrowserConfig(project, root, file)),
  ]

  const finished = all.filter(({ options }) => !options.tags.some((tags) => UNFINISHED.test(tags)))
  return finished.length > 0 ? finished : all
}
