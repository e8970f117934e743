import type { HandlerParameter } from '../model/definition.js'

/** The small syntax that every language is lowered to, so that one evaluator serves them all. */

export interface Span {
  start: number
  end: number
}

export type Primitive = string | number | boolean | null | undefined

export interface CallSyntax extends Span {
  kind: 'call'
  callee: Expr
  args: Expr[]
  constructs?: boolean
}

export interface FunctionSyntax extends Span {
  kind: 'function'
  /** Has no `this` of its own. */
  lexical?: boolean
  /** Lowered on demand, since most bodies are never evaluated. */
  lower(): { parameters: AssignmentTarget[]; body: Stmt[] }
  /** Gives the parameters that a caller fills, without lowering the body. `source` is the text of the whole file. */
  signature(source: string): HandlerParameter[]
  /** Absent where the function is only declared. */
  body?: Span
  /** Where the statements directly in its body are. */
  statementSpans(): Span[]
}

export interface Member extends Span {
  key: Expr
  value: Expr
  role: 'method' | 'getter' | 'field'
  isStatic: boolean
  modifiers?: string[]
  decorators: Expr[]
}

export interface ClassSyntax extends Span {
  kind: 'class'
  name: string
  parent?: Expr
  /** Interfaces and traits. */
  mixins?: Expr[]
  modifiers?: string[]
  /** Its members see each other by their bare names, in any order. */
  sharesScope?: boolean
  members: Member[]
  decorators: Expr[]
  body: Span
}

export interface ImportSyntax extends Span {
  kind: 'import'
  specifier: Expr
  /** The export that is wanted; absent for the whole module. */
  name?: string
}

export type Expr =
  | CallSyntax
  | FunctionSyntax
  | ClassSyntax
  | ImportSyntax
  /** A string or a regex that stands in the source has the `span` of its literal, with the delimiters. */
  | { kind: 'literal'; value: Primitive; span?: Span }
  | { kind: 'regex'; source: string; flags: string; span?: Span }
  | { kind: 'template'; parts: Expr[] }
  | { kind: 'name'; name: string }
  | { kind: 'member'; object: Expr; key: Expr }
  | { kind: 'list'; items: Expr[] }
  | { kind: 'spread'; value: Expr }
  /** An entry without a key is spread. With `keywords`, it holds the named arguments of a call. */
  | { kind: 'record'; entries: { key?: Expr; value: Expr; getter?: boolean }[]; keywords?: boolean }
  | { kind: 'operator'; operator: string; left: Expr; right?: Expr }
  | { kind: 'choice'; test: Expr; whenTrue: Expr; whenFalse: Expr }
  | { kind: 'assign'; target: AssignmentTarget; value: Expr }
  /** Evaluates each in turn, and gives the last. */
  | { kind: 'sequence'; items: Expr[] }
  | { kind: 'unknown' }

export type AssignmentTarget =
  | { kind: 'name'; name: string }
  | { kind: 'member'; object: Expr; key: Expr }
  | { kind: 'items'; items: AssignmentTarget[] }
  | { kind: 'fields'; fields: { key?: Expr; target: AssignmentTarget }[] }
  | { kind: 'default'; target: AssignmentTarget; fallback: Expr }
  | { kind: 'rest'; target: AssignmentTarget }
  /** Takes the named arguments of a call. */
  | { kind: 'keywords'; target: AssignmentTarget }
  | { kind: 'unknown' }

export type Stmt =
  | { kind: 'declare'; target: AssignmentTarget; value?: Expr; functionScoped?: boolean }
  | { kind: 'expression'; value: Expr }
  | { kind: 'return'; value: Expr }
  | { kind: 'break' | 'continue' | 'throw' }
  | { kind: 'block'; body: Stmt[] }
  | { kind: 'if'; test: Expr; whenTrue: Stmt[]; whenFalse: Stmt[] }
  | { kind: 'each'; target: AssignmentTarget; over: Expr; body: Stmt[] }
  | { kind: 'while'; test: Expr; body: Stmt[]; update?: Expr }
  /** `break` leaves the switch, and a case without one runs into the next. */
  | { kind: 'switch'; value: Expr; cases: { test?: Expr; body: Stmt[] }[] }
  /** Makes the members of a value visible by their bare names. */
  | { kind: 'open'; value: Expr }
  /** Without a name, everything that the value exports. */
  | { kind: 'export'; name?: string; value: Expr }

export const UNKNOWN_SYNTAX = { kind: 'unknown' } as const

export function literal(value: Primitive): Expr {
  return { kind: 'literal', value }
}

export function named(name: string): { kind: 'name'; name: string } {
  return { kind: 'name', name }
}
