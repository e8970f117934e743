import { COMMON, callIntrinsic, lowerQualifiedName } from '../../syntax/common-rules.js'
import type { Lowerer } from '../../syntax/lowering.js'
import { field } from '../../syntax/lowering.js'
import type { Expr, Stmt } from '../../syntax/syntax.js'
import { calledName, declare, literal, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { partsOf, spanOf } from '../../syntax/tree-sitter.js'

/** Lowers struct types, and the literals of structs, maps and slices. */

const NAMED_TYPES = ['type_identifier', 'qualified_type', 'generic_type']

export function declaredNames(node: Node): Node[] {
  return node.childrenForFieldName('name').filter(({ isNamed }) => isNamed)
}

/** Lowers the name of a type. A pointer is not told apart from what it points to. */
function lowerTypeName(type: Node | undefined): Expr {
  if (type?.type === 'pointer_type') return lowerTypeName(partsOf(type)[0])
  return type && NAMED_TYPES.includes(type.type) ? lowerQualifiedName(type.text.replace(/\[.*/s, '')) : UNKNOWN_SYNTAX
}

/** An embedded field has the name of its type. */
function listFields(struct: Node): { name: string; type?: Node; isEmbedded: boolean }[] {
  return partsOf(partsOf(struct)[0]).flatMap((declaration) => {
    const type = field(declaration, 'type')
    const names = declaredNames(declaration).map(({ text }) => text)
    const isEmbedded = names.length === 0
    return (isEmbedded ? [calledName(lowerTypeName(type))] : names).map((name) => ({ name, type, isEmbedded }))
  })
}

/** Gives the value of a variable that is declared without one. */
export function lowerZeroValue(type: Node): Expr {
  if (type.type === 'pointer_type') return UNKNOWN_SYNTAX
  return type.text === 'string' ? literal('') : callIntrinsic(type, '__zero', [lowerTypeName(type)])
}

/** The type of a field may be declared later, so it is looked up only when it is needed. */
export function lowerTypeSpec(node: Node, lower: Lowerer): Stmt[] {
  const name = field(node, 'name')?.text
  const struct = field(node, 'type')
  if (struct?.type !== 'struct_type') return []

  const fields = listFields(struct)
  const entries = fields.map(({ name, type }) => {
    const body: Stmt[] = [{ kind: 'return', value: lowerTypeName(type) }]
    const value = { ...lower.function(node, [], undefined), lower: () => ({ parameters: [], body }) }
    return { key: literal(name), value, getter: true }
  })
  const embedded = fields.filter(({ isEmbedded }) => isEmbedded).map(({ name }) => literal(name))
  return [declare(name, callIntrinsic(node, '__type', [literal(name), { kind: 'record', entries }, ...embedded]))]
}

/** Lowers the braces of a map, a struct or a slice. */
function lowerElements(node: Node, type: Node | undefined, lower: Lowerer): Expr {
  const elements = partsOf(node)

  if (type?.type === 'map_type' || elements.some((element) => element.type === 'keyed_element')) {
    const entries = elements.map((element) => ({
      key: type?.type === 'map_type' ? lower.field(element, 'key') : literal(field(element, 'key')?.text),
      value: lower.field(element, 'value'),
    }))
    return { kind: 'record', entries }
  }

  // Without keys, the elements of a struct fill its fields in order.
  if (type?.type !== 'struct_type') return COMMON.list(node, lower)
  const fields = listFields(type)
  const entries = elements.map((element, index) => ({
    key: literal(fields[index]?.name),
    value: lower.expression(element),
  }))
  return { kind: 'record', entries }
}

/** A literal of a named type becomes a call of that type, so that a framework hears of those of its runner. */
function lowerLiteral(node: Node, body: Node | undefined, type: Node | undefined, lower: Lowerer): Expr {
  const value = body ? lowerElements(body, type, lower) : UNKNOWN_SYNTAX
  const callee = lowerTypeName(type)
  return callee.kind === 'unknown' ? value : { kind: 'call', callee, args: [value], constructs: true, ...spanOf(node) }
}

export function lowerCompositeLiteral(node: Node, lower: Lowerer): Expr {
  return lowerLiteral(node, field(node, 'body'), field(node, 'type'), lower)
}

/** An element of a slice or a map leaves out its type, which the collection has. */
export function lowerUntypedLiteral(node: Node, lower: Lowerer): Expr {
  const holder = node.parent?.parent
  const elements = holder?.type === 'keyed_element' ? holder.parent : holder
  const collection = field(elements?.parent, 'type')
  return lowerLiteral(node, node, field(collection, 'element') ?? field(collection, 'value'), lower)
}
