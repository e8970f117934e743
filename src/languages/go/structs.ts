/** Keeps track of the types of structs, so that a method is found by the value that it is called on. */

import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Module } from '../../evaluate/modules.js'
import { absolutePath } from '../../evaluate/paths.js'
import type { Closure, Native, Site, Struct, Unknown, Value } from '../../evaluate/values.js'
import { force, is, likely, list, native, struct, unknown, unknownNamed } from '../../evaluate/values.js'
import { goMethodKey } from './lowering.js'

/** A struct type of the project. Calling it makes a value from the elements of a literal. */
interface StructType extends Native {
  typeName: string
  folder: string
  /** The type of each field. */
  fieldTypes: Struct
  embedded: string[]
}

interface Instance extends Struct {
  type: StructType
}

/** What a value has no field for, and so may be one of its methods. */
interface MethodValue extends Unknown {
  receiver: Value
}

export interface BoundMethod {
  closure: Closure
  receiver: Value
}

function isStructType(value: Value): value is StructType {
  return is(value, 'native') && 'typeName' in value
}

function isInstance(value: Value): value is Instance {
  return is(value, 'struct') && 'type' in value
}

function makeInstance(type: StructType, elements: Value): Instance {
  if (is(elements, 'struct')) return { ...elements, type }

  const names = [...type.fieldTypes.fields.keys()]
  const items = is(elements, 'list') ? elements.items : []
  return { ...struct(items.map((item, index) => [names[index] ?? '', item])), type }
}

export function declareType([name, fieldTypes, ...embedded]: Value[], { file }: Site): Value {
  const type: StructType = {
    ...native(([elements]) => makeInstance(type, elements)),
    typeName: String(name),
    folder: posix.dirname(file.path),
    fieldTypes: is(fieldTypes, 'struct') ? fieldTypes : struct(),
    embedded: embedded.map(String),
  }
  return type
}

/** The value of another module's type is not known, but its origin is. */
function zeroOf(type: Value): Value {
  if (isStructType(type)) return makeInstance(type, undefined)
  return is(type, 'unknown') && type.module !== undefined ? type : unknown()
}

/** An embedded file system stands for the folder of its declaration. */
export function makeZero([type]: Value[], site: Site, evaluator: Evaluator): Value {
  if (!is(type, 'unknown') || type.module === undefined) return zeroOf(type)
  if (type.module === 'embed') return absolutePath(evaluator.modules.sources.workspace, posix.dirname(site.file.path))

  // Only the framework knows what a struct of its runner starts with.
  if (!evaluator.host.isRunner(type.module)) return type
  return evaluator.call(type, [list([])], { ...site, syntax: { ...site.syntax, constructs: true } })
}

export function copyStruct([value]: Value[]): Value {
  const isCopied = is(value, 'struct') && !isInstance(value) && !value.lookup
  return isCopied ? { ...value, fields: new Map(value.fields) } : value
}

/** Lists a value and all that it embeds, nearest first. */
function listWithEmbedded(value: Instance, evaluator: Evaluator): Value[] {
  const found: Value[] = [value]
  const types = new Set<StructType>()
  for (const part of found) {
    if (!isInstance(part) || types.has(part.type)) continue
    types.add(part.type)
    found.push(...part.type.embedded.map((name) => likely(evaluator.member(part, name))))
  }
  return found
}

function findField(owner: Instance, key: string): Value {
  if (!owner.fields.has(key)) owner.fields.set(key, zeroOf(force(owner.type.fieldTypes.fields.get(key))))
  return force(owner.fields.get(key))
}

/** Gives a field that was never set, one of an embedded struct, or else a method. */
export function findAbsentMember(value: Value, key: string, evaluator: Evaluator): Value {
  const method: MethodValue = { ...unknownNamed(key), receiver: value }
  if (!isInstance(value)) return method

  const declaresKey = (part: Value): part is Instance => isInstance(part) && part.type.fieldTypes.fields.has(key)
  const owner = declaresKey(value) ? value : listWithEmbedded(value, evaluator).find(declaresKey)
  return owner ? findField(owner, key) : method
}

/** Gives the value that a method is called on, where that is known. */
export function receiverOf(callee: Unknown): Value {
  const usual = likely(callee)
  const isDirect = is(usual, 'unknown') && 'receiver' in usual && usual.path.length === 1
  return isDirect ? (usual as MethodValue).receiver : undefined
}

/** Without a type, it finds the methods of that name of all types. */
function findDeclared(modules: Module[], name: string, type?: string): Closure[] {
  const fits = (key: string): boolean => (type ? key === goMethodKey(name, type) : key.endsWith(goMethodKey(name, '')))
  return modules
    .flatMap(({ scope }) =>
      [...scope.variables.keys()].filter(fits).map((key) => force(scope.variables.get(key)?.slot)),
    )
    .filter((value) => is(value, 'closure'))
}

function findOwnMethod({ type }: Instance, name: string, { modules }: Evaluator): Closure | undefined {
  const { workspace } = modules.sources
  const files = workspace
    .entries(type.folder)
    .map((entry) => posix.join(type.folder, entry.name))
    .filter((file) => file.endsWith('.go') && workspace.textOf(file).includes(`) ${name}(`))

  for (const file of files) modules.load(file)
  const loaded = files.flatMap((file) => modules.moduleOf(file) ?? [])
  return findDeclared(loaded, name, type.typeName)[0]
}

/** Finds a method by the type of its receiver. It gives nothing where that type is not one of the project's. */
export function findTypedMethod(callee: Unknown, evaluator: Evaluator): BoundMethod | undefined {
  const value = receiverOf(callee)
  if (!isInstance(value)) return undefined

  for (const receiver of listWithEmbedded(value, evaluator)) {
    const closure = isInstance(receiver) && findOwnMethod(receiver, callee.path.at(-1) ?? '', evaluator)
    if (closure) return { closure, receiver }
  }
  return undefined
}

/** Where the type is not known, a method is found by its name. Those in the package of `site` hide all others. */
export function findGoMethods(callee: Unknown, site: Site, evaluator: Evaluator): BoundMethod[] {
  const typed = findTypedMethod(callee, evaluator)
  if (typed) return [typed]

  const receiver = receiverOf(callee)
  const isBareName = receiver === undefined && callee.path.length === 1 && site.syntax.callee?.kind === 'name'
  if (callee.module !== undefined || isInstance(receiver) || isBareName) return []

  // A method that calls one of its own name hands the work on to another type.
  const named = findDeclared(evaluator.modules.all(), callee.path.at(-1) ?? '').filter(
    ({ syntax }) => !evaluator.stack.some(({ closure }) => closure.syntax === syntax),
  )
  const inPackage = named.filter(({ scope }) => posix.dirname(scope.file.path) === posix.dirname(site.file.path))
  return (inPackage.length > 0 ? inPackage : named).map((closure) => ({ closure, receiver: receiver ?? unknown() }))
}
