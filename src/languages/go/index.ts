import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import { lowerGo } from './lowering.js'
import { GO_NODE_KINDS } from './node-kinds.js'

export const go: Language = {
  grammars: { '.go': 'go' },
  style: { indent: '\t' },
  nodeKinds: GO_NODE_KINDS,
  unsupportedEncodings: ['utf-16', 'windows-1252', 'cr'],
  // The compiler refuses a file that is not UTF-8, even for a comment.
  isHarmedByCodePage: () => true,
  read: createTreeReader({ commentTypes: ['comment'], lower: lowerGo }),
}
