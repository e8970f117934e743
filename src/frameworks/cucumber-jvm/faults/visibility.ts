import { posix } from 'node:path'
import type { ClassValue } from '../../../evaluate/values.js'
import type { Edit } from '../../../model/edit.js'
import type { Repair } from '../../../model/repair.js'
import { findDeclaration } from '../../../syntax/declarations.js'
import { childOf } from '../../../syntax/lowering.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Member } from '../../../syntax/syntax.js'
import { isComment, type Node, spanOf } from '../../../syntax/tree-sitter.js'
import { FIRST_WITH_NON_PUBLIC_GLUE } from '../versions.js'
import { isInnerClass, isPublic, listModifiers } from './declarations.js'

/** Why Cucumber passes over a method. */
export interface Hidden {
  /** It completes "It fits ..., but ". */
  reason: string
  repairs?: Repair[]
}

export function isKotlin({ path }: SourceFile): boolean {
  return path.endsWith('.kt')
}

function makePublic(file: SourceFile, node: Node): Edit {
  const modifiers = childOf(node, 'modifiers')
  const words = modifiers?.children.filter((child) => !child.type.endsWith('annotation') && !isComment(child)) ?? []

  const access = words.find(({ text }) => text === 'private' || text === 'protected')
  if (access) return { ...file.rangeOf(spanOf(access)), text: 'public' }

  const first = words[0] ?? node.children.find((child) => child.type !== 'modifiers' && !isComment(child)) ?? node
  return { ...file.rangeAt(first.startIndex), text: 'public ' }
}

/** Java wants a public class in a file of its name. */
function mayBecomePublic({ syntax, scope: { file } }: ClassValue, node: Node): boolean {
  return isKotlin(file) || node.parent?.type !== 'program' || posix.parse(file.path).name === syntax.name
}

/**
 * Says why Cucumber passes over an annotated method. It gives nothing where that depends on a version that is not known.
 * See https://github.com/cucumber/cucumber-jvm/blob/v7.20.1/cucumber-java/src/main/java/io/cucumber/java/MethodScanner.java
 */
export function explainHidden(owner: ClassValue, member: Member, version: number | undefined): Hidden | undefined {
  const { file } = owner.scope
  const method = findDeclaration(file, member)
  const holder = findDeclaration(file, owner.syntax)
  if (!method || !holder) return undefined

  const wantsPublic = version !== undefined && version < FIRST_WITH_NON_PUBLIC_GLUE
  const isHidden = (node: Node): boolean =>
    wantsPublic ? !isPublic(node, isKotlin(file)) : listModifiers(node).includes('private')
  const isAbstract = owner.syntax.modifiers?.includes('abstract')

  // A function outside any class stands for its own class.
  const hidesClass = holder.id !== method.id && !isAbstract && isHidden(holder)
  const nodes = [...(hidesClass ? [holder] : []), ...(isHidden(method) ? [method] : [])]
  if (isInnerClass(holder, isKotlin(file))) return { reason: 'its class is an inner class, which Cucumber cannot make' }
  if (nodes.length === 0) return undefined

  const ofMethod = listModifiers(method).includes('private') ? 'its method is private' : 'its method is not public'
  const edits = nodes.map((node) => makePublic(file, node))
  return {
    reason: hidesClass ? 'its class is not public' : ofMethod,
    repairs: hidesClass && !mayBecomePublic(owner, holder) ? [] : [{ kind: 'edit', edits }],
  }
}
