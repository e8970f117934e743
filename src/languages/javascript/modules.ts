import type * as Js from '@babel/types'
import { type AssignmentTarget, assignField, declare, type Expr, named, type Stmt } from '../../syntax/syntax.js'
import { lowerExpression } from './expressions.js'
import { spanOf } from './parse.js'
import { lowerStatement } from './statements.js'

type Specifier = Js.ImportDeclaration['specifiers'][number] | Js.ExportNamedDeclaration['specifiers'][number]

function importOf(statement: Js.Node, source: Js.Node, name?: string): Expr {
  return { kind: 'import', specifier: lowerExpression(source), name, ...spanOf(statement) }
}

function nameOf(node: Js.Identifier | Js.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

function isTypeOnly(node: { type: string; importKind?: string | null; exportKind?: string | null }): boolean {
  return (node.importKind ?? node.exportKind ?? '').startsWith('type')
}

/** Gives the name that a specifier takes from its module, and undefined where it takes the whole module. */
function takenNameOf(specifier: Specifier): string | undefined {
  switch (specifier.type) {
    case 'ImportSpecifier':
      return nameOf(specifier.imported)
    case 'ExportSpecifier':
      return nameOf(specifier.local)
    case 'ImportDefaultSpecifier':
    case 'ExportDefaultSpecifier':
      return 'default'
    default:
      return undefined
  }
}

export function lowerImport(node: Js.ImportDeclaration | Js.TSImportEqualsDeclaration): Stmt[] {
  if (isTypeOnly(node)) return []

  if (node.type === 'TSImportEqualsDeclaration') {
    const from = node.moduleReference
    const value = from.type === 'TSExternalModuleReference' ? importOf(node, from.expression) : lowerExpression(from)
    return [declare(node.id.name, value)]
  }

  if (node.specifiers.length === 0) return [{ kind: 'expression', value: importOf(node, node.source) }]
  return node.specifiers
    .filter((specifier) => !isTypeOnly(specifier))
    .map((specifier) => declare(specifier.local.name, importOf(node, node.source, takenNameOf(specifier))))
}

function namesIn(target: AssignmentTarget): string[] {
  if (target.kind === 'name') return [target.name]
  if (target.kind === 'items') return target.items.flatMap(namesIn)
  if (target.kind === 'fields') return target.fields.flatMap((field) => namesIn(field.target))
  return target.kind === 'default' || target.kind === 'rest' ? namesIn(target.target) : []
}

function lowerExportedDeclaration(declaration: Js.Node, exportedAs?: string): Stmt[] {
  const statements = lowerStatement(declaration)
  const names = statements.flatMap((statement) => (statement.kind === 'declare' ? namesIn(statement.target) : []))
  const exports = names.map((name): Stmt => ({ kind: 'export', name: exportedAs ?? name, value: named(name) }))
  return [...statements, ...exports]
}

function lowerDefaultExport({ declaration }: Js.ExportDefaultDeclaration): Stmt[] {
  const hasName = declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id
  if (hasName) return lowerExportedDeclaration(declaration, 'default')

  // Exports are hoisted, so the value is kept in a variable that no code can name.
  return [
    declare('default', lowerExpression(declaration)),
    { kind: 'export', name: 'default', value: named('default') },
  ]
}

function lowerNamedExport(node: Js.ExportNamedDeclaration): Stmt[] {
  if (node.declaration) return lowerExportedDeclaration(node.declaration)

  return node.specifiers
    .filter((specifier) => !isTypeOnly(specifier))
    .map((specifier) => {
      const name = takenNameOf(specifier)
      const value = node.source ? importOf(node, node.source, name) : named(name ?? '')
      return { kind: 'export', name: nameOf(specifier.exported), value }
    })
}

export function lowerExport(node: Js.ExportDeclaration | Js.TSExportAssignment): Stmt[] {
  if (node.type === 'TSExportAssignment')
    return [assignField(named('module'), 'exports', lowerExpression(node.expression))]
  if (isTypeOnly(node)) return []
  if (node.type === 'ExportAllDeclaration') return [{ kind: 'export', value: importOf(node, node.source) }]
  return node.type === 'ExportDefaultDeclaration' ? lowerDefaultExport(node) : lowerNamedExport(node)
}
