import type * as Babel from '@babel/parser'
import { messageOf } from '../model/errors.js'
import { freePattern } from '../patterns/free.js'
import type { ParsedDefinition } from './types.js'

/** Node's own `require`, which the bundler leaves alone. */
declare const __non_webpack_require__: (path: string) => unknown

interface Node {
  type: string
  start: number
  end: number
  loc: { start: { line: number } }
  name?: string
  value?: unknown
  pattern?: string
  flags?: string
  computed?: boolean
  key?: Node
  callee?: Node
  property?: Node
  arguments?: Node[]
  properties?: Node[]
  quasis?: { value: { cooked: string } }[]
}

/** Babel's parser answers at once and holds no WebAssembly, so it also loads inside a test runner's sandbox. */
function parseProgram(source: string): unknown {
  const { parse } = __non_webpack_require__('./parsers/babel.cjs') as typeof Babel
  const attempt = (...plugins: Babel.ParserPlugin[]): unknown =>
    parse(source, {
      sourceType: 'unambiguous',
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      attachComment: false,
      plugins: [...plugins, 'typescript', 'decorators'],
    }).program
  try {
    return attempt()
  } catch (error) {
    try {
      return attempt('jsx')
    } catch {
      throw new SyntaxError(`The definitions cannot be parsed: ${messageOf(error)}`)
    }
  }
}

function textIn(node: Node | undefined): string | undefined {
  return node?.type === 'StringLiteral'
    ? String(node.value)
    : node?.quasis?.length === 1
      ? node.quasis[0]?.value.cooked
      : undefined
}

function keyOf({ key, computed }: Node): string | undefined {
  return textIn(key) ?? (computed ? undefined : key?.name)
}

function matchOf(text: string | undefined, node?: Node): Pick<ParsedDefinition, 'match' | 'variant' | 'flags'> {
  if (node?.type === 'RegExpLiteral') return { match: node.pattern, variant: 'regex', flags: node.flags }
  const pattern = text === undefined ? undefined : freePattern(text)
  return pattern?.syntax === 'regex'
    ? { match: String(pattern.source), variant: 'regex', flags: pattern.flags }
    : { match: text, variant: 'expression' }
}

/** The definitions that a script writes out, in order. Nothing of it is run. */
export function parseDefinitions(source: string): ParsedDefinition[] {
  const found: [Node, string, ReturnType<typeof matchOf>][] = []
  const pending = [parseProgram(source)]
  for (const item of pending) {
    if (!item || typeof item !== 'object') continue
    for (const [key, child] of Object.entries(item)) if (key !== 'loc') pending.push(child)
    const node = item as Node
    const name = (node.callee?.property ?? node.callee)?.name ?? ''
    const [first, second] = node.arguments ?? []
    if (/^(Given|When|Then|And|But)$/.test(name) && second) found.push([node, name, matchOf(textIn(first), first)])
    const byKeyword = name === 'registerSteps' ? first : name === 'Steps' ? second : undefined
    for (const group of byKeyword?.properties ?? [])
      for (const step of (group.value as Node | undefined)?.properties ?? [])
        found.push([step, keyOf(group) ?? '', matchOf(keyOf(step))])
  }
  return found
    .sort(([a], [b]) => a.start - b.start)
    .map(([{ start, end, loc }, keyword, match]) => ({
      type: keyword.toLowerCase(),
      ...match,
      content: source.slice(start, end),
      line: loc.start.line,
    }))
}
