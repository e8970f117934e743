import type { ClassValue } from '../../../evaluate/values.js'
import type { Repair } from '../../../model/repair.js'
import { findDeclaration } from '../../../syntax/declarations.js'
import { childOf } from '../../../syntax/lowering.js'

/** Plans `[Binding]` for a class, where the runner would take that class as it is. */
export function planBindingAttribute({ syntax, scope: { file } }: ClassValue): Repair[] {
  const node = findDeclaration(file, syntax)
  const isPlain = node?.type === 'class_declaration' && !childOf(node, 'type_parameter_list')
  // Each part of a partial class would get the attribute, which may stand only once.
  if (!isPlain || syntax.modifiers?.some((word) => word === 'abstract' || word === 'partial')) return []

  const before = file.text.slice(file.text.lastIndexOf('\n', syntax.start) + 1, syntax.start)
  const text = before.trim() === '' ? `[Binding]\n${before}` : '[Binding] '
  return [{ kind: 'edit', edits: [{ ...file.rangeAt(syntax.start), text }] }]
}
