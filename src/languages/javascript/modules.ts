import { type Expr, literal, named, type Stmt, type Target } from '../syntax.js'
import { hasToken, type Node, partsOf, spanOf } from '../tree-sitter.js'
import { lowerExpression, lowerField } from './expressions.js'
import { lowerStatement } from './statements.js'

function importOf(statement: Node, source: Node | null, name?: string): Expr {
  return { kind: 'import', specifier: lowerExpression(source), name, ...spanOf(statement) }
}

function nameOf(node: Node | null | undefined): string {
  return node?.type === 'string' ? node.text.slice(1, -1) : (node?.text ?? '')
}

/** The names of `{ a, b as c }`, less the types. */
function specifiersOf(list: Node): { name: string; alias: string }[] {
  return partsOf(list)
    .filter((specifier) => !hasToken(specifier, 'type'))
    .map((specifier) => {
      const name = nameOf(specifier.childForFieldName('name'))
      return { name, alias: nameOf(specifier.childForFieldName('alias')) || name }
    })
}

export function lowerImport(node: Node): Stmt[] {
  if (hasToken(node, 'type')) return []
  const clause = partsOf(node).find((child) => child.type.startsWith('import_') && child.type.endsWith('_clause'))
  const source = node.childForFieldName('source') ?? clause?.childForFieldName('source') ?? null
  if (!clause) return [{ kind: 'expression', value: importOf(node, source) }]
  const bind = (local: string, name?: string): Stmt => ({
    kind: 'declare',
    target: named(local),
    value: importOf(node, source, name),
  })
  return partsOf(clause).flatMap((part) => {
    if (part.type === 'identifier') return bind(part.text, clause.type === 'import_clause' ? 'default' : undefined)
    if (part.type === 'namespace_import') return bind(nameOf(partsOf(part)[0]))
    return part.type === 'named_imports' ? specifiersOf(part).map(({ name, alias }) => bind(alias, name)) : []
  })
}

function namesIn(target: Target): string[] {
  if (target.kind === 'name') return [target.name]
  if (target.kind === 'items') return target.items.flatMap(namesIn)
  if (target.kind === 'fields') return target.fields.flatMap((field) => namesIn(field.target))
  return target.kind === 'default' || target.kind === 'rest' ? namesIn(target.target) : []
}

export function lowerExport(node: Node): Stmt[] {
  if (hasToken(node, 'type')) return []
  const isDefault = hasToken(node, 'default')
  const declaration = node.childForFieldName('declaration')
  if (declaration) {
    const declared = lowerStatement(declaration)
    const names = declared.flatMap((statement) => (statement.kind === 'declare' ? namesIn(statement.target) : []))
    return [
      ...declared,
      ...names.map((name): Stmt => ({ kind: 'export', name: isDefault ? 'default' : name, value: named(name) })),
    ]
  }
  if (isDefault) {
    return [
      { kind: 'declare', target: named('default'), value: lowerField(node, 'value') },
      { kind: 'export', name: 'default', value: named('default') },
    ]
  }
  const source = node.childForFieldName('source')
  const [first] = partsOf(node)
  if (first?.type === 'export_clause') {
    return specifiersOf(first).map(({ name, alias }) => ({
      kind: 'export',
      name: alias,
      value: source ? importOf(node, source, name) : named(name),
    }))
  }
  if (source) {
    const name = first?.type === 'namespace_export' ? nameOf(partsOf(first)[0]) : undefined
    return [{ kind: 'export', name, value: importOf(node, source) }]
  }
  const target: Target = { kind: 'member', object: named('module'), key: literal('exports') }
  return [{ kind: 'expression', value: { kind: 'assign', target, value: lowerExpression(first) } }]
}
