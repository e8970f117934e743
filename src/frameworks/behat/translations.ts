import { posix } from 'node:path'
import { recordOf } from '../../evaluate/data.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import type { ClassValue } from '../../evaluate/values.js'
import { findElements, readXml } from '../../manifests/xml.js'
import { parseYaml } from '../../manifests/yaml.js'
import type { Glue, Pattern, StepDefinition } from '../../model/definition.js'
import { showPattern } from '../../patterns/compile.js'
import { childOf, field } from '../../syntax/lowering.js'
import type { SourceFile } from '../../syntax/source-file.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import { nameOf } from '../shared/class-tests.js'
import { unquote } from '../shared/php/autoload.js'
import { toPattern } from './patterns.js'

/**
 * A context may list files that translate patterns. In a feature of that language, the translation replaces the pattern.
 * See https://github.com/Behat/Behat/blob/v3.14.0/src/Behat/Behat/Context/Reader/TranslatableContextReader.php
 */

const LISTS_RESOURCES = 'getTranslationResources'

interface Method {
  file: SourceFile
  node: Node
  /** The position of its class among those of the context. */
  level: number
}

/** Works out the files that a context lists. Each function gives nothing for code that it does not understand. */
class ResourceList {
  private readonly called = new Set<number>()

  constructor(
    private readonly workspace: Workspace,
    /** The context, and then all that it inherits from. */
    private readonly classes: ClassValue[],
  ) {}

  findMethod(name: string, firstLevel = 0): Method | undefined {
    for (const [level, { syntax, scope }] of this.classes.entries()) {
      const member = level < firstLevel ? undefined : syntax.members.find((each) => nameOf(each) === name)
      const node = member && scope.file.nodesAt(member.start).find(({ type }) => type === 'method_declaration')
      if (node) return { file: scope.file, node, level }
    }
    return undefined
  }

  run(method: Method | undefined): string[] | undefined {
    const [first] = partsOf(field(method?.node, 'body'))
    if (!method || first?.type !== 'return_statement' || this.called.has(first.id)) return undefined

    this.called.add(first.id)
    return this.toList(partsOf(first)[0], method)
  }

  private toList(node: Node | undefined, method: Method): string[] | undefined {
    const name = (field(node, 'function') ?? field(node, 'name'))?.text.replace(/^\\/, '') ?? ''
    const args = partsOf(childOf(node, 'arguments')).map((argument) => partsOf(argument)[0])
    const all = <T>(items: (T | undefined)[]): T[] | undefined =>
      items.includes(undefined) ? undefined : (items as T[])

    if (node?.type === 'array_creation_expression')
      return all(partsOf(node).map((element) => this.toText(partsOf(element).at(-1), method)))
    if (node?.type === 'scoped_call_expression')
      return this.run(this.findMethod(name, field(node, 'scope')?.text === 'parent' ? method.level + 1 : 0))
    if (name === 'array_merge') return all(args.map((each) => this.toList(each, method)))?.flat()
    if (name === 'glob') return this.glob(this.toText(args[0], method))
    if (field(node, 'operator')?.text !== '+') return undefined

    // The sum of two arrays takes from the second only the positions that the first lacks.
    const [left, right] = partsOf(node).map((part) => this.toList(part, method))
    return left && right && [...left, ...right.slice(left.length)]
  }

  private toText(node: Node | undefined, method: Method): string | undefined {
    if (node?.text === '__DIR__') return absolutePath(this.workspace, posix.dirname(method.file.path))
    if (node?.type === 'string' || (node?.type === 'encapsed_string' && !node.text.includes('$'))) return unquote(node)
    if (field(node, 'operator')?.text !== '.') return undefined

    const [left, right] = partsOf(node).map((part) => this.toText(part, method))
    return left === undefined || right === undefined ? undefined : left + right
  }

  private glob(pattern: string | undefined): string[] | undefined {
    if (pattern === undefined) return undefined
    const path = workspacePath(this.workspace, pattern)
    const files = this.workspace.glob([posix.join(escapeGlob(posix.dirname(path)), posix.basename(path))])
    return files.map((file) => absolutePath(this.workspace, file))
  }
}

/** Gives each pattern of a file with its translation, or nothing if the file cannot be read. */
function readResource(workspace: Workspace, file: string): [string, string][] | undefined {
  if (!workspace.isFile(file)) return undefined
  if (file.endsWith('.yml')) {
    const { content, problem } = parseYaml(workspace.textOf(file), file, { lenient: true })
    return problem ? undefined : Object.entries(recordOf(content)).map(([source, target]) => [source, String(target)])
  }

  const xml = file.endsWith('.xliff') ? readXml(workspace, file) : undefined
  if (!xml || xml.problem) return undefined
  return [...findElements(xml.content, 'trans-unit'), ...findElements(xml.content, 'segment')].map((unit) => {
    const [source = '', target = source] = ['source', 'target'].map((name) => findElements(unit, name)[0]?.text)
    return [source, target]
  })
}

/** Gives the glue for the features of a language. `contexts` has each context with all that it inherits from. */
export function translateGlue(workspace: Workspace, glue: Glue, contexts: ClassValue[][], language: string): Glue {
  const translations = new Map<string, Pattern>()
  const unreadSources = [...glue.unreadSources]

  for (const classes of contexts) {
    const resources = new ResourceList(workspace, classes)
    const method = resources.findMethod(LISTS_RESOURCES)
    if (!method) continue

    const files = resources.run(method)?.filter((file) => posix.parse(file).name === language)
    const tables = files?.map((file) => readResource(workspace, workspacePath(workspace, file))) ?? [undefined]
    for (const [source, target] of tables.flatMap((table) => table ?? []))
      translations.set(showPattern(toPattern(source)), toPattern(target))

    if (tables.includes(undefined)) {
      unreadSources.push({
        range: method.file.rangeOf(spanOf(method.node)),
        cause: `the patterns of ${classes[0]?.syntax.name} have translations that cannot be read`,
        cure: `Have ${LISTS_RESOURCES} return paths of .xliff or .yml files that start from __DIR__.`,
      })
    }
  }

  const translate = (definition: StepDefinition): StepDefinition => {
    const pattern = translations.get(showPattern(definition.pattern))
    return pattern
      ? { ...definition, pattern, patternRange: undefined, translatedFrom: definition.pattern }
      : definition
  }
  return { ...glue, definitions: glue.definitions.map(translate), unreadSources }
}
