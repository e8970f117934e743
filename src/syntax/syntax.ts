/**
 * The small syntax that every language is lowered to, so that one evaluator serves them all.
 * Three names have a meaning in it: `this` is the instance, `super` builds the part of it that a parent class owns, and
 * a method called `constructor` builds the rest.
 */
import type { HandlerParameter } from '../model/definition.js'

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
  /** It has no `this` of its own. */
  lexical?: boolean
  /** Lowers the parameters and the body. That waits until a call, since most bodies are never evaluated. */
  lower(): { parameters: AssignmentTarget[]; body: Stmt[] }
  /** Gives the parameters that a caller fills, without lowering the body. `source` is the text of the whole file. */
  signature(source: string): HandlerParameter[]
  /** The node of a parser other than tree-sitter, for the questions that evaluation does not answer. */
  nativeNode?: unknown
  /** It is absent where the function is only declared. */
  body?: Span
  /** Locates the statements that stand directly in its body. */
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
  /** These are its interfaces and traits. */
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
  /** It names the export that is wanted, and is absent for the whole module. */
  name?: string
}

export interface RecordEntry {
  /** An entry without a key is spread. */
  key?: Expr
  value: Expr
  getter?: boolean
}

export interface RecordSyntax {
  kind: 'record'
  entries: RecordEntry[]
  /** It holds the named arguments of a call. */
  keywords?: boolean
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
  | RecordSyntax
  | { kind: 'operator'; operator: string; left: Expr; right?: Expr }
  | { kind: 'choice'; test: Expr; whenTrue: Expr; whenFalse: Expr }
  | { kind: 'assign'; target: AssignmentTarget; value: Expr }
  /** It evaluates its items in turn, and gives the last. */
  | { kind: 'sequence'; items: Expr[] }
  | { kind: 'unknown' }

export type AssignmentTarget =
  | { kind: 'name'; name: string }
  | { kind: 'member'; object: Expr; key: Expr }
  | { kind: 'items'; items: AssignmentTarget[] }
  | { kind: 'fields'; fields: { key?: Expr; target: AssignmentTarget }[] }
  | { kind: 'default'; target: AssignmentTarget; fallback: Expr }
  | { kind: 'rest'; target: AssignmentTarget }
  /** It takes the named arguments of a call. */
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
  /** It makes the members of a value visible by their bare names. */
  | { kind: 'open'; value: Expr }
  /** Without a name, it exports everything that the value exports. */
  | { kind: 'export'; name?: string; value: Expr }

export const UNKNOWN_SYNTAX = { kind: 'unknown' } as const

export function literal(value: Primitive): Expr {
  return { kind: 'literal', value }
}

export function named(name: string): { kind: 'name'; name: string } {
  return { kind: 'name', name }
}

export function member(object: Expr, name: string | undefined): { kind: 'member'; object: Expr; key: Expr } {
  return { kind: 'member', object, key: literal(name) }
}

/** Declares a variable in its block. */
export function declare(name: string | undefined, value: Expr): Stmt {
  return { kind: 'declare', target: named(name ?? ''), value }
}

/** Declares a variable in its function, or assigns it if the function has it already. */
export function declareInFunction(target: AssignmentTarget, value: Expr): Stmt {
  return { kind: 'declare', target, value, functionScoped: true }
}

/** Gives the name that a call is written with: `b` for both `b()` and `a.b()`. */
export function calledName(callee: Expr | undefined): string {
  if (callee?.kind === 'name') return callee.name
  return callee?.kind === 'member' && callee.key.kind === 'literal' ? String(callee.key.value) : ''
}

export function assignField(object: Expr, name: string | undefined, value: Expr): Stmt {
  return { kind: 'expression', value: { kind: 'assign', target: member(object, name), value } }
}
