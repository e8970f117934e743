/** The lowering rules that many grammars need, by the field names that they share. */

import { field, type LoweringRule } from './lowering.js'
import { type Expr, literal, member, named, type Stmt, UNKNOWN_SYNTAX } from './syntax.js'
import { type Node, partsOf, spanOf } from './tree-sitter.js'

/** A part of a string that is computed. */
export interface Hole {
  node: Node
  value: Expr
}

/** The common syntax has one spelling for each operator. */
const OPERATOR_SPELLINGS: Record<string, string> = { and: '&&', or: '||', '.': '+', '?:': '??' }

/** Lowers a name such as `a.b.C` or `a::b::C`, without any type arguments or call arguments. */
export function lowerQualifiedName(text: string): Expr {
  const name = text.replace(/[<(].*/s, '').trim()
  const [first = '', ...rest] = name.split(/\.|::/)
  return rest.reduce(member, named(first))
}

/** Lowers a string whose delimiters have these lengths. `cook` resolves the escapes between its holes. */
export function lowerText(
  node: Node,
  openerLength: number,
  closerLength: number,
  holes: Hole[],
  cook: (raw: string) => string,
): Expr {
  const { text, startIndex } = node
  const parts: Expr[] = []
  let offset = openerLength
  for (const hole of holes) {
    parts.push(literal(cook(text.slice(offset, hole.node.startIndex - startIndex))), hole.value)
    offset = hole.node.endIndex - startIndex
  }

  const tail = literal(cook(text.slice(offset, text.length - closerLength)))
  return parts.length === 0 ? tail : { kind: 'template', parts: [...parts, tail] }
}

/** Lowers a construct to a call of a function that the language's runtime has among its `intrinsics`. */
export function callIntrinsic(node: Node, name: string, args: Expr[]): Expr {
  return { kind: 'call', callee: named(name), args, ...spanOf(node) }
}

function operatorOf(node: Node): string {
  return (field(node, 'operator') ?? node.child(1))?.text ?? ''
}

export const COMMON = {
  name: (node) => named(node.text),
  first: (node, lower) => lower.expression(partsOf(node)[0]),
  number: (node) => literal(Number(node.text.replace(/_/g, ''))),
  boolean: (node) => literal(node.text.toLowerCase() === 'true'),
  nothing: () => literal(null),
  list: (node, lower) => ({ kind: 'list', items: lower.expressions(partsOf(node)) }),
  /** Joins strings that stand side by side. */
  adjacentStrings: (node, lower) => ({ kind: 'template', parts: lower.expressions(partsOf(node)) }),

  binary(node, lower) {
    const written = operatorOf(node)
    return {
      kind: 'operator',
      operator: OPERATOR_SPELLINGS[written] ?? written,
      left: lower.expression(field(node, 'left') ?? partsOf(node)[0]),
      right: lower.expression(field(node, 'right') ?? partsOf(node).at(-1)),
    }
  },

  assign(node, lower) {
    const target = lower.target(field(node, 'left'))
    const right = lower.field(node, 'right')
    const written = operatorOf(node).replace(/:?=?$/, '')
    if (!written) return { kind: 'assign', target, value: right }

    const operator = OPERATOR_SPELLINGS[written] ?? written
    return { kind: 'assign', target, value: { kind: 'operator', operator, left: lower.field(node, 'left'), right } }
  },

  choice: (node, lower) => ({
    kind: 'choice',
    test: lower.field(node, 'condition'),
    whenTrue: lower.field(node, 'consequence'),
    whenFalse: lower.field(node, 'alternative'),
  }),
} satisfies Record<string, LoweringRule<Expr>>

export const COMMON_STATEMENTS = {
  inline: (node, lower) => lower.body(node),
  block: (node, lower) => ({ kind: 'block', body: lower.body(node) }),
  skip: () => [],

  return(node, lower) {
    const result = partsOf(node).at(-1)
    return { kind: 'return', value: result ? lower.expression(result) : literal(undefined) }
  },

  if: (node, lower) => ({
    kind: 'if',
    test: lower.field(node, 'condition'),
    whenTrue: lower.statements(field(node, 'consequence')),
    whenFalse: node.childrenForFieldName('alternative').flatMap((clause) => lower.statements(clause)),
  }),

  /** Lowers a loop that is not followed round by round. */
  loop: (node, lower) => ({ kind: 'while', test: UNKNOWN_SYNTAX, body: lower.body(node) }),
} satisfies Record<string, LoweringRule<Stmt | Stmt[]>>

/** Makes the rule for a loop over a collection, from the names of its fields. */
export function createForEachRule(variable: string, collection: string): LoweringRule<Stmt> {
  return (node, lower) => ({
    kind: 'each',
    target: lower.target(field(node, variable)),
    over: lower.field(node, collection),
    body: lower.statements(field(node, 'body')),
  })
}
