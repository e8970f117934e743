import { posix } from 'node:path'
import type { Editor } from '../../../../editing/editor.js'
import type { CodeStyle } from '../../../../editing/style.js'
import { SCRIPT_GLOB } from '../../../../languages/javascript/index.js'
import { manifestIn } from '../../../../languages/javascript/packages.js'
import type { Edit } from '../../../../model/edit.js'
import { TODO_WORDS } from '../../../../model/repair.js'
import { quoteString } from '../../../../syntax/strings.js'
import { ancestorsOf, type Node, partsOf, spanOf } from '../../../../syntax/tree-sitter.js'
import { escapeGlob } from '../../../../workspace/glob.js'
import type { FixContext } from '../../codegen/fix-context.js'
import { homeOf } from '../files.js'

/** Imports and parameters: what makes a name usable in code that is added to a script. */

export function throwTodo({ quote, semicolon }: CodeStyle): string {
  return `throw new Error(${quoteString(TODO_WORDS, quote)})${semicolon}`
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file)
}

/** By its extension, its package, or the suite's other files. */
export function isModule(file: string, { workspace, testFiles }: FixContext): boolean {
  if (/\.[cm]js$/.test(file)) return file.endsWith('.mjs')
  return (
    isTypeScript(file) ||
    manifestIn(workspace, homeOf(workspace, file))?.type === 'module' ||
    testFiles.some((each) => each.endsWith('.js') && /^import\b(?!\s*\()/m.test(workspace.textOf(each)))
  )
}

export function importLine(names: string[], from: string, asModule: boolean, { quote, semicolon }: CodeStyle): string {
  const [list, source] = [`{ ${names.join(', ')} }`, quoteString(from, quote)]
  return `${asModule ? `import ${list} from ${source}` : `const ${list} = require(${source})`}${semicolon}`
}

/** To the braces of an import or of a destructuring. */
function addTo(editor: Editor, list: Node, name: string): Edit[] {
  const items = partsOf(list).filter(({ type }) => type !== 'rest_pattern')
  const last = items.at(-1)
  if (items.some(({ text }) => text === name)) return []
  if (!last) return [editor.insert(list.startIndex + 1, ` ${name},`)]
  // A comment may follow the last name on its line.
  return [
    editor.startsLine(last.startIndex)
      ? editor.above(last.startIndex, `${name},`)
      : editor.insert(last.endIndex, `, ${name}`),
  ]
}

/** A package has all its step functions. A file of the project may export only some. */
function isExported(list: Node, name: string, { source }: Editor, { workspace }: FixContext): boolean {
  const statement = ancestorsOf(list).find(({ type }) => /^(import_statement|variable_declarator)$/.test(type))
  const specifier = /(?:from|require\()\s*['"](\.[^'"]*)['"]/.exec(statement?.text ?? '')?.[1]
  if (specifier === undefined) return true
  const path = escapeGlob(posix.join(posix.dirname(source.path), specifier.replace(/\.[cm]?[jt]s$/, '')))
  const files = workspace.glob([`${path}.${SCRIPT_GLOB}`, `${path}/index.${SCRIPT_GLOB}`])
  return files.some((file) => new RegExp(`\\b${name}\\b|export \\*`).test(workspace.textOf(file)))
}

/** Gets a name from where the code at `offset` gets `known`. Undefined where that cannot be done. */
export function importBeside(
  editor: Editor,
  known: string,
  name: string,
  offset: number,
  fixContext: FixContext,
): Edit[] | undefined {
  const bindings = editor.source.root.descendantsOfType(['import_specifier', 'shorthand_property_identifier_pattern'])
  const declares = (word: string): boolean =>
    new RegExp(`\\b(const|let|var|function|as|import)\\s+${word}\\b`).test(editor.text)
  const list = bindings.findLast(({ text, startIndex }) => text === known && startIndex < offset)?.parent
  const isAtTop = (node: Node): boolean => !ancestorsOf(node).some(({ type }) => /function|statement_block/.test(type))
  if (name === known || bindings.some((each) => each.text === name && isAtTop(each))) return []
  if (declares(name) || declares(known)) return undefined
  // Without a declaration, both are globals.
  if (!list) return []
  return isExported(list, name, editor, fixContext) ? addTo(editor, list, name) : undefined
}

/** How a callback gets at a field of its first argument, which is usually destructured. */
export function fromParameter(
  editor: Editor,
  callback: Node,
  name: string,
): { callee: string; edits: Edit[] } | undefined {
  const list = callback.childForFieldName('parameters')
  const written = callback.childForFieldName('parameter') ?? partsOf(list)[0]
  const parameter = written?.childForFieldName('pattern') ?? written
  if (!parameter) return list ? { callee: name, edits: [editor.replace(spanOf(list), `({ ${name} })`)] } : undefined
  if (parameter.type === 'identifier') return { callee: `${parameter.text}.${name}`, edits: [] }
  if (parameter.type !== 'object_pattern') return undefined
  const isEmpty = partsOf(parameter).length === 0
  return {
    callee: name,
    edits: isEmpty ? [editor.replace(spanOf(parameter), `{ ${name} }`)] : addTo(editor, parameter, name),
  }
}

/** `head {`, the body one level deeper, and `})`. */
export function callWithBlock(start: string, body: string, { semicolon }: CodeStyle): string {
  return `${start} {\n${body.replace(/^(?=.)/gm, '\t')}${body && '\n'}})${semicolon}`
}

/** As an import would name it. */
export function relativePath(from: string, to: string): string {
  return posix.relative(`/${posix.dirname(from)}`, `/${to}`).replace(/^(?!\.\.\/)/, './')
}
