import type { Edit } from '../model/edit.js'
import type { Range } from '../model/range.js'
import type { SourceFile } from '../syntax/source-file.js'
import { quoteString, unescapeString } from '../syntax/strings.js'
import type { Span } from '../syntax/syntax.js'
import { ancestorsOf, type Node, partsOf, spanOf } from '../syntax/tree-sitter.js'
import type { Editor } from './editor.js'

/** Finds, in any of the grammars, the syntax that an edit goes into or beside. */

const CALL = /^(call|call_expression|method_invocation|annotation)$/
const BLOCK =
  /^(program|module|source_file|statement_block|block|statement_list|statements|compound_statement|constructor_body|class_body|declaration_list|body_statement|lambda_literal)$/

export function isBlock(node: Node | null | undefined): boolean {
  return BLOCK.test(node?.type ?? '')
}

function isFunction({ type }: Node): boolean {
  return type === 'arrow_function' || type === 'function_expression'
}

/** The calls that start at a place: for `a(b)(c)`, first `a(b)` and then the whole. */
export function callsAt(file: SourceFile, range: Range): Node[] {
  const offset = file.offsetAt(range)
  return file.nodesAt(offset).filter(({ type, startIndex }) => startIndex === offset && CALL.test(type))
}

export function argumentsOf(call: Node): Node[] {
  return partsOf(call.childForFieldName('arguments'))
}

/** The function that the call at a place is given, even inside a wrapper. */
export function callbackAt(file: SourceFile, range: Range): Node | undefined {
  const among = (call: Node): Node[] =>
    argumentsOf(call).flatMap((arg) => (isFunction(arg) ? [arg] : CALL.test(arg.type) ? among(arg) : []))
  return callsAt(file, range).flatMap(among).at(-1)
}

/** The body of a declaration or function, where it has braces. */
export function blockOf(node: Node | undefined): Node | undefined {
  const body = node?.childForFieldName('body') ?? partsOf(node).findLast(isBlock)
  return body && isBlock(body) ? body : undefined
}

/** The statement or member that holds a place: the one directly in `block`, or else the innermost. */
export function statementAt(file: SourceFile, range: Range, block?: Node): Node | undefined {
  return file.nodesAt(file.offsetAt(range)).find(({ parent }) => (block ? parent?.equals(block) : isBlock(parent)))
}

/** The declaration of some type that a place is in, or that it is a comment above. */
export function declarationAt(file: SourceFile, range: Range, types: RegExp): Node | undefined {
  let nodes = file.nodesAt(file.offsetAt(range))
  while (nodes[0]?.type.endsWith('comment')) {
    const { endIndex } = nodes[0]
    const unreadSource = file.text.slice(endIndex).search(/\S/)
    nodes = unreadSource < 0 ? [] : file.nodesAt(endIndex + unreadSource)
  }
  return nodes.find(({ type }) => types.test(type))
}

/** Whether a statement may run any number of times each time that its function does. */
export function isInLoopOrBranch(statement: Node): boolean {
  return ancestorsOf(statement).some(({ type }) =>
    /^(for|while|do|if|switch|try|enhanced_for)(_in)?_statement$/.test(type),
  )
}

export interface Literal extends Span {
  node: Node
  value: string
}

export function literalsIn(node: Node): Literal[] {
  return node.descendantsOfType(['string', 'template_string', 'string_literal']).flatMap((each) => {
    const [, , inside] = /^(['"`])(?!\1\1)(.*)\1$/s.exec(each.text) ?? []
    return inside === undefined ? [] : [{ ...spanOf(each), node: each, value: unescapeString(inside) }]
  })
}

/** Rewords a string that is written as an argument, by position or by name. It keeps its quotes. */
export function rewordArgument(editor: Editor, range: Range, from: string, to: string): Edit | undefined {
  const candidates = callsAt(editor.source, range)
    .flatMap(argumentsOf)
    .map((arg) => (/^(keyword_argument|element_value_pair)$/.test(arg.type) ? (partsOf(arg).at(-1) ?? arg) : arg))
    .filter(({ type }) => type.includes('string'))
  const found = candidates.flatMap(literalsIn).findLast(({ value }) => value === from)
  return found && editor.replace(found, quoteString(to, editor.text.charAt(found.start)))
}
