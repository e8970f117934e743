import { judgeByBrackets, type SecondOpinion } from '../../syntax/brackets.js'
import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { lowerKotlin } from './lowering.js'
import { KOTLIN_NODE_KINDS } from './node-kinds.js'

/** The grammar wants a line break before the brace that closes a class, and before `init`. */
const WANTS_LINE_BREAK = / (?=\}[ }]*$)|(?<=\{) (?=init\b)/gm

function judge(text: string, error: Node): SecondOpinion {
  const opinion = judgeByBrackets(text, error)
  return opinion.broken ? opinion : { broken: false, text: text.replace(WANTS_LINE_BREAK, '\n') }
}

export const kotlin: Language = {
  grammars: { '.kt': 'kotlin' },
  style: { indent: '    ' },
  nodeKinds: KOTLIN_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: createTreeReader({ commentTypes: ['line_comment', 'block_comment'], lower: lowerKotlin, secondOpinion: judge }),
}
