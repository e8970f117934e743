import type { Language } from '../language.js'
import { partsOf } from '../tree-sitter.js'
import { secondOpinion } from './second-opinion.js'
import { lowerBody } from './statements.js'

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
  commentTypes: ['comment'],
  lower: (root) => lowerBody(partsOf(root)),
  secondOpinion,
}

export const SCRIPT_GLOB = '{js,cjs,mjs,jsx,ts,cts,mts,tsx}'

export function isScript(path: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path)
}
