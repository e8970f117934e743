import { posix } from 'node:path'
import type { ParameterExpansionPart, ParsedScript, Word, WordPart } from 'unbash'
import { computed, lookUp, type Mount, PROJECT, type Variables } from './task.js'

/** What a shell knows at one point of a script. */
export interface Shell {
  /** It is absolute. */
  directory: string
  mounts: Mount[]
  env: Variables
  /** The variables that are not exported. */
  variables: Variables
  /** The arguments of the script or function. */
  args: string[]
}

/** Marks where an expansion is split into words. No script holds this character. */
const BREAK = '\0'
/** Marks a word that stays although it is empty, as `""` does. */
const KEPT = '\x01'

/** A value that doubles itself in a loop must not fill the memory. */
const MAX_VALUE_LENGTH = 10_000

/** The tables are replaced, and never changed, so that a branch or a subshell needs no copy of them. */
export function setVariables(shell: Shell, table: 'env' | 'variables', values: Variables): void {
  if (Object.keys(values).length > 0) shell[table] = { ...shell[table], ...values }
}

/** Gives the absolute path that a word names. What lies in a container is taken back to the project. */
export function resolvePath({ directory, mounts }: Shell, word: string): string {
  const path = posix.resolve(word.startsWith('$') ? '/' : directory, word.replaceAll('\\', '/'))
  const mount = mounts.findLast(([inside]) => `${path}/`.startsWith(`${inside}/`))
  return mount ? posix.join(mount[1], path.slice(mount[0].length)) : path
}

export function readVariable(shell: Shell, name: string): string | undefined {
  if (name === '@' || name === '*') return shell.args.join(BREAK)
  if (/^[1-9]$/.test(name)) return shell.args[Number(name) - 1]
  if (name === 'PWD') return shell.directory

  const value = lookUp(shell.env, name) ?? lookUp(shell.variables, name)
  return value !== undefined && value.length > MAX_VALUE_LENGTH ? undefined : value
}

function expandParameter(shell: Shell, { parameter, prefix, operation }: ParameterExpansionPart): string {
  const value = prefix ? undefined : readVariable(shell, parameter)
  const unknown = `$${parameter}`
  if (!operation) return value ?? unknown

  if (operation.type === 'Remove' && operation.operand.text === '/*' && value) return posix.dirname(value)
  if (operation.type !== 'Default') return unknown

  // A plain run sets nothing, so it gets the default.
  const isSet = operation.operator.startsWith(':') ? Boolean(value) : value !== undefined
  if (operation.operator.endsWith('?')) return value ?? unknown
  if (operation.operator.endsWith('+')) return isSet ? expandParts(shell, operation.operand, true) : ''
  return isSet ? (value ?? '') : expandParts(shell, operation.operand, true)
}

/** Works out the few commands with which scripts find their own folder. */
function substitute(outer: Shell, script: ParsedScript | undefined): string {
  const shell = { ...outer }
  const nodes = (script?.commands ?? []).flatMap(({ command }) =>
    command.type === 'AndOr' ? command.commands : [command],
  )

  for (const node of nodes) {
    if (node.type !== 'Command' || !node.name) break

    const program = node.name.value
    const args = node.args.flatMap((word) => (word.type === 'Word' ? expandWord(shell, word) : []))
    const path = args.findLast((word) => !word.startsWith('-')) ?? '.'

    if (program === 'cd') shell.directory = resolvePath(shell, path)
    else if (program === 'pwd') return shell.directory
    else if (program === 'dirname' && !path.startsWith('$')) return posix.dirname(path)
    else if (program === 'realpath' || program === 'readlink') return resolvePath(shell, path)
    else if (program === 'git' && args.includes('--show-toplevel')) return PROJECT
    else if (program === 'which' || program === 'command') return path
    else return computed(program.toUpperCase())
  }
  return computed('OUTPUT')
}

/** Before a letter, a backslash is the separator of a Windows path, and not an escape. */
function removeEscapes(text: string): string {
  return text.replace(/\\\n/g, '').replace(/\\([^\w.])/g, '$1')
}

function expandPart(shell: Shell, part: WordPart, splits: boolean): string {
  const split = (value: string): string => (splits ? value.replace(/\s+/g, BREAK) : value)

  switch (part.type) {
    case 'Literal':
      return splits ? removeEscapes(part.text) : part.value
    case 'SingleQuoted':
    case 'AnsiCQuoted':
      return KEPT + part.value
    case 'DoubleQuoted':
    case 'LocaleString': {
      const isList = /^"\$(@|\{@\}|\{\w+\[@\]\})"$/.test(part.text)
      return (isList ? '' : KEPT) + part.parts.map((child) => expandPart(shell, child, false)).join('')
    }
    case 'SimpleExpansion':
      return split(readVariable(shell, part.text.slice(1)) ?? part.text)
    case 'ParameterExpansion':
      return split(expandParameter(shell, part))
    case 'CommandExpansion':
      return substitute(shell, part.script)
    case 'ArithmeticExpansion':
    case 'ProcessSubstitution':
      return computed('VALUE')
    default:
      return part.text
  }
}

function expandParts(shell: Shell, word: Word, splits: boolean): string {
  return word.parts?.map((part) => expandPart(shell, part, splits)).join('') ?? removeEscapes(word.text)
}

/** Gives the arguments that a word becomes. Globs stay as they are written. */
export function expandWord(shell: Shell, word: Word): string[] {
  const fields = expandParts(shell, word, true).split(BREAK)
  return fields.filter(Boolean).map((field) => field.replaceAll(KEPT, ''))
}

/** Gives the value of an assignment, which is not split. */
export function expandValue(shell: Shell, word: Word): string {
  return expandParts(shell, word, false).replaceAll(KEPT, '').replaceAll(BREAK, ' ')
}

/** Gives the value of an array, in a form that `"${name[@]}"` splits again. */
export function expandArray(shell: Shell, elements: readonly Word[]): string {
  return elements.flatMap((word) => expandWord(shell, word).map((field) => BREAK + field)).join('')
}
