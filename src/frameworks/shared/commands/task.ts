import { posix } from 'node:path'
import { isTable } from '../../../manifests/manifest.js'

export type Variables = Record<string, string>

/** A folder of a container, and the folder of the project that it shows. */
export type Mount = [inside: string, outside: string]

/** Some text that is handed to a shell. */
export interface Script {
  text: string
  /** The place in the task's file at which, or shortly after which, the text stands. */
  offset: number
  /** It is absolute, or relative to the task's folder. */
  directory?: string
  env?: Variables
}

/** What a caller hands to a task. */
export interface Input {
  args: string[]
  env: Variables
  /** The values that are given by name, as in `make test TAGS=@smoke`. */
  values: Variables
}

/** The program through which a task is called. Nothing calls the job of a CI service. */
export type Tool = 'npm' | 'composer' | 'make' | 'just' | 'task' | 'tox' | 'python' | 'compose' | 'action' | 'shell'

/** A script, a target or a job. */
export interface Task {
  tool?: Tool
  name: string
  /** A phrase such as `the script "e2e" in package.json`. */
  origin: string
  /** The folder that it starts in. It is absolute, or relative to the project. */
  directory: string
  mounts?: Mount[]
  /** Its scripts run in one shell, so a `cd` in one holds for the next. */
  sharesShell?: boolean
  scripts(input: Input): Script[]
}

/** Stands for the project's folder in an absolute path, so that no command depends on where it is checked out. */
export const PROJECT = '/__project__'

export function toAbsolute(path: string): string {
  return posix.resolve(PROJECT, path)
}

/** Writes a value that is known only when the command runs. */
export function computed(name: string): string {
  const word = /[A-Za-z_][\w.-]*/.exec(name)?.[0].split('.').at(-1)
  return `$${(word || 'VALUE').replaceAll('-', '_')}`
}

export function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}

/** Gives the text of a string, a number or a boolean. A list or a table has none. */
export function toText(value: unknown): string {
  return typeof value === 'object' || value === undefined ? '' : String(value)
}

/** Gives the text of a command that is written as a string, or as a list of words. */
export function toCommandLine(value: unknown): string {
  if (Array.isArray(value)) return value.map((word) => quote(toText(word))).join(' ')
  return typeof value === 'string' ? value : ''
}

/** Adds a caller's arguments to the end of a script, as npm and most other task runners do. */
export function appendArguments(text: string, args: readonly string[]): string {
  return [text.trimEnd(), ...args.map(quote)].join(' ')
}

export function splitAssignment(word: string): [name: string, value: string] | undefined {
  const [, name, value = ''] = /^([A-Za-z_][\w.]*)=(.*)$/s.exec(word) ?? []
  return name === undefined ? undefined : [name, value]
}

/** Reads variables from a table, or from a list of `NAME=value`. */
export function toVariables(value: unknown): Variables {
  if (Array.isArray(value))
    return Object.fromEntries(value.map((item) => splitAssignment(toText(item))).filter((pair) => pair !== undefined))

  const entries = Object.entries(isTable(value) ? value : {})
  return Object.fromEntries(
    entries.map(([name, item]) => [name, typeof item === 'object' ? computed(name) : `${item}`]),
  )
}

/** Looks a name up without meeting what every object inherits, such as `constructor`. */
export function lookUp(variables: Variables, name: string): string | undefined {
  return Object.hasOwn(variables, name) ? variables[name] : undefined
}
