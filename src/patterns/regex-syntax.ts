import { type AST, RegExpParser, visitRegExpAST } from '@eslint-community/regexpp'

export interface CaptureGroup {
  node: AST.CapturingGroup
  number: number
  /** It stands inside no other capturing group. */
  isOuter: boolean
}

export function syntaxOf(regex: RegExp): AST.Pattern {
  const flags = { unicode: regex.unicode, unicodeSets: regex.flags.includes('v') }
  return new RegExpParser().parsePattern(regex.source, 0, undefined, flags)
}

/** Lists the capturing groups in the order of the source. */
export function groupsOf(pattern: AST.Pattern): CaptureGroup[] {
  const groups: CaptureGroup[] = []
  let depth = 0

  visitRegExpAST(pattern, {
    onCapturingGroupEnter(node) {
      groups.push({ node, number: groups.length + 1, isOuter: depth === 0 })
      depth++
    },
    onCapturingGroupLeave() {
      depth--
    },
  })
  return groups
}
