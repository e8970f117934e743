import { php } from '../../../languages/php/index.js'
import { descendantsOf, readXml } from '../../../manifests/xml.js'
import { field } from '../../../syntax/lowering.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import { type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { getOrAdd, once } from '../../../util/collections.js'
import { yaml } from '../../../util/libraries.js'
import type { Workspace } from '../../../workspace/workspace.js'

/** The id of a service, and the name of its class. */
type Service = [id: string, className: string]

/** A text without this cannot give a service its class, in XML, YAML or PHP. */
const MAY_DECLARE = /\sclass=|\bclass:|->set\(/
const SERVICE_ID = /[a-z][\w-]*(?:\.[\w-]+)+/g

function readXmlServices(workspace: Workspace, file: string): Service[] {
  return descendantsOf(readXml(workspace, file).content).flatMap(({ attributes }): Service[] =>
    attributes.id && attributes.class ? [[attributes.id, attributes.class]] : [],
  )
}

/** Services may be nested, as under `when@test`. Symfony has tags of its own, so this walks the nodes and builds no data. */
function readYamlServices(workspace: Workspace, file: string): Service[] {
  const { isMap, parseDocument, visit } = yaml()
  const services: Service[] = []
  visit(parseDocument(workspace.textOf(file)), {
    Pair(_, { key, value }) {
      const className = isMap(value) ? value.get('class') : undefined
      if (typeof className === 'string') services.push([String(key), className])
    },
  })
  return services
}

/** Gives the full name of each class that a file imports, by the name that it has there. */
function listUses(file: SourceFile): Map<string, string> {
  const uses = new Map<string, string>()
  for (const statement of file.body()) {
    if (statement.kind !== 'declare' || statement.target.kind !== 'name' || statement.value?.kind !== 'import') continue

    const { specifier, name } = statement.value
    if (specifier.kind === 'literal') uses.set(statement.target.name, [specifier.value, name].filter(Boolean).join('.'))
  }
  return uses
}

/** Reads a call such as `->set('app.context.cart', CartContext::class)`. */
function readSetCall(call: Node, uses: Map<string, string>): Service[] {
  if (field(call, 'name')?.text !== 'set') return []

  const [id, constant] = partsOf(field(call, 'arguments')).map((argument) => partsOf(argument)[0])
  if (!id?.type.endsWith('string') || constant?.type !== 'class_constant_access_expression') return []

  const written = partsOf(constant)[0]?.text ?? ''
  return [[id.text.slice(1, -1), uses.get(written) ?? written]]
}

function readPhpServices(sources: Sources, path: string): Service[] {
  const file = sources.get(path, [php])
  if (file instanceof Error) return []

  const uses = listUses(file)
  return file.root.descendantsOfType('member_call_expression').flatMap((call) => readSetCall(call, uses))
}

/** Finds the classes of Symfony's service ids. Only a file whose text has an id is parsed for it. */
export class Services {
  private readonly declared = new Map<string, Map<string, string>>()

  private readonly indexFiles = once((): Map<string, string[]> => {
    const { workspace } = this.sources
    const filesById = new Map<string, string[]>()

    for (const file of workspace.ownFiles()) {
      if (!/servic|config/i.test(file) || !/\.(xml|ya?ml|php)$/.test(file)) continue

      const text = workspace.textOf(file)
      if (!text.includes('Context') || !MAY_DECLARE.test(text)) continue
      for (const id of new Set(text.match(SERVICE_ID))) getOrAdd(filesById, id, () => []).push(file)
    }
    return filesById
  })

  constructor(private readonly sources: Sources) {}

  /** Of several declarations, the last wins. */
  findClass(id: string): string | undefined {
    const files = this.indexFiles().get(id) ?? []
    return files
      .map((file) => getOrAdd(this.declared, file, () => new Map(this.readFile(file))).get(id))
      .findLast(Boolean)
  }

  private readFile(file: string): Service[] {
    if (file.endsWith('.php')) return readPhpServices(this.sources, file)
    if (file.endsWith('.xml')) return readXmlServices(this.sources.workspace, file)
    return readYamlServices(this.sources.workspace, file)
  }
}
