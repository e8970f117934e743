import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import { lowerRust } from './lowering.js'
import { RUST_NODE_KINDS } from './node-kinds.js'

export const rust: Language = {
  grammars: { '.rs': 'rust' },
  style: { indent: '    ' },
  nodeKinds: RUST_NODE_KINDS,
  // The compiler refuses a file that is not UTF-8, even for a comment.
  isHarmedByCodePage: () => true,
  read: createTreeReader({ commentTypes: ['line_comment', 'block_comment'], lower: lowerRust }),
}
