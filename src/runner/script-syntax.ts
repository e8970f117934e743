import type * as Babel from '@babel/parser'
import type { Node, Program } from '@babel/types'
import { messageOf } from '../util/errors.js'

/** Node's own `require`, which the bundler leaves alone. */
declare const __non_webpack_require__: (path: string) => unknown

/** Babel's parser answers at once and holds no WebAssembly, so it also loads inside a test runner's sandbox. */
export function parseProgram(source: string): Program {
  const { parse } = __non_webpack_require__('./parsers/babel.cjs') as typeof Babel
  const attempt = (...plugins: Babel.ParserPlugin[]): Program =>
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

/** Lists a node and all that it holds. */
export function nodesIn(root: Node): Node[] {
  const pending: unknown[] = [root]
  const nodes: Node[] = []
  for (const item of pending) {
    if (!item || typeof item !== 'object') continue
    if ('type' in item && 'start' in item) nodes.push(item as Node)
    for (const [key, child] of Object.entries(item)) if (key !== 'loc') pending.push(child)
  }
  return nodes
}

export function spanOf({ start, end }: Node): [number, number] {
  return [start ?? 0, end ?? 0]
}
