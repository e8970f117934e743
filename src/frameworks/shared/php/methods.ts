/** Reads what the methods of a context say beside their steps, as plain data. */

import type { ClassValue } from '../../../evaluate/values.js'
import { resolveClassName } from '../../../languages/php/names.js'
import type { Handler } from '../../../model/definition.js'
import type { Range } from '../../../model/range.js'
import { field } from '../../../syntax/lowering.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Member } from '../../../syntax/syntax.js'
import { type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { getOrAdd, groupBy } from '../../../util/collections.js'
import { nameOf } from '../class-tests.js'
import { isScaffold, saysUnfinished } from '../unfinished.js'

export interface MethodFacts {
  name: string
  place: string
  /** Its body only throws Behat's PendingException, marks a test as incomplete, or says that it is not implemented. */
  stub?: 'pending' | 'incomplete' | 'failing'
}

/** Only a method with one of these words is looked at more closely. */
const MAY_BE_STUB = /pending|incomplete|implement|todo/i
const PLAIN_EXCEPTION = /^(Runtime|Logic|BadMethodCall)?Exception$|^Error$/

/** An entry goes with its class. */
const methodsOfClass = new WeakMap<ClassValue, MethodFacts[]>()

function placeOf({ file, line, column }: Range): string {
  return `${file}:${line}:${column}`
}

export function findMethodNode(file: SourceFile, { start }: Member): Node | undefined {
  return file.nodesAt(start).find(({ type }) => type === 'method_declaration')
}

function findStub(method: Node | undefined): MethodFacts['stub'] {
  const [only, ...others] = partsOf(field(method, 'body'))
  const [action] = only?.type === 'expression_statement' ? partsOf(only) : []
  if (!action || others.length > 0 || isScaffold(action.text)) return undefined
  if (field(action, 'name')?.text === 'markTestIncomplete') return 'incomplete'

  const [thrown] = action.type === 'throw_expression' ? partsOf(action) : []
  const [name, args] = thrown?.type === 'object_creation_expression' ? partsOf(thrown) : []
  const className = name ? resolveClassName(name) : ''
  if (/(^|\\)PendingException$/.test(className)) return 'pending'
  if (/\\Incomplete(TestError)?$/.test(className)) return 'incomplete'

  const words = args?.descendantsOfType('string_content')[0]?.text ?? ''
  return PLAIN_EXCEPTION.test(className) && saysUnfinished(words) ? 'failing' : undefined
}

function listMethods(owner: ClassValue): MethodFacts[] {
  const { file } = owner.scope
  return getOrAdd(methodsOfClass, owner, () =>
    owner.syntax.members.flatMap((member) => {
      if (member.value.kind !== 'function') return []

      const stub = MAY_BE_STUB.test(file.slice(member)) ? findStub(findMethodNode(file, member)) : undefined
      return { name: nameOf(member).toLowerCase(), place: placeOf(file.rangeOf(member.value)), stub }
    }),
  )
}

/**
 * Makes the function that finds the method of a definition. Each lineage is a context with all that it inherits from.
 * A method that another may override is not found, since its steps then run that other one.
 */
export function indexMethods(lineages: ClassValue[][]): (handler: Handler | undefined) => MethodFacts | undefined {
  const running = lineages.flatMap(([context, ...inherited]) => {
    const own = context ? listMethods(context) : []
    const byName = groupBy([...own, ...inherited.flatMap(listMethods)], ({ name }) => name)
    return [...own, ...[...byName.values()].filter(({ length }) => length === 1).flat()]
  })

  const byPlace = new Map(running.map((method) => [method.place, method]))
  return (handler) => handler && byPlace.get(placeOf(handler.range))
}
