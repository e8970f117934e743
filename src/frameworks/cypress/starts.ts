import { posix } from 'node:path'
import { parse as parseJsonc } from 'jsonc-parser'
import { recordOf } from '../../evaluate/data.js'
import { globUnder } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Command } from '../shared/commands/index.js'
import { findCommands } from '../shared/commands/index.js'
import { gatherOptions, valuesOf } from '../shared/commands/options.js'
import { nearestWith } from '../shared/detection.js'
import type { Config } from './config.js'

/** One way in which the project starts Cypress. */
export interface Start {
  /** The folder of the Cypress project. */
  root: string
  /** It is absent where Cypress takes the usual file. */
  configFile?: string
  /** What the command changes in the config. */
  overrides: Config
  /** The globs of `--spec`, from the root of the repository. */
  specs: string[]
  /** Its tags come from the environment, or are computed. */
  takesTags?: boolean
}

/** A workflow that uses Cypress's action may never name the program itself. */
const PROGRAM = /(^|\/)cypress(-tags)?$|^cypress-io\b/
const VALUED_FLAGS = '--project -P --config-file -C --config -c --spec -s --env -e --expose -x'
const NX_EXECUTOR = /^@(nx|nrwl)\/cypress:cypress$/

/** A comma ends an item unless it stands in brackets or braces. */
const ITEM = /(?:\[[^\]]*\]|\{[^}]*\}|[^,])+/g

function unquote(text: string): string {
  return text.trim().replace(/^["']|["']$/g, '')
}

function splitItems(text: string): string[] {
  return (text.match(ITEM) ?? []).map(unquote)
}

/** The value of `--env` and of `--config` is JSON, or a list of `key=value`. */
function parsePairs(text: string): Config {
  if (text.startsWith('{')) return recordOf(parseJsonc(text))

  const pairs = splitItems(text).map((item) => /^([^=]*)=?(.*)$/s.exec(item)?.slice(1) ?? [])
  const toValue = (value: string): string | string[] =>
    value.startsWith('[') ? splitItems(value.slice(1, -1)) : unquote(value)
  return Object.fromEntries(pairs.map(([key = '', value = '']) => [key, toValue(value)]))
}

/** Cypress takes the variables that start with its name. A config may also hand on a plain `TAGS`. */
function readVariables(env: Command['env']): Config {
  const own = Object.entries(env).filter(([name]) => /^(cypress_|tags$)/i.test(name))
  return Object.fromEntries(own.map(([name, value]) => [name.replace(/^cypress_/i, ''), value]))
}

/** What a command computes is left to the config. */
function dropComputed(config: Config): Config {
  return Object.fromEntries(Object.entries(config).filter(([, value]) => !String(value).includes('$')))
}

function readCommand({ directory, args, env }: Command): Start {
  const options = gatherOptions(args, VALUED_FLAGS)
  const read = (...flags: string[]): string[] => valuesOf(options, flags.join(' '))
  const readPairs = (...flags: string[]): Config => Object.assign({}, ...read(...flags).map(parsePairs))

  const root = posix.join(directory, read('--project', '-P')[0] ?? '.', '.').replace(/\/$/, '')
  const [configFile] = read('--config-file', '-C').filter((path) => !path.includes('$'))
  const config = readPairs('--config', '-c')
  const variables = readVariables(env)
  const flagged = readPairs('--env', '-e', '--expose', '-x')
  const specs = read('--spec', '-s').flatMap(splitItems)
  return {
    root,
    configFile: configFile && posix.join(root, configFile),
    overrides: {
      ...dropComputed({ ...config, ...recordOf(config.e2e) }),
      env: dropComputed({ ...variables, ...flagged }),
    },
    specs: specs.some((spec) => spec.includes('$')) ? [] : specs.map((spec) => globUnder(directory, spec)),
    takesTags: Boolean(variables.tags ?? variables.TAGS) || String(flagged.tags ?? flagged.TAGS).includes('$'),
  }
}

/** A target of Nx runs with its options, and with each of its configurations on top of them. */
function readNxTargets(workspace: Workspace, file: string): Start[] {
  const targets = Object.values(recordOf(workspace.json(file)?.targets)).map(recordOf)
  const root = posix.dirname(file)
  const nxRoot = nearestWith(workspace, root, /^nx\.json$/)

  return targets
    .filter(({ executor }) => NX_EXECUTOR.test(String(executor)))
    .flatMap(({ options, configurations }) =>
      [{}, ...Object.values(recordOf(configurations))].map((more) => ({ ...recordOf(options), ...recordOf(more) })),
    )
    .filter(({ testingType }) => testingType !== 'component')
    .map(({ cypressConfig, env }) => ({
      root,
      configFile: typeof cypressConfig === 'string' ? posix.join(nxRoot, cypressConfig) : undefined,
      overrides: { env },
      specs: [],
    }))
}

/** Finds the commands that run end-to-end tests. `cypress open` runs only what its user picks. */
export function findStarts(workspace: Workspace): Start[] {
  const commands = findCommands(workspace, PROGRAM).filter(
    ({ args }) => args[0] === 'run' && !args.includes('--component'),
  )
  const nxProjects = workspace.ownFiles().filter((file) => posix.basename(file) === 'project.json')
  return [...commands.map(readCommand), ...nxProjects.flatMap((file) => readNxTargets(workspace, file))]
}
