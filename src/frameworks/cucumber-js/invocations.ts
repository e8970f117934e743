import { posix } from 'node:path'
import { isRecord } from '../../evaluate/data.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Project } from '../framework.js'
import { mergeOptions, type Options, parseFlags, parseProfile } from '../shared/cucumber-flags.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { homeOf } from '../shared/javascript/files.js'
import { commandsRunning } from '../shared/javascript/npm-scripts.js'

export const CONFIG_NAME = /^cucumber\.([cm]?[jt]s|json|ya?ml)$/
const CONFIG_ORDER = ['js', 'cjs', 'mjs', 'json', 'yaml', 'yml', 'ts', 'mts', 'cts']
const PROGRAM = /(^|[/-])cucumber-js$|(^|\/bin\/|\.bin\/)cucumber(\.?js)?$/
const BROWSER_CONFIG = /(^|\/)(wdio|protractor)[\w.-]*\.conf\.[cm]?[jt]s$/
const OPTION_KEYS = ['paths', 'require', 'import', 'requireModule', 'format', 'tags', 'loader']
/** A run of only these is expected to have undefined steps. */
const UNFINISHED = /^\(?@(wip|todo|pending|skip|ignore|manual|draft)\)?$/i

/** One way in which the project starts cucumber-js. */
export interface Invocation {
  directory: string
  /** The file that says so. */
  file: string
  evidence: string
  label: string
  options: Options
}

function profilesIn(project: Project, file: string): Record<string, unknown> | undefined {
  const data = readConfigFile(project, file)
  if (!isRecord(data)) return undefined
  // `export default { default: ... }` is one level too deep for the runner, but shows what is meant.
  const inner = data.default
  return isRecord(inner) && 'default' in inner && !OPTION_KEYS.some((key) => key in inner) ? inner : data
}

function configIn({ workspace }: Project, directory: string): string | undefined {
  return CONFIG_ORDER.map((extension) => posix.join(directory, `cucumber.${extension}`)).find((file) =>
    workspace.isFile(file),
  )
}

function withConfig(project: Project, directory: string, flags: Options): { options: Options; config?: string } {
  const config = flags.config ? posix.join(directory, flags.config) : configIn(project, directory)
  if (!config) return { options: mergeOptions([flags]) }
  const profiles = profilesIn(project, config)
  const chosen = (flags.profiles.length > 0 ? flags.profiles : ['default']).map((name) =>
    parseProfile(profiles?.[name]),
  )
  return { options: mergeOptions([...chosen, { ...flags, partly: flags.partly || !profiles }]), config }
}

/** WebdriverIO and Protractor start the runner from a config of their own. */
function browserInvocations(project: Project, root: string): Invocation[] {
  const { workspace } = project
  const files = workspace.ownFiles().filter((file) => BROWSER_CONFIG.test(file) && homeOf(workspace, file) === root)
  return files.flatMap((file) => {
    const data = readConfigFile(project, file)
    const config = isRecord(data) ? data.config : undefined
    if (!isRecord(config) || !isRecord(config.cucumberOpts)) return []
    const { cucumberOpts, specs } = config
    const tags = [
      cucumberOpts.tags || cucumberOpts.tagExpression,
      file.includes('wdio') && 'not @skip and not @skip\\(\\)',
    ]
    const options = mergeOptions([parseProfile({ ...cucumberOpts, paths: [specs].flat(2), tags: tags.flat() })])
    // Depending on the version and the key, a path starts at the config or at the package.
    const fromRoot = (path: string): string => {
      const beside = posix.join(posix.relative(`/${root}`, `/${posix.dirname(file)}`), path)
      return !path.startsWith('/') && workspace.glob([posix.join(escapeGlob(root), beside)]).length > 0 ? beside : path
    }
    const located = { ...options, paths: options.paths.map(fromRoot), glue: options.glue.map(fromRoot) }
    return [{ directory: root, file, evidence: file, label: posix.basename(file), options: located }]
  })
}

/** From the npm scripts of a folder; without any, from its config file. */
export function invocationsIn(project: Project, root: string): Invocation[] {
  const manifest = posix.join(root, 'package.json')
  const scripted = commandsRunning(project.workspace, root, PROGRAM).map(({ script, directory, args }) => {
    const { options, config } = withConfig(project, directory, parseFlags(args))
    return {
      directory,
      file: config ?? manifest,
      evidence: config ?? `the scripts in ${manifest}`,
      label: script,
      options,
    }
  })
  const config = configIn(project, root)
  const profiles = config && scripted.length === 0 ? Object.keys(profilesIn(project, config) ?? { default: {} }) : []
  const namesFiles = (name: string): boolean => {
    const { paths, glue } = withConfig(project, root, parseFlags(['--profile', name])).options
    return paths.length + glue.length > 0
  }
  // A default profile that names no files, beside others that do, only holds what they share.
  const naming = profiles.filter(namesFiles)
  const chosen =
    profiles.includes('default') && (naming.includes('default') || naming.length === 0)
      ? ['default']
      : naming.length > 0
        ? naming
        : profiles
  const configured = chosen.map((name) => {
    const { options } = withConfig(project, root, parseFlags(['--profile', name]))
    return { directory: root, file: config ?? '', evidence: config ?? '', label: name, options }
  })
  const all = [...scripted, ...configured, ...browserInvocations(project, root)]
  const finished = all.filter(({ options }) => !options.tags.some((tags) => UNFINISHED.test(tags)))
  return finished.length > 0 ? finished : all
}
