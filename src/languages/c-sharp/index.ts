import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { lowerCSharp } from './lowering.js'
import { C_SHARP_NODE_KINDS } from './node-kinds.js'
import { judgeCSharp } from './second-opinion.js'

export const cSharp: Language = {
  grammars: { '.cs': 'c-sharp' },
  style: { indent: '    ' },
  unsupportedEncodings: [],
  nodeKinds: C_SHARP_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: createTreeReader({ commentTypes: ['comment'], lower: lowerCSharp, secondOpinion: judgeCSharp }),
}
