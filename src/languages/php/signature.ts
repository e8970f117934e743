import type { HandlerParameter } from '../../model/definition.js'
import { field } from '../../syntax/lowering.js'
import { describeParameter } from '../../syntax/parameters.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'

/** A name is given without its dollar sign, as in a named argument. */
export function readPhpSignature(node: Node): HandlerParameter[] {
  return partsOf(field(node, 'parameters')).map((parameter) =>
    describeParameter(field(parameter, 'name')?.text.replace(/^&?\s*\$/, ''), {
      type: field(parameter, 'type')?.text,
      optional: field(parameter, 'default_value') !== undefined,
      rest: parameter.type === 'variadic_parameter',
    }),
  )
}
