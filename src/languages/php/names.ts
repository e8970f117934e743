import { childOf, childrenOf, field } from '../../syntax/lowering.js'
import { ancestorsOf, type Node, partsOf } from '../../syntax/tree-sitter.js'

/** Gives the full names that PHP makes of the names of classes. See https://www.php.net/manual/en/language.namespaces.rules.php */

/** Gives the namespace that a node stands in, and the `use` declarations that hold there. */
function findSurroundings(node: Node): { namespace: string; uses: Node[] } {
  const braced = ancestorsOf(node).find(({ type }) => type === 'namespace_definition')
  const statements = partsOf(field(braced, 'body') ?? node.tree.rootNode).filter(
    ({ startIndex }) => startIndex < node.startIndex,
  )

  const start = statements.findLastIndex(({ type }) => type === 'namespace_definition')
  return {
    namespace: field(braced ?? statements[start], 'name')?.text ?? '',
    uses: statements.slice(start + 1).filter(({ type }) => type === 'namespace_use_declaration'),
  }
}

function findImported(use: Node, alias: string): string[] | undefined {
  const prefix = childOf(use, 'namespace_name')?.text.split('\\') ?? []
  for (const clause of childrenOf(field(use, 'body') ?? use, 'namespace_use_clause')) {
    const path = partsOf(clause)[0]?.text.split('\\') ?? []
    if ((field(clause, 'alias')?.text ?? path.at(-1))?.toLowerCase() === alias.toLowerCase())
      return [...prefix, ...path]
  }
  return undefined
}

/** The name has backslashes between its parts, and none before them. */
export function resolveClassName(node: Node): string {
  const [first = '', ...rest] = node.text.split('\\')
  if (first === '') return rest.join('\\')

  const { namespace, uses } = findSurroundings(node)
  const imported = uses.map((use) => findImported(use, first)).find(Boolean)
  return [...(imported ?? [namespace, first]), ...rest].filter(Boolean).join('\\')
}

/** Gives the names of a class's parent, if it has one, and then of its traits. */
export function listInheritedNames(declaration: Node | undefined): string[] {
  const traits = childrenOf(field(declaration, 'body'), 'use_declaration')
  const lists = [childOf(declaration, 'base_clause'), ...traits]
  return lists.flatMap((list) => childrenOf(list, 'name', 'qualified_name')).map(resolveClassName)
}
