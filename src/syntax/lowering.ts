import type { HandlerParameter } from '../model/definition.js'
import { once } from '../util/collections.js'
import {
  type AssignmentTarget,
  type Expr,
  type FunctionSyntax,
  literal,
  named,
  type Stmt,
  UNKNOWN_SYNTAX,
} from './syntax.js'
import { type Node, partsOf, spanOf } from './tree-sitter.js'

type Maybe = Node | null | undefined
export type LoweringRule<T> = (node: Node, lower: Lowerer) => T

/** Rules by node type; a key may list several types. A node without a rule is searched for calls, and is unknown. */
export interface LoweringRules {
  expressions: Record<string, LoweringRule<Expr>>
  statements: Record<string, LoweringRule<Stmt | Stmt[]>>
  /** A parameter of a function. By default, its `name` field. */
  parameter?: LoweringRule<AssignmentTarget>
  /** Describes the parameters of the node of a function. */
  signature?(node: Node): HandlerParameter[]
}

function byType<T>(rules: Record<string, T>): Map<string, T> {
  return new Map(Object.entries(rules).flatMap(([types, rule]) => types.split(' ').map((type) => [type, rule])))
}

export function member(object: Expr, name: string | undefined): Expr {
  return { kind: 'member', object, key: literal(name) }
}

/** A name such as `a.b.C` or `a::b::C`, less any type or call arguments. */
export function qualified(text: string): Expr {
  const [first = '', ...rest] = text
    .replace(/[<(].*/s, '')
    .trim()
    .split(/\.|::/)
  return rest.reduce(member, named(first))
}

/** A string with delimiters of these lengths. `cook` resolves the escapes between its holes. */
export function lowerText(
  node: Node,
  opening: number,
  closing: number,
  holes: { node: Node; value: Expr }[],
  cook: (raw: string) => string,
): Expr {
  const { text, startIndex } = node
  let offset = opening
  const parts = holes.flatMap((hole) => {
    const before = text.slice(offset, hole.node.startIndex - startIndex)
    offset = hole.node.endIndex - startIndex
    return [literal(cook(before)), hole.value]
  })
  const tail = literal(cook(text.slice(offset, text.length - closing)))
  return parts.length === 0 ? tail : { kind: 'template', parts: [...parts, tail] }
}

export function declare(name: string | undefined, value: Expr): Stmt {
  return { kind: 'declare', target: named(name ?? ''), value }
}

export function field(node: Maybe, name: string): Node | undefined {
  return node?.childForFieldName(name) ?? undefined
}

/** The named children of some types. */
export function childrenOf(node: Maybe, ...types: string[]): Node[] {
  return partsOf(node).filter((child) => types.includes(child.type))
}

export function childOf(node: Maybe, ...types: string[]): Node | undefined {
  return childrenOf(node, ...types)[0]
}

/** Notes where a string or a regex is written. The innermost node wins, so brackets around it do not count. */
function withSpan(expression: Expr, node: Node): Expr {
  const isText = expression.kind === 'regex' || (expression.kind === 'literal' && typeof expression.value === 'string')
  if (isText) expression.span ??= spanOf(node)
  return expression
}

/** Turns a language's tree into the common syntax, by a table of rules. */
export class Lowerer {
  private readonly expressions: Map<string, LoweringRule<Expr>>
  private readonly statementRules: Map<string, LoweringRule<Stmt | Stmt[]>>

  constructor(private readonly rules: LoweringRules) {
    this.expressions = byType(rules.expressions)
    this.statementRules = byType(rules.statements)
  }

  expression(node: Maybe): Expr {
    if (!node) return UNKNOWN_SYNTAX
    const rule = this.expressions.get(node.type)
    if (rule) return withSpan(rule(node, this), node)
    const parts = partsOf(node)
    if (parts.length === 0) return UNKNOWN_SYNTAX
    const inner: Expr = { kind: 'sequence', items: [...parts.map((part) => this.expression(part)), UNKNOWN_SYNTAX] }
    return { kind: 'choice', test: UNKNOWN_SYNTAX, whenTrue: inner, whenFalse: UNKNOWN_SYNTAX }
  }

  field(node: Node, name: string): Expr {
    return this.expression(field(node, name))
  }

  statements(node: Maybe): Stmt[] {
    if (!node) return []
    const rule = this.statementRules.get(node.type)
    if (rule) return [rule(node, this)].flat()
    if (this.expressions.has(node.type)) return [{ kind: 'expression', value: this.expression(node) }]
    const body = this.body(node)
    return body.length > 0 ? [{ kind: 'if', test: UNKNOWN_SYNTAX, whenTrue: body, whenFalse: [] }] : []
  }

  body(node: Maybe): Stmt[] {
    return partsOf(node).flatMap((part) => this.statements(part))
  }

  target(node: Maybe): AssignmentTarget {
    const expression = this.expression(node)
    if (expression.kind === 'list') return { kind: 'items', items: partsOf(node).map((part) => this.target(part)) }
    return expression.kind === 'name' || expression.kind === 'member' ? expression : UNKNOWN_SYNTAX
  }

  /** Arguments that are lowered by `keyword` are gathered into one last record. */
  call(node: Node, callee: Expr, argumentNodes: Node[], constructs?: boolean): Expr {
    const all = argumentNodes.map((argument) => this.expression(argument))
    const entries = all.flatMap((argument) => (argument.kind === 'record' && argument.keywords ? argument.entries : []))
    const args = all.filter((argument) => argument.kind !== 'record' || !argument.keywords)
    return {
      kind: 'call',
      callee,
      args: entries.length > 0 ? [...args, { kind: 'record', entries, keywords: true }] : args,
      constructs,
      ...spanOf(node),
    }
  }

  keyword(name: string | undefined, value: Maybe): Expr {
    return { kind: 'record', entries: [{ key: literal(name), value: this.expression(value) }], keywords: true }
  }

  /** `returnsLast`: the function gives the value of its last expression. */
  function(node: Node, parameters: Node[], body: Maybe, { lexical = false, returnsLast = false } = {}): FunctionSyntax {
    const parameter =
      this.rules.parameter ?? ((each: Node): AssignmentTarget => named((field(each, 'name') ?? each).text))
    const lowerBody = (): Stmt[] => {
      const isExpression = body && !this.statementRules.has(body.type) && this.expressions.has(body.type)
      const lowered = this.statements(body).flatMap((statement) =>
        statement.kind === 'block' ? statement.body : [statement],
      )
      const last = lowered.at(-1)
      return (returnsLast || isExpression) && last?.kind === 'expression'
        ? lowered.with(-1, { kind: 'return', value: last.value })
        : lowered
    }
    return {
      kind: 'function',
      ...spanOf(node),
      lexical,
      signature: () => this.rules.signature?.(node) ?? [],
      body: body ? spanOf(body) : undefined,
      statementSpans: () => partsOf(body).map(spanOf),
      lower: once(() => ({ parameters: parameters.map((each) => parameter(each, this)), body: lowerBody() })),
    }
  }
}

/** Rules that many grammars need, by the field names that they share. */
export const COMMON = {
  name: (node) => named(node.text),
  first: (node, lower) => lower.expression(partsOf(node)[0]),
  number: (node) => literal(Number(node.text.replace(/_/g, ''))),
  boolean: (node) => literal(node.text.toLowerCase() === 'true'),
  nothing: () => literal(null),
  list: (node, lower) => ({ kind: 'list', items: partsOf(node).map((part) => lower.expression(part)) }),
  binary(node, lower) {
    const written = (field(node, 'operator') ?? node.child(1))?.text ?? ''
    const operator = { and: '&&', or: '||', '.': '+', '?:': '??' }[written] ?? written
    return {
      kind: 'operator',
      operator,
      left: lower.expression(field(node, 'left') ?? partsOf(node)[0]),
      right: lower.expression(field(node, 'right') ?? partsOf(node).at(-1)),
    }
  },
  assign(node, lower) {
    const operator = (field(node, 'operator') ?? node.child(1))?.text.replace(/:?=?$/, '')
    const right = lower.field(node, 'right')
    const value: Expr = operator
      ? { kind: 'operator', operator: operator === '.' ? '+' : operator, left: lower.field(node, 'left'), right }
      : right
    return { kind: 'assign', target: lower.target(field(node, 'left')), value }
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
  return: (node, lower) => ({
    kind: 'return',
    value: partsOf(node).length > 0 ? lower.expression(partsOf(node).at(-1)) : literal(undefined),
  }),
  if: (node, lower) => ({
    kind: 'if',
    test: lower.field(node, 'condition'),
    whenTrue: lower.statements(field(node, 'consequence')),
    whenFalse: node.childrenForFieldName('alternative').flatMap((each) => lower.statements(each)),
  }),
  /** A loop that is not followed round by round. */
  loop: (node, lower) => ({ kind: 'while', test: UNKNOWN_SYNTAX, body: lower.body(node) }),
} satisfies Record<string, LoweringRule<Stmt | Stmt[]>>

/** A loop over a collection, by the names of its fields. */
export function eachRule(variable: string, collection: string): LoweringRule<Stmt> {
  return (node, lower) => ({
    kind: 'each',
    target: lower.target(field(node, variable)),
    over: lower.field(node, collection),
    body: lower.statements(field(node, 'body')),
  })
}
