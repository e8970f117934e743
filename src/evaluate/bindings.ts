import type { AssignmentTarget } from '../syntax/syntax.js'
import { once } from '../util/collections.js'
import type { Evaluator } from './evaluator.js'
import { evaluate } from './expressions.js'
import { copyFields, setMember } from './members.js'
import type { LexicalScope } from './scope.js'
import { deferred, either, force, is, list, type Slot, struct, unknown, type Value } from './values.js'

/** Gives a target its value: as new variables of `declareIn`, or else as an assignment. */
export function bind(
  target: AssignmentTarget,
  slot: Slot,
  scope: LexicalScope,
  evaluator: Evaluator,
  declareIn?: LexicalScope,
): void {
  const next = (inner: AssignmentTarget, value: Slot): void => bind(inner, value, scope, evaluator, declareIn)
  switch (target.kind) {
    case 'name': {
      const variable = declareIn ? undefined : scope.find(target.name)
      if (!variable) (declareIn ?? scope.enclosingFunction()).define(target.name, slot, evaluator.conditionDepth)
      else variable.slot = evaluator.conditionDepth > variable.doubt ? either(force(variable.slot), force(slot)) : slot
      return
    }
    case 'member':
      setMember(evaluate(target.object, scope, evaluator), evaluate(target.key, scope, evaluator), slot, evaluator)
      return
    case 'default': {
      const value = force(slot)
      next(target.target, value === undefined ? evaluate(target.fallback, scope, evaluator) : value)
      return
    }
    case 'items': {
      const source = force(slot)
      const items = is(source, 'list') && !source.doubtful ? source.items : undefined
      for (const [index, item] of target.items.entries()) {
        if (item.kind === 'rest') next(item.target, items ? list(items.slice(index)) : unknown())
        else next(item, items ? items[index] : unknown())
      }
      return
    }
    case 'fields': {
      const taken: Value[] = []
      for (const field of target.fields) {
        if (!field.key) {
          const rest = struct()
          copyFields(force(slot), rest)
          for (const key of taken) rest.fields.delete(String(key))
          next(field.target, rest)
          continue
        }
        const key = evaluate(field.key, scope, evaluator)
        const read = (): Value => (typeof key === 'string' ? evaluator.member(force(slot), key) : unknown())
        taken.push(key)
        next(field.target, is(slot, 'deferred') ? deferred(once(read)) : read())
      }
    }
  }
}

/** Binds a call's arguments, those given by name included. */
export function bindParameters(
  parameters: AssignmentTarget[],
  args: Value[],
  scope: LexicalScope,
  evaluator: Evaluator,
): void {
  const last = args.at(-1)
  const keywords = is(last, 'struct') && last.keywords ? last : undefined
  const positional = keywords ? args.slice(0, -1) : args
  for (const [index, parameter] of parameters.entries()) {
    const inner = 'target' in parameter ? parameter.target : parameter
    const byName = inner.kind === 'name' ? keywords?.fields.get(inner.name) : undefined
    if (parameter.kind === 'keywords') bind(inner, keywords ?? struct(), scope, evaluator, scope)
    else if (parameter.kind === 'rest') bind(inner, list(positional.slice(index)), scope, evaluator, scope)
    else bind(parameter, byName ?? (index < positional.length ? positional[index] : undefined), scope, evaluator, scope)
  }
}
