import { declare } from './lowering.js'
import { literal, type Stmt } from './syntax.js'
import { type Node, spanOf } from './tree-sitter.js'

/** An import by a qualified name, under an alias or its last part. The alias `*` imports all that is in it. */
export function importPath(node: Node, path: string[], alias?: string): Stmt {
  const from = (
    parts: string[],
  ): { kind: 'import'; specifier: ReturnType<typeof literal>; start: number; end: number } => ({
    kind: 'import',
    specifier: literal(parts.join('.')),
    ...spanOf(node),
  })
  if (alias === '*') return { kind: 'open', value: from(path) }
  return declare(alias ?? path.at(-1), { ...from(path.slice(0, -1)), name: path.at(-1) })
}
