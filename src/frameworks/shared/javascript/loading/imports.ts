import type * as Js from '@babel/types'
import { spanOf } from '../../../../languages/javascript/parse.js'
import type { Repair } from '../../../../model/repair.js'
import type { SourceFile } from '../../../../syntax/source-file.js'
import { childrenOf, findIn, programOf, specifierIn } from '../syntax-tree.js'

/** An import that is carried out whenever its file is loaded. */
export interface CertainImport {
  specifier: string
  node: Js.Node
}

/** What stands inside one of these may not run while the file loads, or may run with its errors caught. */
const MAY_NOT_RUN = /Function|Method|Class|^(Logical|Conditional)Expression$|^(If|Try|Switch|For\w*|While)Statement$/
const TYPE_SYNTAX = /^TS(Type(Annotation|Alias|Parameter)|Interface|Declare|Module|ClassImplements|ExpressionWith)/

function isForTypes(node: Js.Node): boolean {
  const kind = ('importKind' in node && node.importKind) || ('exportKind' in node && node.exportKind) || ''
  return kind.startsWith('type')
}

/** Lists the nodes under a root, without going into those for which `isClosed` holds. */
export function listNodes(root: Js.Node, isClosed: (node: Js.Node) => boolean): Js.Node[] {
  const nodes = [root]
  for (const node of nodes) if (!isClosed(node)) for (const child of childrenOf(node)) nodes.push(child)
  return nodes
}

/** Lists what surely runs while a file loads. A `return` at the top of a CommonJS file may end it early. */
export function listLoadedNodes(program: Js.Node): Js.Node[] {
  const outsideFunctions = listNodes(program, ({ type }) => /Function|Method/.test(type))
  if (outsideFunctions.some(({ type }) => type === 'ReturnStatement')) return []
  return listNodes(program, ({ type }) => MAY_NOT_RUN.test(type))
}

/** Lists the names that are surely values: those that are called, constructed, extended, handed over or read from. */
function listValueNames(program: Js.Node): Set<string> {
  const nodes = listNodes(program, ({ type }) => TYPE_SYNTAX.test(type))
  const values = nodes.flatMap((node): (Js.Node | null | undefined)[] => {
    if (node.type === 'CallExpression' || node.type === 'NewExpression') return [node.callee, ...node.arguments]
    if (node.type === 'ClassDeclaration') return [node.superClass]
    return node.type === 'MemberExpression' ? [node.object] : []
  })
  return new Set(values.flatMap((value) => (value?.type === 'Identifier' ? [value.name] : [])))
}

export function listCertainImports(file: SourceFile): CertainImport[] {
  const program = programOf(file)
  if (!program) return []

  // TypeScript drops an import whose names are not used as values.
  const valueNames = /\.[cm]?tsx?$/.test(file.path) ? listValueNames(program) : undefined
  const isKept = (node: Js.Node): boolean => {
    if (node.type === 'CallExpression') return node.callee.type === 'Identifier'
    if (isForTypes(node)) return false
    if (node.type === 'ExportAllDeclaration') return true
    if (node.type === 'ExportNamedDeclaration') return !valueNames
    if (node.type !== 'ImportDeclaration') return false
    return (
      !valueNames || node.specifiers.length === 0 || node.specifiers.some(({ local }) => valueNames.has(local.name))
    )
  }

  return listLoadedNodes(program).flatMap((node) => {
    const specifier = specifierIn(node)
    return specifier !== undefined && isKept(node) ? [{ specifier, node }] : []
  })
}

/** Gives the edit that makes an import name another module. */
export function planSpecifier(file: SourceFile, { specifier, node }: CertainImport, text: string): Repair[] {
  const literal = findIn(node, (inner) => inner.type === 'StringLiteral' && inner.value === specifier && inner)
  if (!literal) return []

  const { start, end } = spanOf(literal)
  return [{ kind: 'edit', edits: [{ ...file.rangeOf({ start: start + 1, end: end - 1 }), text }] }]
}
