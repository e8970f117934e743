import { callIntrinsic } from '../../syntax/common-rules.js'
import { childOf, childrenOf, field } from '../../syntax/lowering.js'
import { declareInFunction, type Expr, literal, named, type Stmt, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import { type Node, spanOf } from '../../syntax/tree-sitter.js'

/** A star import also calls a function of this name with the module, since a package's `__all__` may load more. */
export const STAR_IMPORT = 'import *'

/** Names a module inside a package, which may be written with dots alone, as in `from . import steps`. */
export function submoduleName(packageName: string, name: string): string {
  return /\w$/.test(packageName) ? `${packageName}.${name}` : `${packageName}${name}`
}

/** Lists the packages that a module lies in, outermost first. Python runs the `__init__.py` of each before the module. */
export function packagesAbove(name: string): string[] {
  return Array.from(name.matchAll(/(?<=\w)\./g), ({ index }) => name.slice(0, index))
}

function importOf(node: Node, specifier: string, name?: string): Expr {
  return { kind: 'import', specifier: literal(specifier), name, ...spanOf(node) }
}

function importAll(node: Node, names: string[]): Stmt[] {
  return names.map((name) => ({ kind: 'declare', target: UNKNOWN_SYNTAX, value: importOf(node, name) }))
}

export function lowerImport(node: Node): Stmt[] {
  const from = field(node, 'module_name')?.text
  if (from && childOf(node, 'wildcard_import')) {
    return [
      ...importAll(node, packagesAbove(from)),
      { kind: 'expression', value: importOf(node, from) },
      { kind: 'open', value: importOf(node, from) },
      { kind: 'expression', value: callIntrinsic(node, STAR_IMPORT, [importOf(node, from)]) },
    ]
  }

  return node.childrenForFieldName('name').flatMap((item) => {
    const name = (field(item, 'name') ?? item).text
    const alias = field(item, 'alias')?.text
    const [top = ''] = name.split('.')
    const value = from === undefined ? importOf(node, alias ? name : top) : importOf(node, from, name)

    // The name may be a module of its own, whose steps count from the moment that it is imported.
    const fullName = from === undefined ? name : submoduleName(from, name)
    return [...importAll(node, [...packagesAbove(fullName), fullName]), declareInFunction(named(alias ?? top), value)]
  })
}

/** Lowers the imports in the handlers of a `try`, which may load modules. The names keep what the `try` gave them. */
export function lowerFallbackImports(node: Node): Stmt {
  const whenTrue = childrenOf(node, 'except_clause')
    .flatMap((clause) => childrenOf(childOf(clause, 'block'), 'import_statement', 'import_from_statement'))
    .flatMap(lowerImport)
    .filter((statement) => statement.kind !== 'declare' || statement.target.kind !== 'name')
  return { kind: 'if', test: UNKNOWN_SYNTAX, whenTrue, whenFalse: [] }
}
