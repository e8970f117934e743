/** Finds the syntax that an edit goes into or beside. Each language says which of its nodes are of which kind. */

import type { Edit } from '../model/edit.js'
import type { Range } from '../model/range.js'
import type { NodeKinds } from '../syntax/language.js'
import { nodeKindsOf, type SourceFile } from '../syntax/source-file.js'
import { quoteString, unescapeString } from '../syntax/strings.js'
import type { Span } from '../syntax/syntax.js'
import { ancestorsOf, isComment, type Node, partsOf, spanOf } from '../syntax/tree-sitter.js'
import type { Editor } from './editor.js'

/** It takes a string in one pair of quotes, and leaves out one in triple quotes. */
const QUOTED = /^(['"`])(?!\1\1)(.*)\1$/s

function isOfKind(node: Node, kind: Exclude<keyof NodeKinds, 'decorated'>): boolean {
  return nodeKindsOf(node)[kind]?.includes(node.type) ?? false
}

export function isBlock(node: Node | null | undefined): boolean {
  return node ? isOfKind(node, 'blocks') : false
}

/** Gives the calls that start where a range does: for `a(b)(c)`, first `a(b)` and then the whole. */
export function callsAt(file: SourceFile, range: Range): Node[] {
  const offset = file.offsetAt(range)
  return file.nodesAt(offset).filter((node) => node.startIndex === offset && isOfKind(node, 'calls'))
}

export function argumentsOf(call: Node): Node[] {
  return partsOf(call.childForFieldName('arguments'))
}

function findCallbacks(call: Node): Node[] {
  return argumentsOf(call).flatMap((argument) => {
    if (isOfKind(argument, 'callbacks')) return [argument]
    return isOfKind(argument, 'calls') ? findCallbacks(argument) : []
  })
}

/** Finds the function that the call at a range is given, even inside a wrapper. */
export function callbackAt(file: SourceFile, range: Range): Node | undefined {
  return callsAt(file, range).flatMap(findCallbacks).at(-1)
}

/** Gives the body of a declaration or a function, if that is a block. */
export function blockOf(node: Node | undefined): Node | undefined {
  const body = node?.childForFieldName('body') ?? partsOf(node).findLast(isBlock)
  return isBlock(body) ? body : undefined
}

/** Finds the statement or member in which a range starts: the one directly in `block`, or else the innermost. */
export function statementAt(file: SourceFile, range: Range, block?: Node): Node | undefined {
  return file.nodesAt(file.offsetAt(range)).find(({ parent }) => (block ? parent?.equals(block) : isBlock(parent)))
}

/** Finds the declaration of some type in which a range starts, or above which it is a comment. */
export function declarationAt(file: SourceFile, range: Range, types: RegExp): Node | undefined {
  let nodes = file.nodesAt(file.offsetAt(range))
  while (nodes[0] && isComment(nodes[0])) {
    const { endIndex } = nodes[0]
    const distance = file.text.slice(endIndex).search(/\S/)
    nodes = distance < 0 ? [] : file.nodesAt(endIndex + distance)
  }
  return nodes.find(({ type }) => types.test(type))
}

/** Tells whether a statement may run any number of times each time that its function does. */
export function isInLoopOrBranch(statement: Node): boolean {
  return ancestorsOf(statement).some((ancestor) => isOfKind(ancestor, 'loopsAndBranches'))
}

export interface Literal extends Span {
  node: Node
  value: string
}

export function literalsIn(parent: Node): Literal[] {
  return parent.descendantsOfType(nodeKindsOf(parent).strings ?? []).flatMap((node) => {
    const inside = QUOTED.exec(node.text)?.[2]
    return inside === undefined ? [] : [{ ...spanOf(node), node, value: unescapeString(inside) }]
  })
}

function valueOfArgument(argument: Node): Node {
  return isOfKind(argument, 'namedArguments') ? (partsOf(argument).at(-1) ?? argument) : argument
}

/** Rewords a string that is written as an argument, by position or by name. It keeps its quotes. */
export function rewordArgument(editor: Editor, range: Range, from: string, to: string): Edit | undefined {
  const values = callsAt(editor.source, range).flatMap(argumentsOf).map(valueOfArgument)
  const strings = values.filter(({ type }) => type.includes('string')).flatMap(literalsIn)
  const found = strings.findLast(({ value }) => value === from)
  return found && editor.replace(found, quoteString(to, editor.text.charAt(found.start)))
}
