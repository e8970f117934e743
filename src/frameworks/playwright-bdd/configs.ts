import { posix } from 'node:path'
import { recordOf, toData } from '../../evaluate/data.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import { isScript } from '../../languages/javascript/index.js'
import type { Project } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { findCommands } from '../shared/commands/index.js'
import { gatherOptions, valuesOf } from '../shared/commands/options.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { ImportGraph } from '../shared/javascript/import-graph.js'
import { EXPORTS, findScripts, shows, useOf } from '../shared/javascript/signs.js'

export type Config = Record<string, unknown>

/** One call of `defineBddConfig` or `defineBddProject`. */
export interface BddConfig {
  /** The config of Playwright that makes the call, itself or through a helper. */
  file: string
  values: Config
  /** The commands that run `bddgen` with it. */
  commands: Command[]
}

export const PACKAGES = ['playwright-bdd']

const USUAL_FILE = /(^|\/)playwright\.config\.[cm]?[jt]s$/
const LIKELY_FILE = /(^|\/)playwright[\w.-]*\.config[\w.-]*\.[cm]?[jt]s$/
const CONFIG_FUNCTIONS = ['defineBddConfig', 'defineBddProject']
const CONFIGURES = useOf(CONFIG_FUNCTIONS)

/** These subcommands of `bddgen` generate nothing. */
const OTHER_SUBCOMMANDS = ['export', 'env']

export function readFlags({ args }: Command, flags: string): string[] {
  return valuesOf(gatherOptions(args, '-c --config -t --tags'), flags)
}

/** The flag `--config` names a file or its folder. Without it, the usual file of the working directory is taken. */
function usesConfig(command: Command, file: string): boolean {
  const path = posix.join(command.directory, readFlags(command, '-c --config')[0] ?? '.', '.').replace(/\/$/, '')
  return path === file || (path === posix.dirname(file) && USUAL_FILE.test(file))
}

function readCalls(project: Project, file: string): Config[] {
  const calls: Config[] = []
  const onCall = (call: Call, evaluator: Evaluator): Handled => {
    if (CONFIG_FUNCTIONS.includes(call.name)) calls.push(recordOf(toData(call.args[0], evaluator)))
    return undefined
  }

  readConfigFile(project, file, onCall, { runners: PACKAGES })
  return calls
}

/** A config may have any name. A file that only serves a config as its helper is none. */
export function findConfigs(project: Project): BddConfig[] {
  const { workspace } = project
  const callers = findScripts(project, '.', CONFIGURES)
  if (callers.length === 0) return []

  const commands = findCommands(workspace, /(^|\/)bddgen$/).filter(
    ({ args }) => !OTHER_SUBCOMMANDS.includes(args[0] ?? ''),
  )
  const isKnown = (file: string): boolean =>
    LIKELY_FILE.test(file) || commands.some((command) => usesConfig(command, file))

  const graph = new ImportGraph(project)
  const known = workspace
    .ownFiles()
    .filter((file) => isScript(file) && isKnown(file) && graph.reaches(file, CONFIGURES))
  const reached = new Set(graph.closureOf(known))
  const others = callers.filter((file) => !reached.has(file) && shows(project, file, EXPORTS))

  return [...known, ...others].flatMap((file) => {
    const own = commands.filter((command) => usesConfig(command, file))
    return readCalls(project, file).map((values) => ({ file, values, commands: own }))
  })
}
