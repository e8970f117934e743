import type { HandlerParameter } from '../model/definition.js'
import { expandKeys, once } from '../util/collections.js'
import {
  type AssignmentTarget,
  type Expr,
  type FunctionSyntax,
  literal,
  named,
  type RecordEntry,
  type Stmt,
  UNKNOWN_SYNTAX,
} from './syntax.js'
import { type Node, partsOf, spanOf } from './tree-sitter.js'

type MaybeNode = Node | null | undefined

export type LoweringRule<T> = (node: Node, lower: Lowerer) => T

/**
 * The rules of a language, by node type. A key may list several types, with spaces between them.
 * A node without a rule is unknown, and is only searched for calls.
 */
export interface LoweringRules {
  expressions: Record<string, LoweringRule<Expr>>
  statements: Record<string, LoweringRule<Stmt | Stmt[]>>
  /** Lowers a parameter of a function. By default, it is bound to its `name` field. */
  parameter?: LoweringRule<AssignmentTarget>
  /** Describes the parameters of the node of a function. */
  signature?(node: Node): HandlerParameter[]
}

export interface FunctionOptions {
  /** The function has no `this` of its own. */
  lexical?: boolean
  /** The function gives the value of its last expression. */
  returnsLast?: boolean
}

export function field(node: MaybeNode, name: string): Node | undefined {
  return node?.childForFieldName(name) ?? undefined
}

/** Gives the named children that have one of these types. */
export function childrenOf(node: MaybeNode, ...types: string[]): Node[] {
  return partsOf(node).filter((child) => types.includes(child.type))
}

export function childOf(node: MaybeNode, ...types: string[]): Node | undefined {
  return childrenOf(node, ...types)[0]
}

/** Notes where a string or a regex is written. The innermost node wins, so brackets around it do not count. */
function withSpan(expression: Expr, node: Node): Expr {
  const isText = expression.kind === 'regex' || (expression.kind === 'literal' && typeof expression.value === 'string')
  if (isText) expression.span ??= spanOf(node)
  return expression
}

function lowerPlainParameter(node: Node): AssignmentTarget {
  return named((field(node, 'name') ?? node).text)
}

/** Turns a language's tree into the common syntax, by a table of rules. */
export class Lowerer {
  private readonly expressionRules: Map<string, LoweringRule<Expr>>
  private readonly statementRules: Map<string, LoweringRule<Stmt | Stmt[]>>

  constructor(private readonly rules: LoweringRules) {
    this.expressionRules = expandKeys(rules.expressions)
    this.statementRules = expandKeys(rules.statements)
  }

  expression(node: MaybeNode): Expr {
    if (!node) return UNKNOWN_SYNTAX
    const rule = this.expressionRules.get(node.type)
    if (rule) return withSpan(rule(node, this), node)

    const parts = this.expressions(partsOf(node))
    if (parts.length === 0) return UNKNOWN_SYNTAX

    // Nothing says that the parts of an unknown node run, so they stand under an unknown condition.
    const whenTrue: Expr = { kind: 'sequence', items: [...parts, UNKNOWN_SYNTAX] }
    return { kind: 'choice', test: UNKNOWN_SYNTAX, whenTrue, whenFalse: UNKNOWN_SYNTAX }
  }

  expressions(nodes: Node[]): Expr[] {
    return nodes.map((node) => this.expression(node))
  }

  field(node: Node, name: string): Expr {
    return this.expression(field(node, name))
  }

  statements(node: MaybeNode): Stmt[] {
    if (!node) return []
    const rule = this.statementRules.get(node.type)
    if (rule) return [rule(node, this)].flat()
    if (this.expressionRules.has(node.type)) return [{ kind: 'expression', value: this.expression(node) }]

    const body = this.body(node)
    return body.length > 0 ? [{ kind: 'if', test: UNKNOWN_SYNTAX, whenTrue: body, whenFalse: [] }] : []
  }

  body(node: MaybeNode): Stmt[] {
    return partsOf(node).flatMap((part) => this.statements(part))
  }

  target(node: MaybeNode): AssignmentTarget {
    const expression = this.expression(node)
    if (expression.kind === 'list') return { kind: 'items', items: partsOf(node).map((part) => this.target(part)) }
    return expression.kind === 'name' || expression.kind === 'member' ? expression : UNKNOWN_SYNTAX
  }

  /** Lowers a call. The arguments that `keyword` has lowered are gathered into one last record. */
  call(node: Node, callee: Expr, argumentNodes: Node[], constructs?: boolean): Expr {
    const args: Expr[] = []
    const entries: RecordEntry[] = []
    for (const argument of this.expressions(argumentNodes)) {
      if (argument.kind === 'record' && argument.keywords) entries.push(...argument.entries)
      else args.push(argument)
    }

    if (entries.length > 0) args.push({ kind: 'record', entries, keywords: true })
    return { kind: 'call', callee, args, constructs, ...spanOf(node) }
  }

  /** Lowers an argument that is given by name. */
  keyword(name: string | undefined, value: MaybeNode): Expr {
    return { kind: 'record', entries: [{ key: literal(name), value: this.expression(value) }], keywords: true }
  }

  function(node: Node, parameters: Node[], body: MaybeNode, options: FunctionOptions = {}): FunctionSyntax {
    const { lexical = false, returnsLast = false } = options
    const lowerParameter = this.rules.parameter ?? lowerPlainParameter
    return {
      kind: 'function',
      ...spanOf(node),
      lexical,
      signature: () => this.rules.signature?.(node) ?? [],
      body: body ? spanOf(body) : undefined,
      statementSpans: () => partsOf(body).map(spanOf),
      lower: once(() => ({
        parameters: parameters.map((parameter) => lowerParameter(parameter, this)),
        body: this.functionBody(body, returnsLast),
      })),
    }
  }

  private functionBody(body: MaybeNode, returnsLast: boolean): Stmt[] {
    const statements = this.statements(body).flatMap((statement) =>
      statement.kind === 'block' ? statement.body : [statement],
    )

    const isExpression = body && !this.statementRules.has(body.type) && this.expressionRules.has(body.type)
    const last = statements.at(-1)
    if (last?.kind !== 'expression' || !(returnsLast || isExpression)) return statements
    return statements.with(-1, { kind: 'return', value: last.value })
  }
}
