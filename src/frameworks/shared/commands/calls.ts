import { expandKeys } from '../../../util/collections.js'
import { escapeRegex } from '../../../util/text.js'
import { gatherOptions, splitOptions, valuesOf } from './options.js'
import { splitAssignment, type Tool, toVariables, type Variables } from './task.js'
import { applyWrapper, COMPOSE_OPTIONS, CONTAINER, nameOf } from './wrappers.js'

/** A command that has a tool run some of the project's tasks. */
export interface Call {
  tool: Tool
  names: RegExp
  args: string[]
  values?: Variables
  env?: Variables
  /** The folder in which the tool looks for its file, or that file itself. */
  place?: string
  /** The name or folder of a package in a monorepo. */
  member?: string
}

/** In the names of npm-run-all and concurrently, a star stands for any part. */
function anyOf(names: readonly string[]): RegExp {
  return new RegExp(`^(${names.map((name) => name.split(/\*+/).map(escapeRegex).join('.*')).join('|')})$`)
}

function withoutSeparator(args: readonly string[]): string[] {
  return args[0] === '--' ? args.slice(1) : [...args]
}

/** npm keeps the options before `--` for itself, and shows them to the script as `npm_config_*`. */
function callNpm(args: string[]): Call | undefined {
  const options = gatherOptions(args, '--prefix -C -w --workspace')
  const [command = '', ...operands] = options.rest
  const [name, ...rest] = /^run(-script)?$/.test(command) ? operands : [command.replace(/^t$/, 'test'), ...operands]
  if (!name || !/^(run|run-script|t|test|start)$/.test(command)) return undefined

  const settings = options.given.filter(([flag, value]) => flag.startsWith('--') && value)
  return {
    tool: 'npm',
    names: anyOf([name]),
    args: [...rest, ...options.passed],
    env: Object.fromEntries(settings.map(([flag, value]) => [`npm_config_${flag.slice(2).replace(/-/g, '_')}`, value])),
    place: valuesOf(options, '--prefix -C').at(-1),
    member: valuesOf(options, '-w --workspace').at(-1),
  }
}

function callYarn(args: string[]): Call | undefined {
  const options = splitOptions(args, '--cwd -C --dir --filter -F')
  const isForMember = options.rest[0] === 'workspace'
  const words = options.rest.slice(isForMember ? 2 : 0)
  const [name, ...rest] = words[0] === 'run' ? splitOptions(words.slice(1)).rest : words
  if (!name) return undefined

  const member = isForMember ? options.rest[1] : valuesOf(options, '--filter -F').at(-1)
  const place = valuesOf(options, '--cwd -C --dir').at(-1)
  return { tool: 'npm', names: anyOf([name]), args: withoutSeparator(rest), place, member }
}

function callComposer(args: string[]): Call | undefined {
  const options = gatherOptions(args, '-d --working-dir --timeout')
  const [name, ...rest] = options.rest.slice(/^run(-script)?$/.test(options.rest[0] ?? '') ? 1 : 0)
  const place = valuesOf(options, '-d --working-dir').at(-1)
  return name ? { tool: 'composer', names: anyOf([name]), args: [...rest, ...options.passed], place } : undefined
}

/** Make and Task take the names of targets, and values for variables, in any order. */
function callTargets(tool: Tool, args: string[], folder: string, file: string): Call {
  const options = gatherOptions(args, `${folder} ${file}`)
  const place = [valuesOf(options, folder).at(-1) ?? '.', ...valuesOf(options, file).slice(-1)].join('/')
  const names = anyOf(options.rest.filter((word) => !splitAssignment(word)))
  return { tool, names, args: options.passed, values: toVariables(options.rest), place }
}

function callJust(args: string[]): Call {
  const options = splitOptions(args, '-f --justfile -d --working-directory')
  const start = options.rest.findIndex((word) => !splitAssignment(word))
  const [name = '', ...rest] = options.rest.slice(start)
  const values = toVariables(options.rest.slice(0, start))
  return { tool: 'just', names: anyOf([name]), args: rest, values, place: valuesOf(options, '-f --justfile').at(-1) }
}

function callTox(args: string[]): Call {
  const options = gatherOptions(args, '-e -c --conf')
  const names = valuesOf(options, '-e').flatMap((list) => list.split(','))
  return { tool: 'tox', names: anyOf(names), args: options.passed, place: valuesOf(options, '-c --conf').at(-1) }
}

function callPython(args: string[]): Call | undefined {
  const [name, ...rest] = splitOptions(args[0] === 'run' ? args.slice(1) : args).rest
  return name ? { tool: 'python', names: anyOf([name]), args: withoutSeparator(rest) } : undefined
}

/** The arguments of the call are the command that replaces the service's own. */
function callCompose(args: string[]): Call | undefined {
  const options = splitOptions(args, COMPOSE_OPTIONS)
  const [command, ...rest] = options.rest
  if (command !== 'run' && command !== 'exec') return undefined

  const { words, env } = applyWrapper({ ...CONTAINER, operands: 0 }, rest)
  const place = valuesOf(options, '-f --file')[0]
  return { tool: 'compose', names: anyOf(words.slice(0, 1)), args: words.slice(1), env, place }
}

/** A workflow's `uses: ./folder` is read as this command, with the inputs as its arguments. */
export const USES_ACTION = '@uses'

const CALLERS = expandKeys<(args: string[]) => Call | undefined>({
  npm: callNpm,
  'yarn pnpm bun': callYarn,
  'npm-run-all npm-run-all2 run-s run-p': (args) => ({ tool: 'npm', names: anyOf(gatherOptions(args).rest), args: [] }),
  'composer @composer': callComposer,
  'make gmake': (args) => callTargets('make', args, '-C --directory', '-f --file'),
  task: (args) => callTargets('task', args, '-d --dir', '-t --taskfile'),
  just: callJust,
  tox: callTox,
  'poe pdm hatch pipenv rye pixi': callPython,
  'docker-compose podman-compose': callCompose,
  'docker podman': ([command, ...args]) => (command === 'compose' ? callCompose(args) : undefined),
  [USES_ACTION]: ([place, ...inputs]) => ({
    tool: 'action',
    names: /(?:)/,
    args: [],
    values: toVariables(inputs),
    place,
  }),
})

/** Gives the tasks that a command asks for. Any program with a path may be a shell script of the project. */
export function findCall([program = '', ...args]: readonly string[]): Call | undefined {
  const caller = CALLERS.get(nameOf(program))
  if (caller) return caller(args)
  return /\/|\.(ba)?sh$/.test(program) ? { tool: 'shell', names: /(?:)/, args, place: program } : undefined
}
