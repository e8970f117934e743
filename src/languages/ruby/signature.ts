import type { HandlerParameter } from '../../model/definition.js'
import { field } from '../../syntax/lowering.js'
import { describeParameter } from '../../syntax/parameters.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'

/** The kinds of parameter that have a `name` field. Any other is named by its whole text. */
const NAMED_PARAMETERS: Record<string, { rest?: boolean; keywordOnly?: boolean }> = {
  optional_parameter: {},
  keyword_parameter: { keywordOnly: true },
  splat_parameter: { rest: true },
  forward_parameter: { rest: true },
  hash_splat_parameter: { rest: true, keywordOnly: true },
}

const TAKES_NO_ARGUMENT = ['block_parameter', 'hash_splat_nil']

function describeRubyParameter(node: Node): HandlerParameter {
  const details = NAMED_PARAMETERS[node.type]
  if (!details) return describeParameter(node.text)
  return describeParameter(field(node, 'name')?.text, { ...details, optional: field(node, 'value') !== undefined })
}

export function readRubySignature(node: Node): HandlerParameter[] {
  const list = field(node, 'parameters')
  const locals = list?.childrenForFieldName('locals').map(({ id }) => id) ?? []
  return partsOf(list)
    .filter(({ id, type }) => !locals.includes(id) && !TAKES_NO_ARGUMENT.includes(type))
    .map(describeRubyParameter)
}
