import { field } from './lowering.js'
import type { SourceFile } from './source-file.js'
import type { Span } from './syntax.js'
import { type Node, partsOf } from './tree-sitter.js'

/**
 * Tells how surely a function comes to a call in it. The common syntax leaves out error handling and some ways to
 * leave, so this asks the tree. The grammars name these nodes alike.
 */

/** A call that only these nodes surround runs whenever the code before it has run. */
const PLAIN = new Set([
  'block',
  'block_body',
  'body_statement',
  'statement_block',
  'statement_list',
  'expression_statement',
  'return_statement',
  'expression_list',
  'arrow_expression_clause',
  'await',
  'await_expression',
])

const MAY_CATCH = new Set(['try_statement', 'with_statement', 'rescue_modifier'])
const LEAVES = ['return_statement', 'return', 'next', 'break', 'goto_statement', 'yield']
const SKIPS = /skip|pending/i

/** With `guarded`, the function may catch a failure of the call. */
export type Reach = 'always' | 'perhaps' | 'guarded'

function holds(node: Node, { start, end }: Span): boolean {
  return node.startIndex <= start && node.endIndex >= end
}

function isExactly(node: Node, { start, end }: Span): boolean {
  return node.startIndex === start && node.endIndex === end
}

function mayCatch(node: Node): boolean {
  return MAY_CATCH.has(node.type) || partsOf(node).some(({ type }) => type === 'rescue')
}

function mayLeaveBefore(owner: Node, call: Span): boolean {
  const isEarlier = (node: Node): boolean => node.endIndex <= call.start && node.isNamed
  return (
    owner.descendantsOfType(LEAVES).some(isEarlier) ||
    owner
      .descendantsOfType(['identifier', 'property_identifier'])
      .some((name) => isEarlier(name) && SKIPS.test(name.text))
  )
}

/** `owner` is the innermost function around the call. */
export function findReach(file: SourceFile, call: Span, owner: Span): { reach: Reach; functionName?: string } {
  const around = file.nodesAt(call.start).filter((node) => holds(node, call) && !isExactly(node, call))
  const end = around.findIndex((node) => holds(node, owner))
  const ownerNode = around[end]
  const functionName = field(ownerNode, 'name')?.text

  if (around.some(mayCatch)) return { reach: 'guarded', functionName }
  const isPlain = ownerNode && around.slice(0, end).every(({ type }) => PLAIN.has(type))
  return { reach: isPlain && !mayLeaveBefore(ownerNode, call) ? 'always' : 'perhaps', functionName }
}
