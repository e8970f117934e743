import { posix } from 'node:path'
import type { Workspace } from '../workspace/workspace.js'
import type { Manifest } from './manifest.js'
import { readXml, type XmlElement } from './xml.js'

/** Archetypes and code generators keep poms that become XML only once Velocity or Mustache has filled them in. */
const TEMPLATE_DIRECTIVE = /^\s*#\{?(if|set|foreach)\b|\{\{[#^]|<%|<#/m

/** Properties that name each other are followed this far, which also ends a circle of them. */
const MAX_PROPERTY_DEPTH = 5

/** The paths are taken from the module's folder. */
const BUILT_IN_PROPERTIES = {
  basedir: '.',
  'project.basedir': '.',
  'project.build.directory': 'target',
  'project.build.outputDirectory': 'target/classes',
  'project.build.testOutputDirectory': 'target/test-classes',
}

export interface Pom {
  file: string
  project: XmlElement
  artifactId?: string
  /** The artifacts that it names, apart from its parent and those whose versions it only manages. */
  mentionedArtifacts: string[]
}

/** A pom's own settings, or those of one of its profiles. */
export interface PomSection {
  file: string
  element: XmlElement
}

/** Follows a path of element names, and gives all that it leads to. */
export function childrenAt(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  const step = (found: XmlElement[], name: string): XmlElement[] =>
    found.flatMap(({ children }) => children.filter((child) => child.name === name))
  return path.reduce(step, element ? [element] : [])
}

export function textAt(element: XmlElement | undefined, ...path: string[]): string | undefined {
  return childrenAt(element, ...path)[0]?.text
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

export function readPom(workspace: Workspace, file: string): Manifest<Pom> {
  const { content: project, problem } = readXml(workspace, file)
  const mentionedArtifacts = listUsedElements(project).flatMap(findArtifacts)

  const content = { file, project, artifactId: textAt(project, 'artifactId'), mentionedArtifacts }
  return { content, problem: problem && TEMPLATE_DIRECTIVE.test(workspace.textOf(file)) ? undefined : problem }
}

/** Gives the path at which a pom looks for its parent. */
export function parentPathOf({ file, project }: Pom): string {
  const path = posix.join(posix.dirname(file), textAt(project, 'parent', 'relativePath') || '..')
  return path.endsWith('.xml') ? path : posix.join(path, 'pom.xml')
}

export function listProfiles(poms: readonly Pom[]): string[] {
  return poms.flatMap(({ project }) => childrenAt(project, 'profiles', 'profile', 'id').map(({ text }) => text))
}

function isActiveByDefault(profile: XmlElement): boolean {
  const isUnlessSet = textAt(profile, 'activation', 'property', 'name')?.startsWith('!') ?? false
  return isUnlessSet || textAt(profile, 'activation', 'activeByDefault') === 'true'
}

/** Lists what is in force with some profiles, weakest first. `poms` go from the outermost parent to the module. */
export function listSections(poms: readonly Pom[], profiles: readonly string[]): PomSection[] {
  return poms.flatMap(({ file, project }) => {
    const all = childrenAt(project, 'profiles', 'profile')
    const named = all.filter((profile) => profiles.includes(textAt(profile, 'id') ?? ''))
    const active = named.length > 0 ? named : all.filter(isActiveByDefault)
    return [project, ...active].map((element) => ({ file, element }))
  })
}

export function propertiesOf(sections: readonly PomSection[]): Record<string, string> {
  const elements = sections
    .flatMap(({ element }) => childrenAt(element, 'properties'))
    .flatMap(({ children }) => children)
  return { ...BUILT_IN_PROPERTIES, ...Object.fromEntries(elements.map(({ name, text }) => [name, text])) }
}

/** A property that has no value stays as it is written. */
export function fillProperties(text: string, properties: Record<string, string>, depth = 0): string {
  if (depth > MAX_PROPERTY_DEPTH) return text
  return text.replace(/\$\{([^}]+)\}/g, (written, name: string) =>
    Object.hasOwn(properties, name) ? fillProperties(properties[name] ?? '', properties, depth + 1) : written,
  )
}
