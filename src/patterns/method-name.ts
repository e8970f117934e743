import type { Pattern } from '../model/definition.js'
import { keywordOf, type Step } from '../model/feature.js'
import { showText } from '../model/text.js'
import { unique } from '../util/collections.js'
import type { Compiled } from './compiled.js'
import { compileLiteral } from './templates.js'

/** gherkin-genie has no patterns: a step's text spells the name of its method. */

export interface MethodCall {
  /** Without given, when or then. */
  name: string
  args: { type: 'string' | 'number' | 'text'; value: string | number; text: string; offset: number }[]
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', s: ' ' }

function isClosed(quoted: string): boolean {
  const backslashes = /\\*(?=.$)/s.exec(quoted)?.[0].length ?? 0
  return quoted.endsWith(quoted.charAt(0)) && backslashes % 2 === 0
}

export function methodCallOf(step: string): MethodCall {
  const call: MethodCall = { name: '', args: [] }
  const pieces = step.split(' ')
  for (let index = 0, offset = 0; index < pieces.length; index++) {
    let text = pieces[index] as string
    const letters = text.normalize('NFD').replace(/[^A-Za-z_]/g, '')
    if (/^['"]/.test(text)) {
      while (index + 1 < pieces.length && !isClosed(text)) text += ` ${pieces[++index]}`
      call.name += 'S'
      call.args.push({
        type: 'string',
        value: text.slice(1, -1).replace(/\\(.)/g, (_, char: string) => ESCAPES[char] ?? char),
        text,
        offset,
      })
    } else if (text !== '' && !Number.isNaN(Number(text))) {
      call.name += 'N'
      call.args.push({ type: 'number', value: Number(text), text, offset })
    } else if (letters) call.name += letters.charAt(0).toUpperCase() + letters.slice(1).toLowerCase()
    else if (text !== '') {
      call.name += 'X'
      call.args.push({ type: 'text', value: text, text, offset })
    }
    offset += text.length + 1
  }
  return call
}

/** The name that a method answers to; undefined where it is not a step. */
export function stepNameOf(method: string): string | undefined {
  return /^(?:given|when|then|and|but)([A-Z].*)$/.exec(method)?.[1]
}

/** A name as separate words, so that the index and the search for near misses work on it. */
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

/** The method that a step wants. `head` is its name with its parameters. */
export function methodFor(step: Step, text: string, isTyped: boolean): { name: string; head: string } {
  const call = methodCallOf(text)
  const types = call.args.map(({ type }) => (type === 'number' ? type : 'string'))
  const parameters = [
    ...types.map((type, index) => [`${type}${types.slice(0, index + 1).filter((each) => each === type).length}`, type]),
    ...(step.docString === undefined ? [] : [['docString', 'string']]),
    ...(step.table ? [['table', tableTypeOf(step.table)]] : []),
  ]
  const name = `${keywordOf(step.kind).toLowerCase()}${call.name}`
  return { name, head: `${name}(${parameters.map((each) => (isTyped ? each.join(': ') : each[0])).join(', ')})` }
}
