import type { AST } from '@eslint-community/regexpp'
import type { Compiled } from '../../patterns/compiled.js'
import { groupsOf, syntaxOf } from '../../patterns/regex-syntax.js'

/** A group of a pattern of another language, as it stands in the regex that JavaScript matches with. */
export interface Capture {
  /** Its place in a match. */
  number: number
  name?: string
  isOuter: boolean
  /** How many groups stand directly inside it. */
  innerGroups: number
  /** It may take no part in a match. */
  isOptional: boolean
  /** JavaScript forgets a capture in a later round of a loop, and drops an optional one that is empty. Others do not. */
  mayBeLost: boolean
}

function listAncestors({ parent }: AST.Node): AST.Node[] {
  return parent ? [parent, ...listAncestors(parent)] : []
}

function mayBeEmpty(node: AST.Element): boolean {
  if (node.type === 'Quantifier') return node.min === 0 || mayBeEmpty(node.element)
  if (node.type === 'Group' || node.type === 'CapturingGroup')
    return node.alternatives.some(({ elements }) => elements.every(mayBeEmpty))
  return node.type === 'Assertion' || node.type === 'Backreference'
}

function mayBePassedOver(node: AST.Node): boolean {
  if (node.type === 'Quantifier') return node.min === 0
  return node.type === 'Assertion' || ('alternatives' in node && node.alternatives.length > 1)
}

/** Lists the groups that were written, without those that the translation has added. It is too slow for every step. */
export function listCaptures({ regex, groupNames }: Compiled): Capture[] {
  const groups = groupsOf(syntaxOf(regex))
    .filter(({ number }) => groupNames?.has(number) ?? true)
    .map((group) => ({ ...group, ancestors: listAncestors(group.node) }))
  const isWritten = (ancestor: AST.Node): boolean => groups.some(({ node }) => node === ancestor)

  return groups.map(({ node, number, ancestors }) => {
    const isOptional = ancestors.some(mayBePassedOver)
    const isRepeated = ancestors.some((ancestor) => ancestor.type === 'Quantifier' && ancestor.max > 1)
    const isQuantified = ancestors.some(({ type }) => type === 'Quantifier')
    return {
      number,
      name: groupNames?.get(number) || undefined,
      isOuter: !ancestors.some(isWritten),
      innerGroups: groups.filter((other) => other.ancestors.find(isWritten) === node).length,
      isOptional,
      mayBeLost: isOptional && (isRepeated || (isQuantified && mayBeEmpty(node))),
    }
  })
}
