import { declare, type ImportSyntax, literal, type Stmt } from './syntax.js'
import { type Node, spanOf } from './tree-sitter.js'

/** Lowers an import by a qualified name, under an alias or its last part. The alias `*` imports all that is in it. */
export function lowerQualifiedImport(node: Node, path: string[], alias?: string): Stmt {
  const importOf = (parts: string[], name?: string): ImportSyntax => ({
    kind: 'import',
    specifier: literal(parts.join('.')),
    name,
    ...spanOf(node),
  })

  if (alias === '*') return { kind: 'open', value: importOf(path) }
  const name = path.at(-1)
  return declare(alias ?? name, importOf(path.slice(0, -1), name))
}
