import { posix } from 'node:path'
import { isScript } from '../../languages/javascript/index.js'
import type { Workspace } from '../../workspace/workspace.js'
import { type Command, findCommands } from '../shared/commands/index.js'
import { gatherOptions, valuesOf } from '../shared/commands/options.js'
import { dependsOn, inheritsDependency, packageRoots } from '../shared/javascript/files.js'
import { withWildcards } from '../shared/javascript/glue-list.js'
import { PACKAGES } from './read.js'

const PROGRAM = /(^|\/)codecept(js|\.js)$/
const RUNS_TESTS = /^(run|run-workers|run-rerun|run-multiple)$/

/** In a folder, the first that exists is taken. See https://github.com/codeceptjs/CodeceptJS/blob/b109c0ca3d/lib/config.js */
const DEFAULT_CONFIGS = [
  'codecept.config.js',
  'codecept.conf.js',
  'codecept.js',
  'codecept.config.ts',
  'codecept.conf.ts',
  'codecept.conf.cjs',
  'codecept.json',
]
const NAMED_CONFIG = /(^|[/.-])codecept[\w.-]*\.([cm]?[jt]s|json)$/
const ANY_CONFIG = /(^|[/.-])conf(ig)?[\w.-]*\.[cm]?[jt]s$/

/** One way in which the project starts the runner. */
export interface Start {
  config: string
  command?: Command
  /** It may not be in use, so it gives way to any other that runs the same features. */
  weak?: boolean
}

/** Gives the value of the last of some flags. It is empty for a flag whose value is left to the caller. */
export function valueOfFlag(args: readonly string[], flags: string): string | undefined {
  return valuesOf(gatherOptions(args, flags), flags).at(-1)
}

/** The runner tries the TypeScript file where the one that is named is absent. */
function findConfigs(workspace: Workspace, { directory, args }: Command): string[] {
  const named = withWildcards(workspace.localize(valueOfFlag(args, '-c --config') ?? '.'))
  const path = posix.join(directory, named)
  if (path.includes('*')) return workspace.glob([path]).filter(isScript)

  const candidates = [path, path.replace(/\.js$/, '.ts'), ...DEFAULT_CONFIGS.map((name) => posix.join(path, name))]
  return candidates.filter((file) => workspace.isFile(file)).slice(0, 1)
}

/** Finds the configs that a command names, and those that only their name or their keys give away. */
export function findStarts(workspace: Workspace): Start[] {
  const isConfig = (file: string): boolean =>
    NAMED_CONFIG.test(file) ||
    (ANY_CONFIG.test(file) &&
      inheritsDependency(workspace, posix.dirname(file), PACKAGES) &&
      /\bgherkin\b/.test(workspace.textOf(file)))
  const configs = workspace.ownFiles().filter(isConfig)
  if (configs.length === 0 && !packageRoots(workspace).some((root) => dependsOn(workspace, root, PACKAGES))) return []

  const commands = findCommands(workspace, PROGRAM).filter(
    ({ args }) => RUNS_TESTS.test(args[0] ?? '') && !args.includes('--tests'),
  )
  const commanded = commands.flatMap((command) =>
    findConfigs(workspace, command).map((config) => ({ config, command })),
  )

  const others = configs.filter((file) => !commanded.some(({ config }) => config === file))
  const isDefault = (file: string): boolean => DEFAULT_CONFIGS.includes(posix.basename(file))
  return [...commanded, ...others.map((config) => ({ config, weak: commanded.length > 0 || !isDefault(config) }))]
}
