import { escapeRegex } from '../util/text.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Manifest } from './manifest.js'
import { parseProperties } from './properties.js'
import { descendantsOf, readXml, type XmlElement } from './xml.js'

/** Plugins take one argument of a command in each element of such a name. */
const SINGLE_ARGUMENT = /^(arg|argument|jvmArg|jvmArgument|param|value)$/

export interface Pom {
  artifactId?: string
  /** The artifacts that it names, apart from its parent and those whose versions it only manages. */
  mentionedArtifacts: string[]
  /** Finds the first value that it gives a property, in any profile or plugin. */
  findProperty(key: string): string | undefined
}

function listUsedElements({ children }: XmlElement): XmlElement[] {
  return children
    .filter(({ name }) => name !== 'parent' && name !== 'dependencyManagement')
    .flatMap((child) => [child, ...listUsedElements(child)])
}

/** A plugin may name an artifact as `group:artifact`. */
function findArtifacts({ name, text }: XmlElement): string[] {
  if (name === 'artifactId') return [text]
  return Array.from(text.matchAll(/:([\w.-]+)/g), ([, artifact = '']) => artifact)
}

/** Reads a `-D` flag. Its value ends at a space, unless it is in quotes or the flag has an element to itself. */
function findFlagValue({ name, text }: XmlElement, key: string): string | undefined {
  const flag = `-D${key}=`
  if (SINGLE_ARGUMENT.test(name) && text.startsWith(flag))
    return text.slice(flag.length).replace(/^(["'])(.*)\1$/s, '$2')

  const start = escapeRegex(flag)
  const match = new RegExp(`"${start}([^"]*)"|'${start}([^']*)'|${start}(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(text)
  return match?.slice(1).find(Boolean)
}

/** A property is an element of its own, a `-D` flag, or a line of a properties file inside an element. */
function findValue(element: XmlElement, key: string, file: string): string | undefined {
  const { name, text } = element
  if (name === key) return text
  if (!text.includes(key)) return undefined

  return findFlagValue(element, key) ?? parseProperties(text, file).content.get(key)
}

/** A pom may keep the value under a longer name, such as `it.cucumber.glue`, and refer to that. */
function followAlias(value: string | undefined, key: string, elements: XmlElement[]): string | undefined {
  const alias = /^\$\{(.+)\}$/.exec(value ?? '')?.[1]
  return alias?.endsWith(key) ? elements.find(({ name }) => name === alias)?.text : value
}

export function readPom(workspace: Workspace, file: string): Manifest<Pom> {
  const { content: project, problem } = readXml(workspace, file)
  const elements = descendantsOf(project)

  const content: Pom = {
    artifactId: project.children.find(({ name }) => name === 'artifactId')?.text,
    mentionedArtifacts: listUsedElements(project).flatMap(findArtifacts),
    findProperty: (key) =>
      elements.map((element) => followAlias(findValue(element, key, file), key, elements)).find(Boolean),
  }
  return { content, problem }
}
