/** Defines classes, and builds their instances. */
import type { ClassSyntax, Member } from '../syntax/syntax.js'
import { once } from '../util/collections.js'
import type { Evaluator } from './evaluator.js'
import { evaluate } from './expressions.js'
import { copyFields } from './members.js'
import { LexicalScope } from './scope.js'
import {
  type ClassValue,
  deferred,
  force,
  is,
  lazily,
  native,
  type Site,
  type Struct,
  struct,
  type Value,
} from './values.js'

function isInstanceField({ role, isStatic }: Member): boolean {
  return role === 'field' && !isStatic
}

function defineMember(owner: ClassValue, member: Member, evaluator: Evaluator): void {
  const { scope, syntax, fields, methods } = owner
  const key = String(evaluate(member.key, scope, evaluator))

  // Where members see each other in any order, a field may name one that comes later.
  if (syntax.sharesScope && member.role === 'field') {
    const slot = lazily(() => evaluate(member.value, scope, evaluator))
    fields.set(key, slot)
    return
  }

  const value = evaluate(member.value, scope, evaluator)
  const callGetter = (): Value => evaluator.call(value, [], { file: scope.file, syntax: member }, owner)
  if (member.isStatic) fields.set(key, member.role === 'getter' ? deferred(callGetter) : value)
  else if (is(value, 'closure')) methods.set(key, { closure: value, member })
}

/** A nested class may have decorators of its own, so it is defined even if nothing names it. */
function defineNestedClasses({ syntax, fields }: ClassValue): void {
  for (const { key, value } of syntax.members) {
    if (value.kind === 'class' && key.kind === 'literal') force(fields.get(String(key.value)))
  }
}

/** Evaluates the decorators of the class, and then those of its members. */
function applyDecorators(owner: ClassValue, evaluator: Evaluator): void {
  const before = evaluator.decorating
  try {
    for (const member of [undefined, ...owner.syntax.members]) {
      evaluator.decorating = { owner, member }
      for (const decorator of (member ?? owner.syntax).decorators) evaluate(decorator, owner.scope, evaluator)
    }
  } finally {
    evaluator.decorating = before
  }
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
    if (!isInstanceField(member)) defineMember(owner, member, evaluator)
  }
  defineNestedClasses(owner)
  applyDecorators(owner, evaluator)
  return owner
}

function constructParent({ parent }: ClassValue, self: Struct, args: Value[], site: Site, evaluator: Evaluator): void {
  if (is(parent, 'class')) {
    construct(parent, self, args, site, evaluator)
  } else if (is(parent, 'unknown') && evaluator.host.isRunner(parent.module ?? '')) {
    // Only the framework knows what a class of the runner gives its instances.
    const base = evaluator.call(parent, args, site)
    if (is(base, 'struct')) copyFields(base, self)
  }
}

function construct(owner: ClassValue, self: Struct, args: Value[], site: Site, evaluator: Evaluator): void {
  const scope = new LexicalScope(owner.scope.file, owner.scope)
  const initialize = (parentArgs: Value[]): undefined => {
    constructParent(owner, self, parentArgs, site, evaluator)
    for (const { key, value } of owner.syntax.members.filter(isInstanceField))
      self.fields.set(String(evaluate(key, scope, evaluator)), evaluate(value, scope, evaluator))
  }
  scope.define('this', self)
  scope.define('super', native(initialize))

  // The constructor of a subclass initializes the instance when it calls `super`.
  const ownConstructor = owner.methods.get('constructor')?.closure
  if (!ownConstructor || owner.parent === undefined) initialize(args)
  if (ownConstructor) evaluator.call({ ...ownConstructor, scope }, args, site, self)
}

export function instantiate(owner: ClassValue, args: Value[], site: Site, evaluator: Evaluator): Struct {
  const self: Struct = { ...struct(), instanceOf: owner }
  construct(owner, self, args, site, evaluator)
  return self
}
