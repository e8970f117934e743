import { ruby } from '../../languages/ruby/index.js'
import { field } from '../../syntax/lowering.js'
import { CodeSearch } from '../../syntax/search.js'
import type { Sources } from '../../syntax/sources.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { ancestorsOf, partsOf } from '../../syntax/tree-sitter.js'
import { listRubyFiles } from '../shared/ruby/glue.js'

const MAY_DEFINE = /^[ \t]*(step|placeholder)[ (]/m

/** A `step` with a block or with the name of a method defines a step. Any other calls one. */
function isDefinition(call: Node): boolean {
  const name = field(call, 'method')?.text
  if (field(call, 'receiver') || (name !== 'step' && name !== 'placeholder')) return false
  return field(call, 'block') !== undefined || partsOf(field(call, 'arguments'))[0]?.type === 'simple_symbol'
}

/** Other libraries have a `step` too, but in classes. */
export function definesSteps(sources: Sources, path: string): boolean {
  const isInClass = (call: Node): boolean => ancestorsOf(call).some(({ type }) => type === 'class')
  return new CodeSearch(sources, [ruby]).confirms(path, MAY_DEFINE, ({ root }) =>
    root.descendantsOfType('call').some((call) => isDefinition(call) && !isInClass(call)),
  )
}

export function findStepFiles(sources: Sources, root: string): string[] {
  return listRubyFiles(sources.workspace, root).filter((file) => definesSteps(sources, file))
}
