import type { HandlerParameter } from '../../model/definition.js'
import { childOf, field } from '../../syntax/lowering.js'
import { describeParameter } from '../../syntax/parameters.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'

function describeJavaParameter(node: Node): HandlerParameter {
  if (node.type === 'identifier') return describeParameter(node.text)

  if (node.type === 'spread_parameter') {
    const type = partsOf(node).find((part) => part.type !== 'modifiers')
    const name = field(childOf(node, 'variable_declarator'), 'name')
    return describeParameter(name?.text, { type: type?.text, rest: true })
  }

  // The brackets of an array may follow the name, as in `int sizes[]`.
  const type = `${field(node, 'type')?.text ?? ''}${field(node, 'dimensions')?.text ?? ''}`
  return describeParameter(field(node, 'name')?.text, { type })
}

/** A lambda with one parameter needs no brackets around it. */
export function javaParameterNodes(node: Node): Node[] {
  const parameters = field(node, 'parameters')
  if (parameters?.type === 'identifier') return [parameters]
  return partsOf(parameters).filter(({ type }) => type !== 'receiver_parameter')
}

export function readJavaSignature(node: Node): HandlerParameter[] {
  return javaParameterNodes(node).map(describeJavaParameter)
}
