import type { HandlerParameter } from '../../model/definition.js'
import { field } from '../../syntax/lowering.js'
import { describeParameter } from '../../syntax/parameters.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'

function describeRustParameter(node: Node): HandlerParameter {
  // A parameter of a closure may be a bare pattern.
  if (node.type !== 'parameter') return describeParameter(node.text)
  return describeParameter(field(node, 'pattern')?.text, { type: field(node, 'type')?.text })
}

export function readRustSignature(node: Node): HandlerParameter[] {
  return partsOf(field(node, 'parameters'))
    .filter(({ type }) => type !== 'attribute_item' && type !== 'self_parameter')
    .map(describeRustParameter)
}
