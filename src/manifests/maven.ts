import { escapeRegex } from '../util/text.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Manifest } from './manifest.js'
import { parseProperties } from './properties.js'
import { descendantsOf, readXml, type XmlElement } from './xml.js'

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

/** A property is an element of its own, a `-D` flag, or a line of a properties file inside an element. */
function findValue({ name, text }: XmlElement, key: string, file: string): string | undefined {
  if (name === key) return text
  if (!text.includes(key)) return undefined

  const flag = new RegExp(`-D${escapeRegex(key)}=(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(text)
  return flag ? flag.slice(1).find(Boolean) : parseProperties(text, file).content.get(key)
}

export function readPom(workspace: Workspace, file: string): Manifest<Pom> {
  const { content: project, problem } = readXml(workspace, file)
  const elements = descendantsOf(project)

  const content: Pom = {
    artifactId: project.children.find(({ name }) => name === 'artifactId')?.text,
    mentionedArtifacts: listUsedElements(project).flatMap(findArtifacts),
    findProperty: (key) => elements.map((element) => findValue(element, key, file)).find(Boolean),
  }
  return { content, problem }
}
