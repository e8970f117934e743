import { posix } from 'node:path'
import type { CodeStyle } from '../../../../editing/style.js'
import { manifestIn } from '../../../../languages/javascript/packages.js'
import { TODO_WORDS } from '../../../../model/repair.js'
import { quoteString } from '../../../../syntax/strings.js'
import type { FixContext } from '../../codegen/fix-context.js'
import { pathBetween } from '../../detection.js'
import { homeOf } from '../files.js'
import { isShownIn, type Sign } from '../signs.js'

// These are the small pieces of which new JavaScript is written.

const IMPORT_STATEMENT: Sign = {
  hint: /^import\b(?!\s*\()/m,
  isShownBy: (node) => node.type === 'ImportDeclaration',
}

/** A file that cannot be opened is taken at its hint. */
export function fileShows(fixContext: FixContext, file: string, sign: Sign): boolean {
  if (!sign.hint.test(fixContext.workspace.textOf(file))) return false

  const editor = fixContext.open(file)
  return editor === undefined || isShownIn(editor.source, sign)
}

export function throwTodo({ quote, semicolon }: CodeStyle): string {
  return `throw new Error(${quoteString(TODO_WORDS, quote)})${semicolon}`
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file)
}

/** Says whether a new file is an ES module, by its extension, its package, or the suite's other files. */
export function isModule(file: string, fixContext: FixContext): boolean {
  if (/\.[cm]js$/.test(file)) return file.endsWith('.mjs')

  const { workspace, testFiles } = fixContext
  if (isTypeScript(file) || manifestIn(workspace, homeOf(workspace, file))?.type === 'module') return true
  return testFiles.some((other) => other.endsWith('.js') && fileShows(fixContext, other, IMPORT_STATEMENT))
}

export function importLine(names: string[], from: string, asModule: boolean, { quote, semicolon }: CodeStyle): string {
  const list = `{ ${names.join(', ')} }`
  const source = quoteString(from, quote)
  return asModule ? `import ${list} from ${source}${semicolon}` : `const ${list} = require(${source})${semicolon}`
}

/** Writes `start {`, the body one level deeper, and `})`. */
export function callWithBlock(start: string, body: string, { semicolon }: CodeStyle): string {
  const indented = body.replace(/^(?=.)/gm, '\t')
  return `${start} {\n${indented}${body && '\n'}})${semicolon}`
}

/** Writes the path from one file to another as an import would. */
export function relativePath(from: string, to: string): string {
  const path = pathBetween(posix.dirname(from), to)
  return path.startsWith('../') ? path : `./${path}`
}
