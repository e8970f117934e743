import type { HandlerParameter } from '../../model/definition.js'
import { childrenOf, field } from '../../syntax/lowering.js'
import { describeParameter } from '../../syntax/parameters.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'

function isStaticMethod(definition: Node): boolean {
  return childrenOf(definition, 'decorator').some((decorator) => partsOf(decorator)[0]?.text === 'staticmethod')
}

/** Tells whether Python fills the first parameter itself, with the instance or the class. */
function takesReceiver(node: Node): boolean {
  const definition = node.parent?.type === 'decorated_definition' ? node.parent : node
  const isInClass = node.type === 'function_definition' && definition.parent?.parent?.type === 'class_definition'
  return isInClass && !isStaticMethod(definition)
}

export function readPythonSignature(node: Node): HandlerParameter[] {
  const parameters: HandlerParameter[] = []
  let keywordOnly = false

  for (const parameter of partsOf(field(node, 'parameters'))) {
    if (parameter.type === 'keyword_separator') keywordOnly = true
    if (parameter.type.endsWith('_separator')) continue

    const declared = parameter.type === 'typed_parameter' ? (partsOf(parameter)[0] ?? parameter) : parameter
    const rest = declared.type.endsWith('_splat_pattern')
    const name = rest ? partsOf(declared)[0] : (field(declared, 'name') ?? declared)
    parameters.push(
      describeParameter(name?.text, {
        type: field(parameter, 'type')?.text,
        optional: field(parameter, 'value') !== undefined,
        rest,
        keywordOnly: keywordOnly || declared.type === 'dictionary_splat_pattern',
      }),
    )
    keywordOnly ||= rest
  }

  return takesReceiver(node) && !parameters[0]?.rest ? parameters.slice(1) : parameters
}
