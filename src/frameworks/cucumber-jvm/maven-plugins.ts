import { posix } from 'node:path'
import { childrenAt, fillProperties, type PomSection, textAt } from '../../manifests/maven.js'
import { parseProperties } from '../../manifests/properties.js'
import { descendantsOf, findElements, readXml, type XmlElement } from '../../manifests/xml.js'
import { groupBy, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'
import {
  isHandedOn,
  listDefinedProperties,
  MAIN_CLASS,
  type Place,
  type PropertyEntry,
  placeOfWord,
} from './settings.js'

export const SUREFIRE = 'maven-surefire-plugin'

/** Plugins take one word of a command in each element of the first kind, and several in one of the second. */
const ONE_WORD = /^(arg|argument|jvmarg|jvmArg)$/
const SEVERAL_WORDS = /^(argLine|commandlineArgs)$/
const PROPERTY_LIST = /^(systemPropertyVariables|systemProperties|environmentVariables)$/

/** One execution of a plugin, with all that it inherits. */
interface Execution {
  plugin: string
  group?: string
  /** The elements of its configurations, weakest first. */
  options: XmlElement[]
  file: string
}

export function listExecutions(sections: PomSection[]): Execution[] {
  const pluginsAt = (...path: string[]): PomSection[] =>
    sections.flatMap(({ file, element }) => childrenAt(element, ...path).map((plugin) => ({ file, element: plugin })))
  const nameOf = ({ element }: PomSection): string => textAt(element, 'artifactId') ?? ''
  const optionsOf = (element: XmlElement): XmlElement[] =>
    childrenAt(element, 'configuration').flatMap(({ children }) => children)

  const used = pluginsAt('build', 'plugins', 'plugin')
  const declared = [...pluginsAt('build', 'pluginManagement', 'plugins', 'plugin'), ...used]

  return unique([SUREFIRE, ...used.map(nameOf)]).flatMap((plugin) => {
    const own = declared.filter((section) => nameOf(section) === plugin)
    const shared = own.flatMap(({ element }) => optionsOf(element))
    const written = own.flatMap(({ element }) => childrenAt(element, 'executions', 'execution'))
    const byId = groupBy(written, (execution) => textAt(execution, 'id') ?? 'default')

    // Surefire runs once in every build, beside the executions that are written.
    const hasImplicit = byId.size === 0 || (plugin === SUREFIRE && !byId.has('default-test'))
    const active = [...byId.values()].filter((parts) => textAt(parts.at(-1), 'phase') !== 'none')
    const file = (own.findLast(({ element }) => findElements(element, 'configuration').length > 0) ?? sections.at(-1))
      ?.file

    return [...(hasImplicit ? [[]] : []), ...active].map((parts) => ({
      plugin,
      group: textAt(own[0]?.element, 'groupId'),
      options: [...shared, ...parts.flatMap(optionsOf)],
      file: file ?? '',
    }))
  })
}

/** Reads the options of one execution, with Maven's properties filled in. */
export class Configuration {
  private readonly elements: XmlElement[]
  readonly place: Place

  constructor(
    private readonly workspace: Workspace,
    readonly execution: Execution,
    readonly properties: Record<string, string>,
  ) {
    this.elements = execution.options.flatMap((option) => [option, ...descendantsOf(option)])
    this.place = placeOfWord(workspace, execution.file, execution.plugin)
  }

  private fill(text: string): string {
    return fillProperties(text, this.properties)
  }

  /** Gives the items of an option as they are written. The strongest configuration that has the option decides. */
  listWritten(...names: string[]): string[] {
    const option = this.execution.options.findLast(({ name }) => names.includes(name))
    return (option ? [option, ...option.children] : []).map(({ text }) => text).filter(Boolean)
  }

  /** An option that is not written is taken from the property of its name. */
  list(name: string, property = name): string[] {
    const written = this.listWritten(name)
    return (written.length > 0 ? written : [this.properties[property] ?? ''])
      .map((text) => this.fill(text))
      .filter(Boolean)
  }

  listWords(): string[] {
    const words = this.elements.flatMap(({ name, text, attributes }) => {
      if (SEVERAL_WORDS.test(name) || attributes.line) return splitWords(this.fill(attributes.line ?? text))
      return ONE_WORD.test(name) ? [this.fill(attributes.value ?? text)] : []
    })
    const classes = [
      ...this.listWritten('mainClass').map((name) => this.fill(name)),
      ...this.elements.map(({ attributes }) => attributes.classname ?? ''),
    ]
    return [...classes.filter((name) => MAIN_CLASS.test(name) && this.execution.plugin !== SUREFIRE), ...words]
  }

  listSystemProperties(): PropertyEntry[] {
    const written = this.elements.flatMap((element): PropertyEntry[] => {
      if (element.name === 'configurationParameters')
        return [...parseProperties(element.text, this.execution.file).content]
      if (!PROPERTY_LIST.test(element.name)) return []
      return element.children.map((child) => [
        textAt(child, 'name') ?? textAt(child, 'key') ?? child.name,
        textAt(child, 'value') ?? child.text,
      ])
    })
    const filled = written.map(([key, value]): PropertyEntry => [key, this.fill(value)])
    return [...listDefinedProperties(this.listWords()), ...filled].filter((entry) => !isHandedOn(entry))
  }

  listOwnProperties(): PropertyEntry[] {
    return Object.entries(this.properties)
      .filter(([key]) => key.startsWith('cucumber.'))
      .map(([key, value]): PropertyEntry => [key, this.fill(value)])
      .filter((entry) => !isHandedOn(entry))
  }

  /** Gives the `test` elements of the TestNG suites that it names, each with the parameters of its suite. */
  listTestNgTests(module: string): { file: string; classes: string[]; parameters: PropertyEntry[] }[] {
    return this.list('suiteXmlFiles').flatMap((path) => {
      const file = posix.join(module, path)
      const { content: suite } = readXml(this.workspace, file)

      return childrenAt(suite, 'test').map((test) => ({
        file,
        classes: findElements(test, 'class').map(({ attributes }) => attributes.name ?? ''),
        parameters: [...childrenAt(suite, 'parameter'), ...findElements(test, 'parameter')].map(
          ({ attributes }): PropertyEntry => [attributes.name ?? '', attributes.value ?? ''],
        ),
      }))
    })
  }
}
