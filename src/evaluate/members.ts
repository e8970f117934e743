/** Reads and writes the members of values, and finds what a name stands for. */
import type { Evaluator } from './evaluator.js'
import type { LexicalScope } from './scope.js'
import {
  type ClassValue,
  either,
  force,
  is,
  isPrimitive,
  type List,
  type Slot,
  type Struct,
  unknown,
  unknownNamed,
  type Value,
} from './values.js'

const ABSENT = Symbol('absent')

type Found = Value | typeof ABSENT

/** One search for a member. `visited` ends it where values inherit from each other. */
interface Search {
  key: string
  evaluator: Evaluator
  visited: Set<Value>
  /** The name stands where only a type or a variable can, so a method of that name does not hide those. */
  skipsMethods?: boolean
}

function lookUpInClass(owner: ClassValue, search: Search): Found {
  const method = owner.syntax.sharesScope && !search.skipsMethods ? owner.methods.get(search.key) : undefined
  return method?.closure ?? lookUpInAny([owner.parent, ...owner.mixins()], search)
}

function lookUpInStruct(value: Struct, search: Search): Found {
  const { key, evaluator } = search
  if (value.lookup) return value.lookup(key) ?? ABSENT

  let ancestor: Value = value.instanceOf
  for (; is(ancestor, 'class'); ancestor = ancestor.parent) {
    const method = ancestor.methods.get(key)
    if (!method) continue
    if (method.member.role !== 'getter') return method.closure
    return evaluator.call(method.closure, [], { file: ancestor.scope.file, syntax: method.member }, value)
  }

  // The loop has stopped at the first ancestor that is not known, if there is one.
  const inherited = value.instanceOf?.syntax.sharesScope ? value.instanceOf : ancestor
  return lookUpInAny([...(value.fallbacks ?? []), inherited], search)
}

function lookUp(value: Value, search: Search): Found {
  const { key, evaluator, visited } = search
  if (isPrimitive(value) || visited.has(value)) return ABSENT
  visited.add(value)

  if (value.kind === 'unknown') {
    const guess = value.likely === undefined ? undefined : memberOf(value.likely, key, evaluator)
    return { ...value, path: [...value.path, key], likely: guess, otherwise: undefined }
  }

  if ('fields' in value && value.fields?.has(key)) return force(value.fields.get(key))
  if (value.kind === 'class') return lookUpInClass(value, search)
  return value.kind === 'struct' ? lookUpInStruct(value, search) : ABSENT
}

/** An unknown source has every field, so it answers only when no other does. */
function lookUpInAny(sources: Slot[], search: Search): Found {
  let answer: Found = ABSENT
  for (const source of sources) {
    const found = lookUp(force(source), search)
    if (found === ABSENT) continue
    if (!is(found, 'unknown')) return found
    if (answer === ABSENT || !is(force(source), 'unknown')) answer = found
  }
  return answer
}

export function memberOf(value: Value, key: string, evaluator: Evaluator): Value {
  evaluator.tick()
  const found = lookUp(value, { key, evaluator, visited: new Set() })
  return found === ABSENT ? evaluator.runtime.builtInMember(value, key, evaluator) : found
}

function declares(source: Value, name: string): boolean {
  return (is(source, 'struct') || is(source, 'class')) && source.fields.has(name)
}

/** That a name may come from a wildcard import, or from a parent that is not known, says nothing about it. */
function isMereGuess(value: Value, name: string, { opened }: LexicalScope): boolean {
  return is(value, 'unknown') && value.path.at(-1) === name && !opened.some((source) => declares(force(source), name))
}

/** Gives undefined where nothing in sight has the name. */
export function lookUpName(name: string, innermost: LexicalScope, evaluator: Evaluator, skipsMethods = false): Value {
  for (let scope: LexicalScope | undefined = innermost; scope; scope = scope.parent) {
    const variable = scope.variables.get(name)
    if (variable) return force(variable.slot)
    if (scope.opened.length === 0) continue

    const found = lookUpInAny(scope.opened, { key: name, evaluator, visited: new Set(), skipsMethods })
    if (found !== ABSENT && !isMereGuess(found, name, scope)) return found
  }
  return undefined
}

/** A name that nothing declares is an unknown global. */
export function valueOfName(name: string, scope: LexicalScope, evaluator: Evaluator, skipsMethods = false): Value {
  const value = lookUpName(name, scope, evaluator, skipsMethods)
  return value === undefined && !scope.find(name) ? unknownNamed(name) : value
}

function setItem(owner: List, key: Value, item: Value, evaluator: Evaluator): void {
  if (typeof key === 'number' && key <= owner.items.length && evaluator.conditionDepth === 0) {
    owner.items[key] = item
  } else {
    owner.items = [...owner.items, item]
    owner.doubtful = true
  }
}

function setField(fields: Map<string, Slot>, name: string, slot: Slot, evaluator: Evaluator): void {
  const mayKeepOld = evaluator.conditionDepth > 0 && fields.has(name) && name !== evaluator.runtime.alwaysAssignedField
  fields.set(name, mayKeepOld ? either(force(fields.get(name)), force(slot)) : slot)
}

export function setMember(owner: Value, key: Value, slot: Slot, evaluator: Evaluator): void {
  if (isPrimitive(owner)) return

  if (owner.kind === 'list') setItem(owner, key, force(slot), evaluator)
  else if (!isPrimitive(key)) {
    // After a write to an unknown key, the record may have any field.
    if (owner.kind === 'struct') addFallbacks(owner, [unknown()])
  } else if ('fields' in owner && owner.fields) setField(owner.fields, String(key), slot, evaluator)
}

/** The list is replaced, not changed, since copies of the record share it. */
export function addFallbacks(record: Struct, fallbacks: Slot[]): void {
  record.fallbacks = [...(record.fallbacks ?? []), ...fallbacks]
}

export function copyFields(from: Value, to: Struct): void {
  if (is(from, 'unknown')) addFallbacks(to, [from])
  if (!is(from, 'struct')) return

  for (const [key, slot] of from.fields) to.fields.set(key, slot)
  if (from.fallbacks) addFallbacks(to, from.fallbacks)
}
