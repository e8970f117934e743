import { posix } from 'node:path'
import type * as Js from '@babel/types'
import type { Editor } from '../../../../editing/editor.js'
import { SCRIPT_GLOB } from '../../../../languages/javascript/index.js'
import type { Edit } from '../../../../model/edit.js'
import { ancestorsOf, type Node, partsOf, spanOf } from '../../../../syntax/tree-sitter.js'
import { escapeGlob } from '../../../../workspace/glob.js'
import type { FixContext } from '../../codegen/fix-context.js'
import { anyOf, type Sign, useOf } from '../signs.js'
import { dottedNameOf, findIn, nodesAround, programOf, specifierIn } from '../syntax-tree.js'
import { fileShows } from './names.js'

// These make a name usable in code that is added to a script.

const EXPORTS_ALL: Sign = { hint: /export \*/, isShownBy: (node) => node.type === 'ExportAllDeclaration' }

/** Adds a name to the braces of an import or of a destructuring. */
function addToList(editor: Editor, list: Node, name: string): Edit[] {
  const items = partsOf(list).filter(({ type }) => type !== 'rest_pattern')
  if (items.some(({ text }) => text === name)) return []

  const last = items.at(-1)
  if (!last) return [editor.insert(list.startIndex + 1, ` ${name},`)]

  // A comment may follow the last name on its line.
  if (editor.startsLine(last.startIndex)) return [editor.above(last.startIndex, `${name},`)]
  return [editor.insert(last.endIndex, `, ${name}`)]
}

/** A package has all its step functions. A file of the project may export only some. */
function isExported(list: Node, name: string, { source }: Editor, fixContext: FixContext): boolean {
  const statement = nodesAround(source, spanOf(list)).find(({ type }) =>
    /^(ImportDeclaration|VariableDeclarator)$/.test(type),
  )
  const specifier = findIn(statement, specifierIn)
  if (!specifier?.startsWith('.')) return true

  const path = escapeGlob(posix.join(posix.dirname(source.path), specifier.replace(/\.[cm]?[jt]s$/, '')))
  const files = fixContext.workspace.glob([`${path}.${SCRIPT_GLOB}`, `${path}/index.${SCRIPT_GLOB}`])
  return files.some((file) => fileShows(fixContext, file, anyOf(useOf([name]), EXPORTS_ALL)))
}

/** Gives the name that a node declares, other than by taking it unchanged out of a module or an object. */
function declaredBy(node: Js.Node): string | undefined {
  switch (node.type) {
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
      return node.id?.type === 'Identifier' ? node.id.name : undefined
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return node.local.name
    case 'ImportSpecifier':
      return dottedNameOf(node.imported) === node.local.name ? undefined : node.local.name
    default:
      return undefined
  }
}

function isAtTop(node: Node): boolean {
  return !ancestorsOf(node).some(({ type }) => /function|statement_block/.test(type))
}

/** Gets a name from where the code at `offset` gets `known`. It gives undefined where that cannot be done. */
export function importBeside(
  editor: Editor,
  known: string,
  name: string,
  offset: number,
  fixContext: FixContext,
): Edit[] | undefined {
  const { source } = editor
  const bindings = source.root.descendantsOfType(['import_specifier', 'shorthand_property_identifier_pattern'])
  if (name === known || bindings.some((binding) => binding.text === name && isAtTop(binding))) return []
  if (findIn(programOf(source), (node) => [name, known].includes(declaredBy(node) ?? ''))) return undefined

  // Without a declaration, both are globals.
  const list = bindings.findLast(({ text, startIndex }) => text === known && startIndex < offset)?.parent
  if (!list) return []
  return isExported(list, name, editor, fixContext) ? addToList(editor, list, name) : undefined
}

/** Gives the first parameter of a function, which may stand without brackets. */
export function firstParameterOf(callback: Node): Node | undefined {
  return callback.childForFieldName('parameter') ?? partsOf(callback.childForFieldName('parameters'))[0]
}

/** Says how a callback gets at a field of its first argument, which is usually destructured. */
export function takeFromParameter(
  editor: Editor,
  callback: Node,
  name: string,
): { callee: string; edits: Edit[] } | undefined {
  const written = firstParameterOf(callback)
  const parameter = written?.childForFieldName('pattern') ?? written
  if (!parameter) {
    const list = callback.childForFieldName('parameters')
    return list ? { callee: name, edits: [editor.replace(spanOf(list), `({ ${name} })`)] } : undefined
  }

  if (parameter.type === 'identifier') return { callee: `${parameter.text}.${name}`, edits: [] }
  if (parameter.type !== 'object_pattern') return undefined

  const isEmpty = partsOf(parameter).length === 0
  const edits = isEmpty ? [editor.replace(spanOf(parameter), `{ ${name} }`)] : addToList(editor, parameter, name)
  return { callee: name, edits }
}
