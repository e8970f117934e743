import type { ClassValue } from '../../../evaluate/values.js'
import type { Problem } from '../../../model/problem.js'
import type { Repair } from '../../../model/repair.js'
import { findDeclaration } from '../../../syntax/declarations.js'
import { childOf } from '../../../syntax/lowering.js'
import type { Annotations } from '../../shared/annotations.js'
import { HOOKS } from '../attributes.js'
import type { Edition } from '../edition.js'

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

/** Warns of the hooks of a class that is no binding class. An abstract one may be meant for another project to extend. */
export function findIdleHooks(owner: ClassValue, annotations: Annotations, { name }: Edition): Problem[] {
  const { syntax } = owner
  const [hook] = syntax.members.flatMap((member) => annotations.on(member, ...HOOKS))
  if (!hook || syntax.modifiers?.includes('abstract')) return []

  const message = `${name} never runs the hooks of ${syntax.name}, since that class has no [Binding] attribute. Add it, or remove the hooks.`
  return [{ kind: 'droppedTest', range: hook.file.rangeOf(hook.syntax), message, isTolerated: true }]
}
