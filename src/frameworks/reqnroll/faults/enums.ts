import { cSharp } from '../../../languages/c-sharp/index.js'
import { childrenOf, field } from '../../../syntax/lowering.js'
import { findDeclaredNamespace, hasCode } from '../../../syntax/search.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import { type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { getOrAdd, groupBy, once } from '../../../util/collections.js'
import { escapeRegex } from '../../../util/text.js'

const TYPE_DECLARATION = /\b(enum|class|struct|record|interface)\s+(\w+)/g

function seesNamespace(file: SourceFile, namespace: string): boolean {
  const own = findDeclaredNamespace(file.text, 'namespace')
  return `${own}.`.startsWith(`${namespace}.`) || hasCode(file, new RegExp(`using\\s+${escapeRegex(namespace)}\\s*;`))
}

function isNested({ parent }: Node): boolean {
  return parent?.type === 'declaration_list' && parent.parent?.type !== 'namespace_declaration'
}

/** Finds the enums of a repository by their names. The text only tells which file to parse. */
export class Enums {
  private readonly declarations = new Map<string, { file: SourceFile; node: Node } | undefined>()

  private readonly mentions = once(() => {
    const { workspace } = this.sources
    const files = workspace.ownFiles().filter((file) => file.endsWith('.cs'))
    const all = files.flatMap((file) =>
      Array.from(workspace.textOf(file).matchAll(TYPE_DECLARATION), ([, keyword, name]) => ({ keyword, name, file })),
    )
    return groupBy(all, ({ name }) => name)
  })

  constructor(private readonly sources: Sources) {}

  /** A name that several types have could mean any of them. */
  private findSole(name: string): { file: SourceFile; node: Node } | undefined {
    const [mention, ...others] = this.mentions().get(name) ?? []
    const file = mention?.keyword === 'enum' && others.length === 0 && this.sources.get(mention.file, [cSharp])
    if (!file || file instanceof Error) return undefined

    const node = file.root.descendantsOfType('enum_declaration').find((found) => field(found, 'name')?.text === name)
    return node && !node.hasError ? { file, node } : undefined
  }

  /** Lists the members of the enum that a name certainly means in a file. */
  listMembers(name: string, user: SourceFile): string[] | undefined {
    const found = /^\p{Lu}\w*$/u.test(name) && getOrAdd(this.declarations, name, () => this.findSole(name))
    if (!found) return undefined

    const { file, node } = found
    const isVisible =
      file === user || (!isNested(node) && seesNamespace(user, findDeclaredNamespace(file.text, 'namespace')))
    const body = field(node, 'body')
    const members = childrenOf(body, 'enum_member_declaration')
    if (!isVisible || members.length < partsOf(body).length) return undefined
    return members.map((member) => field(member, 'name')?.text.replace('@', '') ?? '')
  }
}
