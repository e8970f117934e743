import type { HandlerParameter } from '../../model/definition.js'
import { field } from '../../syntax/lowering.js'
import { describeParameter } from '../../syntax/parameters.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'

/** One declaration may name several parameters, as in `a, b int`, or none. */
function describeDeclaration(node: Node): HandlerParameter[] {
  const details = { type: field(node, 'type')?.text, rest: node.type === 'variadic_parameter_declaration' }
  const names = node.childrenForFieldName('name').filter(({ isNamed }) => isNamed)
  if (names.length === 0) return [describeParameter('', details)]
  return names.map(({ text }) => describeParameter(text, details))
}

export function readGoSignature(node: Node): HandlerParameter[] {
  return partsOf(field(node, 'parameters')).flatMap(describeDeclaration)
}
