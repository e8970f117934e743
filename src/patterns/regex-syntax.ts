import { type AST, RegExpParser, visitRegExpAST } from '@eslint-community/regexpp'

const parser = new RegExpParser()

export function syntaxOf(regex: RegExp): AST.Pattern {
  return parser.parsePattern(regex.source, 0, undefined, {
    unicode: regex.unicode,
    unicodeSets: regex.flags.includes('v'),
  })
}

/** With its number, in the order of the source. */
export function groupsOf(pattern: AST.Pattern): { node: AST.CapturingGroup; number: number; isOuter: boolean }[] {
  const groups: ReturnType<typeof groupsOf> = []
  let depth = 0
  visitRegExpAST(pattern, {
    onCapturingGroupEnter: (node) => void groups.push({ node, number: groups.length + 1, isOuter: depth++ === 0 }),
    onCapturingGroupLeave: () => void depth--,
  })
  return groups
}
