import type { ClassSyntax } from '../syntax/syntax.js'
import { once } from '../util/collections.js'
import type { Evaluator } from './evaluator.js'
import { evaluate } from './expressions.js'
import { LexicalScope } from './scope.js'
import {
  type ClassValue,
  deferred,
  either,
  force,
  is,
  isPrimitive,
  lazily,
  native,
  type Site,
  type Slot,
  type Struct,
  struct,
  unknown,
  type Value,
} from './values.js'

const ABSENT = Symbol('absent')

function lookUp(value: Value, key: string, evaluator: Evaluator, visited: Set<Value>): Value | typeof ABSENT {
  if (isPrimitive(value) || visited.has(value)) return ABSENT
  visited.add(value)
  if (value.kind === 'unknown') {
    const guess = value.likely === undefined ? undefined : memberOf(value.likely, key, evaluator)
    return { ...value, path: [...value.path, key], likely: guess }
  }
  if (!('fields' in value) || !value.fields) return ABSENT
  if (value.fields.has(key)) return force(value.fields.get(key))
  if (value.kind === 'closure' || value.kind === 'native') return ABSENT
  if (value.kind === 'class')
    return (
      (value.syntax.sharesScope ? value.methods.get(key)?.closure : undefined) ??
      firstOf([value.parent, ...value.mixins()], key, evaluator, visited)
    )
  if (value.lookup) return value.lookup(key) ?? ABSENT
  let owner: Value = value.instanceOf
  for (; is(owner, 'class'); owner = owner.parent) {
    const { closure, member } = owner.methods.get(key) ?? {}
    if (!closure || !member) continue
    return member.role === 'getter'
      ? evaluator.call(closure, [], { file: owner.scope.file, syntax: member }, value)
      : closure
  }
  return firstOf(
    [...(value.fallbacks ?? []), value.instanceOf?.syntax.sharesScope ? value.instanceOf : owner],
    key,
    evaluator,
    visited,
  )
}

/** An unknown source has every field, so it answers only when no other does. */
function firstOf(sources: Slot[], key: string, evaluator: Evaluator, visited: Set<Value>): Value | typeof ABSENT {
  let answer: Value | typeof ABSENT = ABSENT
  for (const source of sources) {
    const found = lookUp(force(source), key, evaluator, visited)
    if (found !== ABSENT && !is(found, 'unknown')) return found
    if (answer === ABSENT || (found !== ABSENT && !is(force(source), 'unknown'))) answer = found
  }
  return answer
}

export function valueOfName(name: string, scope: LexicalScope, evaluator: Evaluator): Value {
  const value = lookUpName(name, scope, evaluator)
  return value === undefined && !scope.find(name) ? { kind: 'unknown', path: [name] } : value
}

/** Undefined where nothing in sight has the name. */
export function lookUpName(name: string, scope: LexicalScope, evaluator: Evaluator): Value {
  for (let each: LexicalScope | undefined = scope; each; each = each.parent) {
    const variable = each.variables.get(name)
    if (variable) return force(variable.slot)
    if (each.opened.length === 0) continue
    const found = firstOf(each.opened, name, evaluator, new Set())
    // That a name may come from a wildcard import, or from a parent that is not known, says nothing about it.
    const isGuess = (value: Value): boolean =>
      is(value, 'unknown') && value.path.at(-1) === name && !each.opened.some((source) => declares(force(source), name))
    if (found !== ABSENT && !isGuess(found)) return found
  }
  return undefined
}

function declares(source: Value, name: string): boolean {
  return (is(source, 'struct') || is(source, 'class')) && source.fields.has(name)
}

export function memberOf(value: Value, key: string, evaluator: Evaluator): Value {
  evaluator.tick()
  const found = lookUp(value, key, evaluator, new Set())
  return found === ABSENT ? evaluator.runtime.builtInMember(value, key, evaluator) : found
}

export function setMember(owner: Value, key: Value, slot: Slot, evaluator: Evaluator): void {
  if (is(owner, 'list')) {
    if (typeof key === 'number' && key <= owner.items.length && evaluator.conditionDepth === 0)
      owner.items[key] = force(slot)
    else Object.assign(owner, { items: [...owner.items, force(slot)], doubtful: true })
  } else if (isPrimitive(owner) || !('fields' in owner) || !owner.fields) return
  else if (isPrimitive(key)) {
    const name = String(key)
    // Replacing `module.exports` under a condition is the usual way to write a module for several loaders.
    const merges = evaluator.conditionDepth > 0 && owner.fields.has(name) && name !== 'exports'
    owner.fields.set(name, merges ? either(force(owner.fields.get(name)), force(slot)) : slot)
  } else if (owner.kind === 'struct') owner.fallbacks = [...(owner.fallbacks ?? []), unknown()]
}

export function copyFields(from: Value, to: Struct): void {
  if (is(from, 'struct')) for (const [key, slot] of from.fields) to.fields.set(key, slot)
  const more = is(from, 'struct') ? from.fallbacks : is(from, 'unknown') ? [from] : undefined
  if (more) to.fallbacks = [...(to.fallbacks ?? []), ...more]
}

export function defineClass(syntax: ClassSyntax, outer: LexicalScope, evaluator: Evaluator): ClassValue {
  const scope = new LexicalScope(outer.file, outer)
  const parent = syntax.parent && evaluate(syntax.parent, outer, evaluator)
  const mixins = once(() => (syntax.mixins ?? []).map((mixin) => evaluate(mixin, outer, evaluator)))
  const owner: ClassValue = { kind: 'class', syntax, scope, parent, mixins, fields: new Map(), methods: new Map() }
  if (syntax.sharesScope) scope.opened.push(owner)
  scope.define(syntax.name, owner)
  scope.define('this', owner)
  for (const member of syntax.members) {
    if (member.role === 'field' && !member.isStatic) continue
    const key = String(evaluate(member.key, scope, evaluator))
    if (syntax.sharesScope && member.role === 'field') {
      owner.fields.set(
        key,
        lazily(() => evaluate(member.value, scope, evaluator)),
      )
      continue
    }
    const value = evaluate(member.value, scope, evaluator)
    const get = (): Value => evaluator.call(value, [], { file: scope.file, syntax: member }, owner)
    if (member.isStatic) owner.fields.set(key, member.role === 'getter' ? deferred(get) : value)
    else if (is(value, 'closure')) owner.methods.set(key, { closure: value, member })
  }
  for (const { key, value } of syntax.members)
    if (value.kind === 'class' && key.kind === 'literal') force(owner.fields.get(String(key.value)))
  const before = evaluator.decorating
  try {
    for (const member of [undefined, ...syntax.members]) {
      evaluator.decorating = { owner, member }
      for (const decorator of (member ?? syntax).decorators) evaluate(decorator, scope, evaluator)
    }
  } finally {
    evaluator.decorating = before
  }
  return owner
}

function construct(owner: ClassValue, self: Struct, args: Value[], site: Site, evaluator: Evaluator): void {
  const scope = new LexicalScope(owner.scope.file, owner.scope)
  const initialize = (parentArgs: Value[]): undefined => {
    if (is(owner.parent, 'class')) construct(owner.parent, self, parentArgs, site, evaluator)
    else if (is(owner.parent, 'unknown') && evaluator.host.isRunner(owner.parent.module ?? '')) {
      // Only the framework knows what a class of the runner gives its instances.
      const base = evaluator.call(owner.parent, parentArgs, site)
      if (is(base, 'struct')) copyFields(base, self)
    }
    for (const { role, isStatic, key, value } of owner.syntax.members) {
      if (role === 'field' && !isStatic)
        self.fields.set(String(evaluate(key, scope, evaluator)), evaluate(value, scope, evaluator))
    }
  }
  scope.define('this', self)
  scope.define('super', native(initialize))
  const own = owner.methods.get('constructor')?.closure
  if (!own || owner.parent === undefined) initialize(args)
  if (own) evaluator.call({ ...own, scope }, args, site, self)
}

export function instantiate(owner: ClassValue, args: Value[], site: Site, evaluator: Evaluator): Struct {
  const self: Struct = { ...struct(), instanceOf: owner }
  construct(owner, self, args, site, evaluator)
  return self
}
