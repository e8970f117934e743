import type { Language, Parsed, SourceText } from '../../syntax/language.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { JAVASCRIPT_NODE_KINDS } from './node-kinds.js'
import { parseScript, spanOf } from './parse.js'
import { lowerBody } from './statements.js'

const NO_CODE: Parsed = { lower: () => [], comments: () => [] }

function readScript({ text, path }: SourceText): Parsed {
  const file = parseScript(text, path)
  if (!file) return { ...NO_CODE, unclearAt: 0 }
  if ('offset' in file) return { ...NO_CODE, error: file }
  return {
    nativeTree: file.program,
    lower: () => lowerBody(file.program.body),
    comments: () => (file.comments ?? []).map(spanOf),
  }
}

/** It is read with Babel's parser, which starts and runs faster than tree-sitter. The grammars serve for editing. */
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
  callPrefixes: ['await', 'void'],
  isHarmedByCodePage: hasNonAsciiCode,
  read: readScript,
}

export const SCRIPT_GLOB = '{js,cjs,mjs,jsx,ts,cts,mts,tsx}'

export function isScript(path: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path)
}
