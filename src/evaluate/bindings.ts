import type { AssignmentTarget } from '../syntax/syntax.js'
import { once } from '../util/collections.js'
import type { Evaluator } from './evaluator.js'
import { evaluate } from './expressions.js'
import { copyFields, setMember } from './members.js'
import type { LexicalScope } from './scope.js'
import { deferred, either, force, is, list, type Slot, struct, unknown, type Value } from './values.js'

type TargetOf<Kind> = Extract<AssignmentTarget, { kind: Kind }>

/** Where the names of a target are looked up, and where they are declared. Without `declareIn`, they are assigned. */
interface Binding {
  scope: LexicalScope
  evaluator: Evaluator
  declareIn?: LexicalScope
}

function bindName(name: string, slot: Slot, { scope, evaluator, declareIn }: Binding): void {
  const variable = declareIn ? undefined : scope.find(name)
  if (!variable) {
    const home = declareIn ?? scope.enclosingFunction()
    home.define(name, slot, evaluator.conditionDepth)
    return
  }

  // An assignment that may not happen leaves the old value possible too.
  const isConditional = evaluator.conditionDepth > variable.conditionDepth
  variable.slot = isConditional ? either(force(variable.slot), force(slot)) : slot
}

function bindItems(target: TargetOf<'items'>, source: Value, binding: Binding): void {
  const items = is(source, 'list') && !source.doubtful ? source.items : undefined
  for (const [index, item] of target.items.entries()) {
    if (item.kind === 'rest') bind(item.target, items ? list(items.slice(index)) : unknown(), binding)
    else bind(item, items ? items[index] : unknown(), binding)
  }
}

function copyOtherFields(source: Value, takenKeys: Value[]): Value {
  const rest = struct()
  copyFields(source, rest)
  for (const key of takenKeys) rest.fields.delete(String(key))
  return rest
}

function bindFields(target: TargetOf<'fields'>, slot: Slot, binding: Binding): void {
  const { scope, evaluator } = binding
  const takenKeys: Value[] = []

  for (const field of target.fields) {
    if (!field.key) {
      bind(field.target, copyOtherFields(force(slot), takenKeys), binding)
      continue
    }

    const key = evaluate(field.key, scope, evaluator)
    takenKeys.push(key)
    const read = (): Value => (typeof key === 'string' ? evaluator.member(force(slot), key) : unknown())
    // A module that is not loaded yet stays so until one of these fields is read.
    bind(field.target, is(slot, 'deferred') ? deferred(once(read)) : read(), binding)
  }
}

/** Gives a target its value. */
export function bind(target: AssignmentTarget, slot: Slot, binding: Binding): void {
  const { scope, evaluator } = binding
  switch (target.kind) {
    case 'name':
      bindName(target.name, slot, binding)
      break
    case 'member':
      setMember(evaluate(target.object, scope, evaluator), evaluate(target.key, scope, evaluator), slot, evaluator)
      break
    case 'default': {
      const value = force(slot)
      bind(target.target, value === undefined ? evaluate(target.fallback, scope, evaluator) : value, binding)
      break
    }
    case 'items':
      bindItems(target, force(slot), binding)
      break
    case 'fields':
      bindFields(target, slot, binding)
  }
}

/** Declares the parameters of a function with the arguments of a call, those given by name included. */
export function bindParameters(
  parameters: AssignmentTarget[],
  args: Value[],
  scope: LexicalScope,
  evaluator: Evaluator,
): void {
  const binding = { scope, evaluator, declareIn: scope }
  const last = args.at(-1)
  const keywords = is(last, 'struct') && last.keywords ? last : undefined
  const positional = keywords ? args.slice(0, -1) : args

  for (const [index, parameter] of parameters.entries()) {
    const inner = 'target' in parameter ? parameter.target : parameter
    const byName = inner.kind === 'name' ? keywords?.fields.get(inner.name) : undefined

    if (parameter.kind === 'keywords') bind(inner, keywords ?? struct(), binding)
    else if (parameter.kind === 'rest') bind(inner, list(positional.slice(index)), binding)
    else bind(parameter, byName ?? positional[index], binding)
  }
}
