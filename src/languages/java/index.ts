import { judgeByBrackets, type SecondOpinion } from '../../syntax/brackets.js'
import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { lowerJava } from './lowering.js'
import { JAVA_NODE_KINDS } from './node-kinds.js'

function judge(text: string, error: Node): SecondOpinion {
  if (error.isMissing && error.type === ';')
    return { broken: true, offset: error.startIndex, message: 'A ";" is missing.' }
  return judgeByBrackets(text, error)
}

export const java: Language = {
  grammars: { '.java': 'java' },
  style: { indent: '    ' },
  unsupportedEncodings: ['utf-16', 'bom'],
  nodeKinds: JAVA_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: createTreeReader({ commentTypes: ['line_comment', 'block_comment'], lower: lowerJava, secondOpinion: judge }),
}
