/** Asks the syntax of Java and Kotlin what reflection would show of a class or a method. */
import { childOf, childrenOf, field } from '../../../syntax/lowering.js'
import { ancestorsOf, hasToken, type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { simpleNameOf } from '../../shared/typed-methods.js'

const KOTLIN_FUNCTION = 'function_declaration'

export function listModifiers(node: Node): string[] {
  const all = childOf(node, 'modifiers')?.children ?? []
  return all.filter(({ type }) => !type.endsWith('annotation')).map(({ text }) => text)
}

export function listAnnotationNames(node: Node): string[] {
  const annotations = childrenOf(childOf(node, 'modifiers'), 'annotation', 'marker_annotation')
  return annotations.map(({ text }) => simpleNameOf(text.slice('@'.length).replace(/\(.*/s, '')))
}

export function isInterface(node: Node): boolean {
  return node.type === 'interface_declaration' || hasToken(node, 'interface')
}

/** What an interface of Java declares is public without saying so, and so is all of Kotlin. */
export function isPublic(node: Node, isKotlin: boolean): boolean {
  const modifiers = listModifiers(node)
  if (modifiers.includes('private') || modifiers.includes('protected')) return false
  return isKotlin || modifiers.includes('public') || node.parent?.type === 'interface_body'
}

/** An inner class needs an instance of the class around it. */
export function isInnerClass(node: Node, isKotlin: boolean): boolean {
  const modifiers = listModifiers(node)
  if (isKotlin) return modifiers.includes('inner')
  return node.type === 'class_declaration' && node.parent?.type === 'class_body' && !modifiers.includes('static')
}

export function findCompanion(method: Node): Node | undefined {
  return ancestorsOf(method)
    .slice(0, 3)
    .find(({ type }) => type === 'companion_object')
}

export function isStatic(method: Node): boolean {
  if (method.type !== KOTLIN_FUNCTION) return listModifiers(method).includes('static')
  return method.parent?.type === 'source_file' || listAnnotationNames(method).includes('JvmStatic')
}

/** Kotlin's compiler adds a parameter to a suspending function and to an extension, and copies one with overloads. */
export function hasHiddenParameters(method: Node): boolean {
  if (method.type !== KOTLIN_FUNCTION) return false
  return (
    listModifiers(method).includes('suspend') ||
    hasToken(method, '.') ||
    listAnnotationNames(method).includes('JvmOverloads')
  )
}

/** It is undefined where Kotlin infers the type. */
export function readReturnType(method: Node): string | undefined {
  if (method.type !== KOTLIN_FUNCTION) return field(method, 'type')?.text

  const written = childOf(method, 'function_value_parameters')?.nextNamedSibling
  if (written?.type.endsWith('_type')) return written.text
  return childOf(childOf(method, 'function_body'), 'block') ? 'Unit' : undefined
}

/** Lists the statements of a method or a lambda. A body that is an expression counts as one. */
export function listStatements(node: Node): Node[] {
  if (node.type === 'lambda_literal') return partsOf(node).filter(({ type }) => type !== 'lambda_parameters')

  const body = field(node, 'body') ?? partsOf(childOf(node, 'function_body'))[0]
  if (!body) return []
  return body.type === 'block' ? partsOf(body) : [body]
}

/** It is undefined for a type that is no enum. */
export function listEnumConstants(node: Node): string[] | undefined {
  if (node.type !== 'enum_declaration' && !listModifiers(node).includes('enum')) return undefined

  const constants = childrenOf(childOf(node, 'enum_body', 'enum_class_body'), 'enum_constant', 'enum_entry')
  return constants.map((constant) => childOf(constant, 'identifier')?.text.replaceAll('`', '') ?? '')
}

export interface Constructor {
  isPublic: boolean
  needsArguments: boolean
}

function listJavaConstructors(node: Node): Constructor[] {
  const written = childrenOf(field(node, 'body'), 'constructor_declaration').map((declaration) => ({
    isPublic: isPublic(declaration, false),
    needsArguments: partsOf(field(declaration, 'parameters')).length > 0,
  }))
  if (written.length > 0 && node.type !== 'record_declaration') return written
  return [
    ...written,
    { isPublic: isPublic(node, false), needsArguments: partsOf(field(node, 'parameters')).length > 0 },
  ]
}

/** Kotlin adds a constructor without arguments where each parameter has a default. */
function listKotlinConstructors(node: Node): Constructor[] {
  if (node.type === 'object_declaration') return [{ isPublic: false, needsArguments: false }]

  const declarations = [
    ...childrenOf(node, 'primary_constructor'),
    ...childrenOf(childOf(node, 'class_body'), 'secondary_constructor'),
  ]
  const written = declarations.map((declaration) => {
    const list = childOf(declaration, 'class_parameters', 'function_value_parameters')
    const parameters = childrenOf(list, 'class_parameter', 'parameter')
    const hasDefault = (parameter: Node): boolean => hasToken(parameter, '=') || parameter.nextSibling?.type === '='
    return { isPublic: isPublic(declaration, true), needsArguments: !parameters.every(hasDefault) }
  })
  return written.length > 0 ? written : [{ isPublic: true, needsArguments: false }]
}

/** It is undefined where an annotation may add one, as those of Lombok do. */
export function listConstructors(node: Node, isKotlin: boolean): Constructor[] | undefined {
  if (listAnnotationNames(node).some((name) => !/^(SuppressWarnings|Suppress|Deprecated|Slf4j)$/.test(name)))
    return undefined
  return isKotlin ? listKotlinConstructors(node) : listJavaConstructors(node)
}
