import type { Lowerer } from '../../syntax/lowering.js'
import { childOf, childrenOf, field } from '../../syntax/lowering.js'
import type { AssignmentTarget, Expr, Stmt } from '../../syntax/syntax.js'
import { calledName, declare, literal, named, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { partsOf } from '../../syntax/tree-sitter.js'

/** Lowers `if` and `switch`. */

function listAssignments(statement: Stmt): AssignmentTarget[] {
  if (statement.kind === 'block') return statement.body.flatMap(listAssignments)
  return statement.kind === 'expression' && statement.value.kind === 'assign' ? [statement.value.target] : []
}

/** Gives the name of a variable, or of one of its fields. */
function describeTarget(target: AssignmentTarget): string | undefined {
  if (target.kind === 'name') return target.name
  return target.kind === 'member' && target.object.kind === 'name'
    ? `${target.object.name}.${calledName(target)}`
    : undefined
}

/**
 * The evaluator takes an assignment in a branch as one that may not happen. Where both branches assign a variable, its
 * old value is certainly gone, so that is forgotten first.
 */
function lowerChoice(test: Expr, whenTrue: Stmt[], whenFalse: Stmt[]): Stmt[] {
  const inOther = whenFalse.flatMap(listAssignments).flatMap((target) => describeTarget(target) ?? [])
  const inBoth = whenTrue.flatMap(listAssignments).filter((target) => inOther.includes(describeTarget(target) ?? ''))
  const forgetting = inBoth.map(
    (target): Stmt => ({
      kind: 'expression',
      value: { kind: 'assign', target, value: UNKNOWN_SYNTAX },
    }),
  )
  if (forgetting.length === 0) return [{ kind: 'if', test, whenTrue, whenFalse }]

  // The test may read the old value.
  return [declare('__test', test), ...forgetting, { kind: 'if', test: named('__test'), whenTrue, whenFalse }]
}

export function lowerIf(node: Node, lower: Lowerer): Stmt[] {
  const whenTrue = lower.statements(field(node, 'consequence'))
  const whenFalse = lower.statements(field(node, 'alternative'))
  return [
    ...lower.statements(field(node, 'initializer')),
    ...lowerChoice(lower.field(node, 'condition'), whenTrue, whenFalse),
  ]
}

function lowerCaseTest(clause: Node, subject: Node | undefined, lower: Lowerer): Expr {
  const tests = lower
    .expressions(partsOf(field(clause, 'value')))
    .map(
      (right): Expr => (subject ? { kind: 'operator', operator: '==', left: lower.expression(subject), right } : right),
    )
  return tests.reduce((left, right) => ({ kind: 'operator', operator: '||', left, right }), literal(false))
}

/** A case does not run into the next, so a switch is a chain of choices. */
export function lowerSwitch(node: Node, lower: Lowerer): Stmt[] {
  const lowerBody = (clause: Node | undefined): Stmt[] =>
    partsOf(clause)
      .filter(({ type }) => type !== 'expression_list')
      .flatMap((part) => lower.statements(part))

  let chain = lowerBody(childOf(node, 'default_case'))
  for (const clause of childrenOf(node, 'expression_case').toReversed())
    chain = lowerChoice(lowerCaseTest(clause, field(node, 'value'), lower), lowerBody(clause), chain)
  return [...lower.statements(field(node, 'initializer')), ...chain]
}
