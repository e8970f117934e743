import { argument } from '../../../evaluate/arguments.js'
import { handlerOfMember } from '../../../evaluate/handlers.js'
import type { Call, ClassValue, Value } from '../../../evaluate/values.js'
import type { Problem } from '../../../model/problem.js'
import type { Member } from '../../../syntax/syntax.js'
import type { Node } from '../../../syntax/tree-sitter.js'
import { nameOf } from '../../shared/class-tests.js'
import { refuseTags } from '../../shared/javascript/tag-expressions.js'
import { simpleNameOf } from '../../shared/typed-methods.js'
import { FIRST_WITH_CHECKED_HOOKS, FIRST_WITH_VOID_HOOKS, isAtLeast } from '../versions.js'
import { findCompanion, hasHiddenParameters, isStatic, listModifiers, readReturnType } from './declarations.js'
import { type GlueClasses, HOOK, isAbstract, isInstantiable, isPublicIn, nodeOf } from './glue-classes.js'
import { explainHidden } from './visibility.js'

/** See https://github.com/cucumber/cucumber-jvm/tree/v7.34.7/cucumber-java/src/main/java/io/cucumber/java */

const STOPS = 'so Cucumber would stop before the first scenario'
const NO_RESULT = /^(void|Void|Unit|Nothing)$/
const ANY_TYPE = /^(Object|Any)$/

/** What a hook may take, in this order. Only newer versions hand over the step. */
function listAllowedTypes(hook: string): string[] {
  if (hook.endsWith('All')) return []
  return hook.endsWith('Step') ? ['Scenario', 'Step'] : ['Scenario']
}

export function findInvalidTags({ file, syntax }: Call, tags: Value): Problem[] {
  const message = typeof tags === 'string' && refuseTags(tags, 'Cucumber')
  return message ? [{ kind: 'loadFailure', range: file.rangeOf(syntax), message }] : []
}

/** Kotlin leaves a function of a companion object on the companion's class too, where it is not static. */
function explainNotStatic(hook: string, method: Node): string | undefined {
  const companion = findCompanion(method)
  if (companion && !listModifiers(companion).includes('private'))
    return `A @${hook} hook in a companion object is not static, ${STOPS}. Move the function out of its class.`
  if (isStatic(method)) return undefined

  const cure = method.type === 'method_declaration' ? 'Make the method static.' : 'Move the function out of its class.'
  return `This @${hook} hook is not static, ${STOPS}. ${cure}`
}

function explainHook(hook: string, method: Node, types: string[], version: number | undefined): string | undefined {
  const allowed = listAllowedTypes(hook)
  const isAllowed = (type: string, index: number): boolean =>
    index < allowed.length && (ANY_TYPE.test(type) || type === allowed[index])
  if (!types.every(isAllowed)) {
    const most = allowed.length > 0 ? `only a ${allowed.join(' and a ')}` : 'no parameter'
    return `A @${hook} hook may take ${most}, ${STOPS}. Change the parameters.`
  }

  const result = readReturnType(method)
  const wantsVoid = hook.endsWith('All') || (version !== undefined && version >= FIRST_WITH_VOID_HOOKS)
  if (wantsVoid && result !== undefined && !NO_RESULT.test(result))
    return `This @${hook} hook returns a value, ${STOPS}. Let it return nothing.`
  return hook.endsWith('All') ? explainNotStatic(hook, method) : undefined
}

function explainParameterType(method: Node, types: string[]): string | undefined {
  const takesText = types.length > 0 && types.every((type) => /^(String|Array)\b/.test(type))
  if (takesText && !NO_RESULT.test(readReturnType(method) ?? '')) return undefined
  return `A @ParameterType method must take strings and return a value, ${STOPS}. Change its signature.`
}

/** Kotlin may give a type another name. */
function mayRenameTypes({ scope: { file } }: ClassValue): boolean {
  return file.root.children.some(
    (node) => node.type === 'type_alias' || (node.type === 'import' && /\sas\s/.test(node.text)),
  )
}

function judgeAnnotation(call: Call, owner: ClassValue, member: Member, classes: GlueClasses): Problem[] {
  const { file } = owner.scope
  const method = nodeOf(owner, member)
  const version = classes.versionOf(owner)
  if (!method || !isAtLeast(FIRST_WITH_CHECKED_HOOKS, version, file)) return []
  if (hasHiddenParameters(method) || mayRenameTypes(owner)) return []

  const parameters = handlerOfMember(file, member)?.parameters ?? []
  const types = parameters.map(({ type = '' }) => simpleNameOf(type.replace(/\?$/, '')))
  const isHook = HOOK.test(call.name)
  const message = isHook ? explainHook(call.name, method, types, version) : explainParameterType(method, types)

  if (message) return [{ kind: 'loadFailure', range: file.rangeOf(call.syntax), message }]
  return isHook ? findInvalidTags(call, argument(call, 0, 'value', classes.evaluator)) : []
}

function judgeMember(owner: ClassValue, member: Member, classes: GlueClasses): Problem[] {
  const calls = classes.glueOn(member).filter(({ name }) => HOOK.test(name) || name === 'ParameterType')
  if (calls.length === 0 || isAbstract(owner)) return []
  if (isInstantiable(owner) && isPublicIn(owner, member))
    return calls.flatMap((call) => judgeAnnotation(call, owner, member, classes))

  const hook = calls.find(({ name }) => HOOK.test(name))
  const hidden = hook && explainHidden(owner, member, classes.versionOf(owner))
  if (!hook || !hidden) return []

  const message = `Cucumber never runs the hook ${nameOf(member)}, since ${hidden.reason}. Declare it as a public method of a public class.`
  return [
    { kind: 'droppedTest', range: hook.file.rangeOf(hook.syntax), message, isTolerated: true, repairs: hidden.repairs },
  ]
}

/** Finds the hooks and parameter types that Cucumber refuses or passes over. */
export function findInvalidHooks(classes: GlueClasses): Problem[] {
  return classes.all.flatMap((owner) => owner.syntax.members.flatMap((member) => judgeMember(owner, member, classes)))
}
