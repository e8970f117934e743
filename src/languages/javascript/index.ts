import type { Language } from '../../syntax/language.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { JAVASCRIPT_NODE_KINDS } from './node-kinds.js'
import { parseScript, spanOf } from './parse.js'
import { lowerBody } from './statements.js'

/** Read with Babel's parser, which starts and runs faster than tree-sitter. The grammars serve for editing. */
export const javascript: Language = {
  grammars: {
    '.js': 'javascript',
    '.cjs': 'javascript',
    '.mjs': 'javascript',
    '.jsx': 'javascript',
    '.ts': 'typescript',
    '.cts': 'typescript',
    '.mts': 'typescript',
    '.tsx': 'tsx',
  },
  nodeKinds: JAVASCRIPT_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read({ text, path }) {
    const file = parseScript(text, path)
    if (!file) return { unclearAt: 0, lower: () => [], comments: () => [] }
    if ('offset' in file) return { error: file, lower: () => [], comments: () => [] }
    return { lower: () => lowerBody(file.program.body), comments: () => (file.comments ?? []).map(spanOf) }
  },
}

export const SCRIPT_GLOB = '{js,cjs,mjs,jsx,ts,cts,mts,tsx}'

export function isScript(path: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path)
}
