import type * as TreeSitter from 'web-tree-sitter'
import { getOrAdd } from '../util/collections.js'
import { loadGrammar, loadLibrary } from '../util/libraries.js'
import type { Span } from './syntax.js'

export type Node = TreeSitter.Node

const parsers = new Map<string, TreeSitter.Parser>()
let started: typeof TreeSitter | undefined
let starting: Promise<void> | undefined

/** Must have finished before the first call of `parseTree`. */
export function startTreeSitter(): Promise<void> {
  starting ??= (async () => {
    const treeSitter = loadLibrary<typeof TreeSitter>('web-tree-sitter')
    await treeSitter.Parser.init()
    started = treeSitter
  })()
  return starting
}

export function parseTree(grammar: string, text: string): TreeSitter.Tree {
  const parser = getOrAdd(parsers, grammar, () => {
    if (!started) throw new Error('tree-sitter has not been started')
    return new started.Parser().setLanguage(started.Language.loadSync(loadGrammar(grammar)))
  })
  const tree = parser.parse(text)
  if (!tree) throw new Error(`tree-sitter gave no tree for ${grammar}`)
  return tree
}

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex }
}

/** Named children, without comments. */
export function partsOf(node: Node | null | undefined): Node[] {
  return node ? node.namedChildren.filter((child) => !child.type.endsWith('comment')) : []
}

export function hasToken(node: Node, token: string): boolean {
  return node.children.some((child) => child.type === token)
}

/** The innermost node of the first error. */
export function firstError(root: Node): Node {
  let node = root
  for (;;) {
    const inner = node.children.find((child) => child.hasError || child.isMissing)
    if (!inner) return node
    node = inner
  }
}

/** A node and those around it, innermost first. */
export function ancestorsOf(node: Node | null): Node[] {
  const all: Node[] = []
  for (let each = node; each; each = each.parent) all.push(each)
  return all
}
