import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { lowerPhp } from './lowering.js'
import { PHP_NODE_KINDS } from './node-kinds.js'

export const php: Language = {
  grammars: { '.php': 'php' },
  style: { indent: '    ' },
  nodeKinds: PHP_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: createTreeReader({ commentTypes: ['comment'], lower: lowerPhp }),
}
