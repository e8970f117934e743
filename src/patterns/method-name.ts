/**
 * Steps without patterns: the text of a step spells the name of its method.
 * https://github.com/drpicox/gherkin-genie/blob/1644270f2a/src/features/parseStepAndGenerateArguments.ts
 */
import type { Pattern } from '../model/definition.js'
import { keywordOf, type Step } from '../model/feature.js'
import { showText } from '../model/text.js'
import { unique } from '../util/collections.js'
import type { Compiled } from './compiled.js'
import { compileLiteral } from './templates.js'

interface MethodArgument {
  type: 'string' | 'number' | 'text'
  value: string | number
  /** This is the argument as it is written. */
  text: string
  offset: number
}

export interface MethodCall {
  /** It has no `given`, `when` or `then` before it. */
  name: string
  args: MethodArgument[]
}

/** An argument stands in the name of the method as one of these letters. */
const ARGUMENT_LETTERS = { string: 'S', number: 'N', text: 'X' }

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', s: ' ' }

function isClosed(quoted: string): boolean {
  const backslashes = /\\*(?=.$)/s.exec(quoted)?.[0].length ?? 0
  return quoted.endsWith(quoted.charAt(0)) && backslashes % 2 === 0
}

function isQuoted(token: string): boolean {
  return /^['"]/.test(token)
}

/** Splits a step at its spaces, but for those inside quotes. */
function splitTokens(step: string): { text: string; offset: number }[] {
  const pieces = step.split(' ')
  const tokens: { text: string; offset: number }[] = []

  for (let index = 0, offset = 0; index < pieces.length; index++) {
    let text = pieces[index] as string
    while (isQuoted(text) && !isClosed(text) && index + 1 < pieces.length) text += ` ${pieces[++index]}`
    if (text !== '') tokens.push({ text, offset })
    offset += text.length + 1
  }
  return tokens
}

function lettersIn(token: string): string {
  return token.normalize('NFD').replace(/[^A-Za-z_]/g, '')
}

/** Gives undefined for a token that is a word of the name. */
function readArgument(token: string): Pick<MethodArgument, 'type' | 'value'> | undefined {
  if (isQuoted(token))
    return { type: 'string', value: token.slice(1, -1).replace(/\\(.)/g, (_, char: string) => ESCAPES[char] ?? char) }
  if (!Number.isNaN(Number(token))) return { type: 'number', value: Number(token) }
  return lettersIn(token) ? undefined : { type: 'text', value: token }
}

export function methodCallOf(step: string): MethodCall {
  const call: MethodCall = { name: '', args: [] }

  for (const { text, offset } of splitTokens(step)) {
    const argument = readArgument(text)
    if (argument) {
      call.name += ARGUMENT_LETTERS[argument.type]
      call.args.push({ ...argument, text, offset })
    } else {
      const letters = lettersIn(text)
      call.name += letters.charAt(0).toUpperCase() + letters.slice(1).toLowerCase()
    }
  }
  return call
}

/** Gives the name that a method answers to, and undefined where the method is not a step. */
export function stepNameOf(method: string): string | undefined {
  return /^(?:given|when|then|and|but)([A-Z].*)$/.exec(method)?.[1]
}

/** Writes a name as separate words, so that the index and the search for near misses work on it. */
export function spacedName(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, ' $&')
}

export function compileMethodName({ source }: Pattern): Compiled {
  return compileLiteral({ syntax: 'literal', source: spacedName(stepNameOf(showText(source)) ?? '') })
}

/** Types a table by its columns. A column that an outline fills in has no name yet. */
function tableTypeOf([columns = []]: string[][]): string {
  if (columns.some((column) => /<.+>/.test(column))) return 'Record<string, string>[]'
  const keys = unique(columns).map((column) => (/^[A-Za-z_$][\w$]*$/.test(column) ? column : JSON.stringify(column)))
  return `{ ${keys.map((key) => `${key}: string`).join('; ')} }[]`
}

/** Gives the method that a step wants. `head` is its name with its parameters. */
export function methodFor(step: Step, text: string, isTyped: boolean): { name: string; head: string } {
  const call = methodCallOf(text)
  const counts = { number: 0, string: 0 }
  const parameters = call.args.map((argument): [name: string, type: string] => {
    const type = argument.type === 'number' ? 'number' : 'string'
    return [`${type}${++counts[type]}`, type]
  })
  if (step.docString !== undefined) parameters.push(['docString', 'string'])
  if (step.table) parameters.push(['table', tableTypeOf(step.table)])

  const name = `${keywordOf(step.kind).toLowerCase()}${call.name}`
  const written = parameters.map(([parameter, type]) => (isTyped ? `${parameter}: ${type}` : parameter))
  return { name, head: `${name}(${written.join(', ')})` }
}
