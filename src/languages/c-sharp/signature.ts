import type { HandlerParameter } from '../../model/definition.js'
import { childrenOf, field } from '../../syntax/lowering.js'
import { describeParameter } from '../../syntax/parameters.js'
import { hasToken, type Node } from '../../syntax/tree-sitter.js'

function describeCSharpParameter(node: Node): HandlerParameter {
  const type = field(node, 'type')?.text
  return describeParameter(field(node, 'name')?.text, { type, optional: hasToken(node, '=') })
}

export function readCSharpSignature(node: Node): HandlerParameter[] {
  const list = field(node, 'parameters')
  const parameters = childrenOf(list, 'parameter').map(describeCSharpParameter)

  // The grammar has no node for a `params` array. Its name and its type are fields of the list.
  const restName = field(list, 'name')
  if (restName) parameters.push(describeParameter(restName.text, { type: field(list, 'type')?.text, rest: true }))
  return parameters
}
