import { brokenAt, judgeByBrackets, type SecondOpinion } from '../../syntax/brackets.js'
import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { isHarmedUnlessDeclared } from '../shared/code-pages.js'
import { lowerRuby } from './lowering.js'
import { RUBY_NODE_KINDS } from './node-kinds.js'

function judge(text: string, error: Node): SecondOpinion {
  if (error.isMissing && error.type === 'end') return brokenAt(text, error, 'An "end" is missing.')
  return judgeByBrackets(text, error)
}

export const ruby: Language = {
  grammars: { '.rb': 'ruby' },
  nodeKinds: RUBY_NODE_KINDS,
  unsupportedEncodings: ['utf-16', 'windows-1252', 'cr'],
  isHarmedByCodePage: isHarmedUnlessDeclared,
  read: createTreeReader({ commentTypes: ['comment'], lower: lowerRuby, secondOpinion: judge }),
}
