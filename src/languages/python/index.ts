import type { Language } from '../../syntax/language.js'
import { createTreeReader } from '../../syntax/tree-reader.js'
import { isHarmedUnlessDeclared } from '../shared/code-pages.js'
import { lowerPython } from './lowering.js'
import { PYTHON_NODE_KINDS } from './node-kinds.js'

export const python: Language = {
  grammars: { '.py': 'python' },
  style: { indent: '    ', quote: '"' },
  nodeKinds: PYTHON_NODE_KINDS,
  isHarmedByCodePage: isHarmedUnlessDeclared,
  read: createTreeReader({ commentTypes: ['comment'], lower: lowerPython }),
}

/** A program that names Python in its first line, and whose file has no extension. */
export const pythonScript: Language = { ...python, grammars: { '': 'python' } }
