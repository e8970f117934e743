import { judgeByBrackets, type KeywordBlock, type SecondOpinion } from '../../syntax/brackets.js'
import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { lowerObjectiveC } from './lowering.js'
import { OBJECTIVE_C_NODE_KINDS } from './node-kinds.js'

/** `@protocol` may also be an expression or a forward declaration, which has no `@end`. */
const CLASS_BLOCK: KeywordBlock = {
  openers: ['@implementation', '@interface', '@protocol'],
  certainOpeners: ['@implementation', '@interface'],
  closer: '@end',
}

function judge(text: string, error: Node): SecondOpinion {
  return judgeByBrackets(text, error, CLASS_BLOCK)
}

export const objectiveC: Language = {
  grammars: { '.m': 'objc', '.mm': 'objc' },
  style: { indent: '    ' },
  unsupportedEncodings: [],
  nodeKinds: OBJECTIVE_C_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: createTreeReader({ commentTypes: ['comment'], lower: lowerObjectiveC, secondOpinion: judge }),
}
