/** Finds why a runner passes over what is written like a step of a context, and the edit that would cure that. */

import { resolveClassName } from '../../../languages/php/names.js'
import type { Repair } from '../../../model/repair.js'
import { childOf, childrenOf } from '../../../syntax/lowering.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Member, Span } from '../../../syntax/syntax.js'
import { ancestorsOf, type Node, partsOf, spanOf } from '../../../syntax/tree-sitter.js'
import { findMethodNode } from './methods.js'

export interface Obstacle {
  /** It completes "It fits ..., but ". */
  reason: string
  repairs: Repair[]
}

export function replaceSpan(file: SourceFile, span: Span, text: string): Repair[] {
  return [{ kind: 'edit', edits: [{ ...file.rangeOf(span), text }] }]
}

export function findHiddenMethod(file: SourceFile, method: Member): Obstacle | undefined {
  if (!method.modifiers?.some((modifier) => modifier.toLowerCase() !== 'public')) return undefined

  const modifier = childOf(findMethodNode(file, method), 'visibility_modifier')
  return { reason: 'its method is not public', repairs: modifier ? replaceSpan(file, spanOf(modifier), 'public') : [] }
}

/** The import goes after the last one above the class. Where there is none, the name is written in full. */
function importClass(file: SourceFile, name: Node, className: string): Repair[] {
  const around = ancestorsOf(name).find(({ type }) => /^(class|trait)_declaration$/.test(type))?.parent ?? undefined
  const above = childrenOf(around, 'namespace_use_declaration', 'namespace_definition')
  const last = above.findLast(({ endIndex }) => endIndex < name.startIndex)
  if (last?.type !== 'namespace_use_declaration') return replaceSpan(file, spanOf(name), `\\${className}`)

  const indent = /^[ \t]*/.exec(file.text.slice(last.startIndex - last.startPosition.column))?.[0] ?? ''
  return replaceSpan(file, { start: last.endIndex, end: last.endIndex }, `\n${indent}use ${className};`)
}

/** PHP takes a name without a `use` for a class of the file's own namespace, and says nothing while none asks for it. */
export function findUnimportedAttribute(
  file: SourceFile,
  offset: number,
  namespaces: { own: string; ofRunner: string },
): Obstacle | undefined {
  const [name] = partsOf(file.nodesAt(offset).find(({ type }) => type === 'attribute'))
  if (name?.type !== 'name') return undefined
  if (resolveClassName(name) !== [namespaces.own, name.text].filter(Boolean).join('\\')) return undefined

  const className = `${namespaces.ofRunner}\\${name.text}`
  return { reason: `its file lacks "use ${className};"`, repairs: importClass(file, name, className) }
}
