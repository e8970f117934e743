import { posix } from 'node:path'
import { isRecord } from '../../evaluate/data.js'
import { type Range, startOf } from '../../model/range.js'
import type { Project } from '../framework.js'
import { mergeOptions, type Options, parseFlags, parseProfile } from '../shared/cucumber-flags.js'
import { COMPUTED_PART } from '../shared/filters.js'
import { readConfigFile } from '../shared/javascript/config-file.js'

/** The first that exists is taken. See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/configuration/locate_file.ts */
const CONFIG_EXTENSIONS = ['js', 'cjs', 'mjs', 'json', 'yaml', 'yml', 'ts', 'mts', 'cts']
const OPTION_KEYS = ['paths', 'require', 'import', 'requireModule', 'format', 'tags', 'loader']

/** One way in which the project starts cucumber-js. */
export interface Invocation {
  directory: string
  /** The config file that it reads. */
  config?: string
  /** The command that starts it. Without one, only the config is known. */
  command?: { range: Range; origin: string; flags: Options }
  evidence: string
  label: string
  options: Options
  /** Globs of the features that it leaves out. */
  excluded?: string[]
  /** It may not be in use, so it gives way to any other that runs the same features. */
  weak?: boolean
  /** Its paths select no feature, so it does not fail for want of glue. */
  runsNothing?: boolean
  /** Its glue paths may name modules, and a folder among them holds TypeScript too. */
  loadsModules?: boolean
  skipsUndefinedSteps?: boolean
}

export function rangeOfStart({ command, config, directory }: Invocation): Range {
  return command?.range ?? startOf(config ?? posix.join(directory, 'package.json'))
}

function readProfiles(project: Project, file: string): Record<string, unknown> | undefined {
  const data = project.workspace.isFile(file) ? readConfigFile(project, file) : undefined
  if (!isRecord(data)) return undefined

  // `export default { default: ... }` is one level too deep for the runner, but shows what is meant.
  const inner = data.default
  const isNested = isRecord(inner) && 'default' in inner && !OPTION_KEYS.some((key) => key in inner)
  return isNested ? inner : data
}

export function findDefaultConfig({ workspace }: Project, directory: string): string | undefined {
  const files = CONFIG_EXTENSIONS.map((extension) => posix.join(directory, `cucumber.${extension}`))
  return files.find((file) => workspace.isFile(file))
}

export function namesFiles({ paths, glue }: Options): boolean {
  return paths.length + glue.length > 0
}

/** A default profile that names no files, beside others that do, only holds what they share. */
function guessProfiles(profiles: Record<string, unknown> | undefined): string[] {
  const all = Object.keys(profiles ?? {})
  const namingFiles = all.filter((name) => namesFiles(parseProfile(profiles?.[name])))
  return namingFiles.length === 0 || namingFiles.includes('default') ? ['default'] : namingFiles
}

/** Lists the choices of profiles that some flags may make. */
function chooseProfiles(profiles: Record<string, unknown> | undefined, names: string[]): string[][] {
  const known = names.filter((name) => name !== '' && !COMPUTED_PART.test(name))
  if (known.length < names.length) return guessProfiles(profiles).map((name) => [name, ...known])
  return [names.length > 0 ? names : ['default']]
}

/** Adds flags to the profiles that they choose. Where a profile is computed, there may be several results. */
export function applyConfig(
  project: Project,
  directory: string,
  flags: Options,
): Pick<Invocation, 'options' | 'config'>[] {
  const { workspace } = project
  const named = flags.config && workspace.localize(flags.config)
  const config = named
    ? posix.join(flags.config?.startsWith('/') ? '.' : directory, named)
    : findDefaultConfig(project, directory)
  if (!config) return [{ options: mergeOptions([flags]) }]

  const profiles = readProfiles(project, config)
  const hasComputedWords = flags.hasComputedWords || !profiles
  const hasComputedSelection = flags.hasComputedSelection || flags.profiles.some((name) => COMPUTED_PART.test(name))
  return chooseProfiles(profiles, flags.profiles).map((names) => ({
    options: mergeOptions([
      ...names.map((name) => parseProfile(profiles?.[name])),
      { ...flags, hasComputedWords, hasComputedSelection },
    ]),
    config: workspace.isFile(config) ? config : undefined,
  }))
}

/** Gives the runs that a config is written for, where no command says which profile is used. */
export function findInProfiles(project: Project, directory: string, config: string): Invocation[] {
  const profiles = readProfiles(project, config)
  return guessProfiles(profiles).map((label) => {
    const options = mergeOptions([parseProfile(profiles?.[label]), { ...parseFlags([]), hasComputedWords: !profiles }])
    return { directory, config, evidence: config, label, options }
  })
}
