import { posix } from 'node:path'
import { computed } from '../task.js'

/** Variables that name each other are followed this far, which also ends a circle of them. */
const MAX_DEPTH = 8
const MAX_LENGTH = 10_000

/** Gives the place of the bracket that closes the one at `start`. */
function findClosing(text: string, start: number): number {
  const [open, close] = text[start] === '(' ? '()' : '{}'
  let depth = 0
  for (let index = start; index < text.length; index++) {
    if (text[index] === open) depth++
    if (text[index] === close && --depth === 0) return index
  }
  return text.length
}

function expandReference(inner: string, variables: ReadonlyMap<string, string>, depth: number): string {
  const [, name, operand = ''] = /^([\w-]+)\s+(.*)$/s.exec(inner) ?? []
  const expand = (text: string): string => expandMake(text, variables, depth + 1)

  switch (name) {
    case undefined: {
      const variable = expand(inner)
      const value = variables.get(variable)
      return value === undefined ? computed(variable) : expand(value)
    }
    case 'shell':
      return `$(${expand(operand)})`
    case 'strip':
    case 'abspath':
    case 'realpath':
    case 'firstword':
    case 'lastword':
      return expand(operand).trim()
    case 'dir':
      return `${posix.dirname(expand(operand))}/`
    case 'call': {
      const [macro = '', ...args] = operand.split(',').map((part) => expand(part).replaceAll('$', '$$$$'))
      const bound = new Map([...variables, ...args.map((arg, index) => [`${index + 1}`, arg] as const)])
      return expandMake(variables.get(macro.trim()) ?? '', bound, depth + 1)
    }
    default:
      return computed(/\$[({](\w+)/.exec(operand)?.[1] ?? name)
  }
}

/** Puts the values of Make's variables into a text, and gives what the shell would be handed. */
export function expandMake(text: string, variables: ReadonlyMap<string, string>, depth = 0): string {
  if (depth > MAX_DEPTH) return text.includes('$') ? computed(text) : text

  let result = ''
  let index = 0
  for (let dollar = text.indexOf('$'); dollar >= 0 && result.length < MAX_LENGTH; dollar = text.indexOf('$', index)) {
    const next = text[dollar + 1] ?? ''
    const isBracketed = next === '(' || next === '{'
    const end = isBracketed ? findClosing(text, dollar + 1) : dollar + 1
    const inner = isBracketed ? text.slice(dollar + 2, end) : next

    result += text.slice(index, dollar) + (next === '$' ? '$' : expandReference(inner, variables, depth))
    index = end + 1
  }
  return result + text.slice(index)
}
