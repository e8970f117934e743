import type * as TreeSitter from 'web-tree-sitter'
import { getOrAdd } from '../util/collections.js'
import { InstallationError } from '../util/errors.js'
import { loadGrammar, loadLibrary } from '../util/libraries.js'
import type { Span } from './syntax.js'

export type Node = TreeSitter.Node

/** These hold loaded code alone, so they may outlive a check. */
const parsers = new Map<string, TreeSitter.Parser>()
let library: typeof TreeSitter | undefined
let starting: Promise<void> | undefined

async function start(): Promise<void> {
  const treeSitter = loadLibrary<typeof TreeSitter>('web-tree-sitter')
  try {
    // Emscripten would print the failure as well as throw it.
    await treeSitter.Parser.init({ printErr: () => undefined })
  } catch (error) {
    throw new InstallationError('parsers/web-tree-sitter.wasm', error)
  }
  library = treeSitter
}

/** Loads tree-sitter. It must have finished before the first call of `parseTree`. */
export function startTreeSitter(): Promise<void> {
  starting ??= start()
  return starting
}

function createParser(grammar: string): TreeSitter.Parser {
  if (!library) throw new Error('tree-sitter has not been started')

  const compiled = loadGrammar(grammar)
  try {
    return new library.Parser().setLanguage(library.Language.loadSync(compiled))
  } catch (error) {
    throw new InstallationError(`parsers/${grammar}.wasm.br`, error)
  }
}

export function parseTree(grammar: string, text: string): TreeSitter.Tree {
  const tree = getOrAdd(parsers, grammar, () => createParser(grammar)).parse(text)
  if (!tree) throw new Error(`tree-sitter gave no tree for ${grammar}`)
  return tree
}

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex }
}

export function isComment(node: Node): boolean {
  return node.type.endsWith('comment')
}

/** Gives the named children of a node, without its comments. */
export function partsOf(node: Node | null | undefined): Node[] {
  return node ? node.namedChildren.filter((child) => !isComment(child)) : []
}

export function hasToken(node: Node, token: string): boolean {
  return node.children.some((child) => child.type === token)
}

/** Finds the innermost node of the first error. */
export function findFirstError(root: Node): Node {
  let node = root
  for (;;) {
    const inner = node.children.find((child) => child.hasError || child.isMissing)
    if (!inner) return node
    node = inner
  }
}

/** Gives a node and those around it, innermost first. */
export function ancestorsOf(node: Node | null): Node[] {
  const ancestors: Node[] = []
  for (let ancestor = node; ancestor; ancestor = ancestor.parent) ancestors.push(ancestor)
  return ancestors
}
