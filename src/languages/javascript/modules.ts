import type * as Js from '@babel/types'
import { type AssignmentTarget, type Expr, literal, named, type Stmt } from '../../syntax/syntax.js'
import { lowerExpression } from './expressions.js'
import { spanOf } from './parse.js'
import { lowerStatement } from './statements.js'

function importOf(statement: Js.Node, source: Js.Node, name?: string): Expr {
  return { kind: 'import', specifier: lowerExpression(source), name, ...spanOf(statement) }
}

function nameOf(node: Js.Identifier | Js.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

function isType({
  importKind,
  exportKind,
}: {
  type: string
  importKind?: string | null
  exportKind?: string | null
}): boolean {
  return /^type/.test(importKind ?? exportKind ?? '')
}

export function lowerImport(node: Js.ImportDeclaration | Js.TSImportEqualsDeclaration): Stmt[] {
  if (isType(node)) return []
  if (node.type === 'TSImportEqualsDeclaration') {
    const from = node.moduleReference
    return [
      {
        kind: 'declare',
        target: named(node.id.name),
        value: from.type === 'TSExternalModuleReference' ? importOf(node, from.expression) : lowerExpression(from),
      },
    ]
  }
  if (node.specifiers.length === 0) return [{ kind: 'expression', value: importOf(node, node.source) }]
  return node.specifiers.flatMap((each): Stmt[] => {
    const name =
      each.type === 'ImportSpecifier'
        ? nameOf(each.imported)
        : each.type === 'ImportDefaultSpecifier'
          ? 'default'
          : undefined
    return isType(each)
      ? []
      : [{ kind: 'declare', target: named(each.local.name), value: importOf(node, node.source, name) }]
  })
}

function namesIn(target: AssignmentTarget): string[] {
  if (target.kind === 'name') return [target.name]
  if (target.kind === 'items') return target.items.flatMap(namesIn)
  if (target.kind === 'fields') return target.fields.flatMap((field) => namesIn(field.target))
  return target.kind === 'default' || target.kind === 'rest' ? namesIn(target.target) : []
}

function exported(declaration: Js.Node, as?: string): Stmt[] {
  const declared = lowerStatement(declaration)
  const names = declared.flatMap((statement) => (statement.kind === 'declare' ? namesIn(statement.target) : []))
  return [...declared, ...names.map((name): Stmt => ({ kind: 'export', name: as ?? name, value: named(name) }))]
}

export function lowerExport(node: Js.ExportDeclaration | Js.TSExportAssignment): Stmt[] {
  if (node.type === 'TSExportAssignment') {
    const target: AssignmentTarget = { kind: 'member', object: named('module'), key: literal('exports') }
    return [{ kind: 'expression', value: { kind: 'assign', target, value: lowerExpression(node.expression) } }]
  }
  if (isType(node)) return []
  if (node.type === 'ExportAllDeclaration') return [{ kind: 'export', value: importOf(node, node.source) }]
  if (node.type === 'ExportDefaultDeclaration') {
    const { declaration } = node
    if (declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id)
      return exported(declaration, 'default')
    return [
      { kind: 'declare', target: named('default'), value: lowerExpression(declaration) },
      { kind: 'export', name: 'default', value: named('default') },
    ]
  }
  if (node.declaration) return exported(node.declaration)
  return node.specifiers.flatMap((each): Stmt[] => {
    const name =
      each.type === 'ExportSpecifier'
        ? nameOf(each.local)
        : each.type === 'ExportDefaultSpecifier'
          ? 'default'
          : undefined
    return isType(each)
      ? []
      : [
          {
            kind: 'export',
            name: nameOf(each.exported),
            value: node.source ? importOf(node, node.source, name) : named(name ?? ''),
          },
        ]
  })
}
