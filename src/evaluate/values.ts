import { ANY_TEXT, fromPieces, type MaybeText, type PartialText, piecesOf } from '../model/text.js'
import type { SourceFile } from '../syntax/source-file.js'
import type { CallSyntax, ClassSyntax, FunctionSyntax, Member, Primitive, Span } from '../syntax/syntax.js'
import type { LexicalScope } from './scope.js'

/** This stands in the path of an Unknown for the result of a call. */
export const CALLED = '()'

/** A value that is not known, but whose origin may be: `create().Given` from some package. */
export interface Unknown {
  kind: 'unknown'
  /** It names the package that the value comes from, and is absent for a global. */
  module?: string
  path: string[]
  /** This is the last call on its path. */
  from?: Call
  /** It has this value unless the environment says otherwise, as in `env.TAGS || '@smoke'`. */
  likely?: Value
  /** An assignment that may not happen gives it this value instead of the likely one. */
  otherwise?: Value
}

export interface RegexValue {
  kind: 'regex'
  source: MaybeText
  flags: string
}

export interface List {
  kind: 'list'
  items: Value[]
  /** Its items may be absent or repeated. */
  doubtful?: boolean
}

export interface Struct {
  kind: 'struct'
  fields: Map<string, Slot>
  /** The fields that it lacks are looked for in these, such as re-exported modules and unknown spreads. */
  fallbacks?: Slot[]
  /** Finds a field of a namespace, which is done on demand. */
  lookup?(key: string): Value
  /** It holds the named arguments of a call. */
  keywords?: boolean
  instanceOf?: ClassValue
}

export interface Closure {
  kind: 'closure'
  syntax: FunctionSyntax
  scope: LexicalScope
  fields: Map<string, Slot>
}

export interface ClassValue {
  kind: 'class'
  syntax: ClassSyntax
  scope: LexicalScope
  parent: Value
  mixins(): Value[]
  /** These are the static members. */
  fields: Map<string, Slot>
  methods: Map<string, { closure: Closure; member: Member }>
}

/** A part of the language's library, or a function that a framework hands out. */
export interface Native {
  kind: 'native'
  call(args: Value[], site: Site): Value
  fields?: Map<string, Slot>
  /** It is set on a bound function, which passes `count` arguments of its own before those of its caller. */
  bound?: { callee: Value; count: number }
}

export type Value = Primitive | PartialText | RegexValue | List | Struct | Closure | ClassValue | Native | Unknown

/** A value that is worked out when it is read, so that modules nobody needs are never parsed. */
export interface Deferred {
  kind: 'deferred'
  get(): Value
}

export type Slot = Value | Deferred

export interface Site {
  file: SourceFile
  syntax: Span & Partial<Pick<CallSyntax, 'args' | 'callee' | 'constructs'>>
}

/** A call of something that is not known. */
export interface Call extends Site {
  callee: Unknown
  /** This is the last name on the callee's path, or else the name that it is called by. */
  name: string
  args: Value[]
}

export function unknown(likely?: Value): Unknown {
  return { kind: 'unknown', path: [], likely }
}

/** Makes a value of which only the name is known. */
export function unknownNamed(name: string): Unknown {
  return { kind: 'unknown', path: [name] }
}

/** Few functions have more parameters than this. */
const USUAL_MAX_PARAMETERS = 12

/** Makes the arguments for a function whose caller is not known. */
export function unknownArguments(count = USUAL_MAX_PARAMETERS): Value[] {
  return Array.from({ length: count }, () => unknown())
}

/** A longer list is unknown. */
export const MAX_LIST_LENGTH = 100_000

export function list(items: Value[], doubtful?: boolean): List {
  return { kind: 'list', items, doubtful }
}

export function struct(fields: Iterable<readonly [string, Slot]> = []): Struct {
  return { kind: 'struct', fields: new Map(fields) }
}

export function native(call: Native['call']): Native {
  return { kind: 'native', call }
}

export function deferred(get: () => Value): Deferred {
  return { kind: 'deferred', get }
}

/** Defers a value, and works it out only once. A value that is defined in terms of itself is unknown. */
export function lazily(compute: () => Value): Deferred {
  let state: { value: Value } | undefined
  return deferred(() => {
    if (!state) {
      state = { value: unknown() }
      state.value = compute()
    }
    return state.value
  })
}

export function isPrimitive(slot: Slot): slot is Primitive {
  return slot === null || typeof slot !== 'object'
}

type Composite = Exclude<Slot, Primitive>

export function is<K extends Composite['kind']>(slot: Slot, kind: K): slot is Extract<Composite, { kind: K }> {
  return !isPrimitive(slot) && slot.kind === kind
}

/** Tells whether a value is a string, even one with unknown parts. */
export function isText(value: Value): value is MaybeText {
  return typeof value === 'string' || is(value, 'partial')
}

export function force(slot: Slot): Value {
  return is(slot, 'deferred') ? slot.get() : slot
}

export function likely(value: Value): Value {
  return is(value, 'unknown') && value.likely !== undefined ? likely(value.likely) : value
}

/** Lists the values that assignments may have left, the likely one first. */
export function possibleValues(value: Value): Value[] {
  if (!is(value, 'unknown') || value.likely === undefined) return [value]
  return [value.likely, value.otherwise].flatMap((each) => (each === undefined ? [] : possibleValues(each)))
}

/** Gives undefined where the answer cannot be known. */
export function truthOf(value: Value): boolean | undefined {
  if (isPrimitive(value)) return Boolean(value)
  if (value.kind === 'partial') return value.pieces.some(Boolean) || undefined
  return value.kind === 'unknown' ? undefined : true
}

export function textOf(value: Value): MaybeText {
  if (isPrimitive(value)) return String(value)
  if (value.kind === 'regex') return concat(['/', value.source, `/${value.flags}`])
  if (value.kind === 'list') return join(value, ',')
  return value.kind === 'partial' ? value : ANY_TEXT
}

/** A longer text is unknown. */
const MAX_TEXT_LENGTH = 100_000

export function concat(values: readonly Value[]): MaybeText {
  const pieces = ['']
  let length = 0

  for (const value of values) {
    for (const [index, piece] of piecesOf(textOf(value)).entries()) {
      length += piece.length + 1
      if (length > MAX_TEXT_LENGTH) return ANY_TEXT

      // Two unknown parts side by side are one.
      if (index === 0 || (pieces.length > 1 && pieces.at(-1) === '')) pieces[pieces.length - 1] += piece
      else pieces.push(piece)
    }
  }

  return fromPieces(pieces)
}

export function join(values: List, separator: Value): MaybeText {
  if (values.doubtful) return ANY_TEXT
  return concat(values.items.flatMap((item, index) => (index ? [separator, item ?? ''] : [item ?? ''])))
}

/** Gives what is known of a value that is one of two. The first is the likely one. */
export function either(usual: Value, other: Value): Value {
  if (usual === other || other === undefined) return usual
  if (usual === undefined) return other
  if (!is(usual, 'unknown') || usual.likely !== undefined) return { ...unknown(usual), otherwise: other }
  if (!is(other, 'unknown')) return unknown(other)

  // Of `it` and `it.skip`, the plain one says less that may be wrong.
  const isOtherPlainer = other.path.length > 0 && other.path.length < usual.path.length
  return isOtherPlainer ? other : usual
}

export function fromData(data: unknown): Value {
  if (data === null || typeof data !== 'object') return data as Primitive
  if (Array.isArray(data)) return list(data.map(fromData))
  return struct(Object.entries(data).map(([key, value]) => [key, deferred(() => fromData(value))]))
}

/** Gives the items of a list. Of anything else, it gives one unknown item that stands for them all. */
export function itemsOf(value: Value): List {
  return is(value, 'list') ? value : list([unknown()], true)
}
