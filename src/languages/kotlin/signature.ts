import type { HandlerParameter } from '../../model/definition.js'
import { childOf, childrenOf } from '../../syntax/lowering.js'
import { describeParameter } from '../../syntax/parameters.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'

function describeKotlinParameter(node: Node): HandlerParameter {
  if (node.type === 'multi_variable_declaration') return describeParameter(node.text)

  // The grammar puts the modifiers and the default value beside the parameter, not inside it.
  const siblings = node.parent?.children.filter(({ type }) => !type.endsWith('comment')) ?? []
  const index = siblings.findIndex(({ id }) => id === node.id)
  const before = siblings[index - 1]
  const rest = before?.type === 'parameter_modifiers' && partsOf(before).some(({ text }) => text === 'vararg')
  const optional = siblings[index + 1]?.type === '='

  const [name, ...typeParts] = partsOf(node)
  return describeParameter(name?.text, { type: typeParts.map(({ text }) => text).join(' '), optional, rest })
}

/** The implicit `it` of a lambda is not listed, since only the compiler knows whether there is one. */
export function readKotlinSignature(node: Node): HandlerParameter[] {
  const parameters =
    node.type === 'lambda_literal'
      ? partsOf(childOf(node, 'lambda_parameters'))
      : childrenOf(childOf(node, 'function_value_parameters'), 'parameter')
  return parameters.map(describeKotlinParameter)
}
