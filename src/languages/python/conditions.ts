import { callIntrinsic } from '../../syntax/common-rules.js'
import { field, type Lowerer } from '../../syntax/lowering.js'
import {
  declare,
  type Expr,
  type FunctionSyntax,
  member,
  named,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'

/** Lowers the conditions of statements, and comprehensions. */

/** A comprehension gathers its items under this name, which no Python code can spell. */
const GATHERED = '[]'

export function negate(left: Expr): Expr {
  return { kind: 'operator', operator: '!', left }
}

/** Lowers an expression of which only the truth counts. To Python, an empty collection is false. */
export function lowerTest(node: Node | undefined, lower: Lowerer): Expr {
  if (!node) return UNKNOWN_SYNTAX
  if (node.type === 'parenthesized_expression') return lowerTest(partsOf(node)[0], lower)
  if (node.type !== 'boolean_operator') return callIntrinsic(node, '__truth', [lower.expression(node)])

  const [left, right] = [lowerTest(field(node, 'left'), lower), lowerTest(field(node, 'right'), lower)]
  const isEither = field(node, 'operator')?.text === 'or'
  return callIntrinsic(node, isEither ? '__any' : '__all', [left, right])
}

function lowerLoops(node: Node, lower: Lowerer): Stmt[] {
  const args = [lower.field(node, 'body')]
  const gather: Expr = { kind: 'call', callee: member(named(GATHERED), 'append'), args, ...spanOf(node) }

  const wrap = (body: Stmt[], clause: Node): Stmt[] => {
    if (clause.type === 'if_clause')
      return [{ kind: 'if', test: lowerTest(partsOf(clause)[0], lower), whenTrue: body, whenFalse: [] }]
    return [{ kind: 'each', target: lower.target(field(clause, 'left')), over: lower.field(clause, 'right'), body }]
  }
  const clauses = partsOf(node).filter(({ type }) => type === 'for_in_clause' || type === 'if_clause')
  return clauses.reduceRight(wrap, [{ kind: 'expression', value: gather }])
}

/** A comprehension is a function that fills a list in loops, and that is called at once. */
export function lowerComprehension(node: Node, lower: Lowerer): Expr {
  const body: Stmt[] = [
    declare(GATHERED, { kind: 'list', items: [] }),
    ...lowerLoops(node, lower),
    { kind: 'return', value: named(GATHERED) },
  ]
  const callee: FunctionSyntax = {
    kind: 'function',
    ...spanOf(node),
    lexical: true,
    signature: () => [],
    statementSpans: () => [],
    lower: () => ({ parameters: [], body }),
  }
  return { kind: 'call', callee, args: [], ...spanOf(node) }
}
