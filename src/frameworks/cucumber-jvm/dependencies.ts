import { posix } from 'node:path'
import { type Directive, flattenDirectives } from '../../manifests/gradle.js'
import { isTable } from '../../manifests/manifest.js'
import { childrenAt, fillProperties, listSections, type Pom, propertiesOf, textAt } from '../../manifests/maven.js'
import { findTable, readToml } from '../../manifests/toml.js'
import type { Workspace } from '../../workspace/workspace.js'

export interface Dependency {
  group: string
  artifact: string
  /** It is empty where the build does not spell it out. */
  version: string
  file: string
}

const COORDINATES = /^([\w.-]+):([\w.-]+)(?::([^:]*))?/
const CATALOG = 'gradle/libs.versions.toml'

/** A parent from outside the repository counts as a dependency, since it may bring any. */
export function listMavenDependencies(poms: readonly Pom[]): Dependency[] {
  const properties = propertiesOf(listSections(poms, []))
  const managed = poms.flatMap(({ project }) =>
    childrenAt(project, 'dependencyManagement', 'dependencies', 'dependency'),
  )

  return poms.flatMap(({ file, project }, index) => {
    const sections = [project, ...childrenAt(project, 'profiles', 'profile')]
    const used = sections.flatMap((section) => childrenAt(section, 'dependencies', 'dependency'))
    const ownGroup = textAt(project, 'groupId') ?? textAt(project, 'parent', 'groupId') ?? ''
    const fill = (text = ''): string => fillProperties(text, { ...properties, 'project.groupId': ownGroup })

    return [...(index === 0 ? childrenAt(project, 'parent') : []), ...used].map((element) => {
      const artifact = textAt(element, 'artifactId')
      const manager = managed.findLast((other) => textAt(other, 'artifactId') === artifact)
      const version = textAt(element, 'version') ?? textAt(manager, 'version')
      return { group: fill(textAt(element, 'groupId')), artifact: fill(artifact), version: fill(version), file }
    })
  })
}

function parseCoordinates(text: string, file: string): Dependency[] {
  const [, group, artifact = '', version = ''] = COORDINATES.exec(text) ?? []
  return group ? [{ group, artifact, version, file }] : []
}

/** Gives the libraries of the nearest version catalog, by the names that scripts know them by. */
function readCatalog(workspace: Workspace, module: string): Map<string, string> {
  const file = workspace
    .ancestors(module)
    .map((folder) => posix.join(folder, CATALOG))
    .find((path) => workspace.isFile(path))
  if (!file) return new Map()

  const { content } = readToml(workspace, file)
  const versions = findTable(content, 'versions') ?? {}
  const toCoordinates = (library: unknown): string => {
    if (!isTable(library)) return String(library)
    const version = isTable(library.version) ? versions[String(library.version.ref)] : library.version
    return `${library.module ?? `${library.group}:${library.name}`}:${version ?? ''}`
  }

  const libraries = Object.entries(findTable(content, 'libraries') ?? {})
  return new Map(libraries.map(([alias, library]) => [`libs.${alias.replace(/[-_]/g, '.')}`, toCoordinates(library)]))
}

export function listGradleDependencies(workspace: Workspace, module: string, script: Directive[]): Dependency[] {
  const blocks = flattenDirectives(script.filter(({ name }) => name !== 'buildscript')).filter(
    ({ name }) => name === 'dependencies',
  )
  const catalog = blocks.length > 0 ? readCatalog(workspace, module) : new Map<string, string>()

  return flattenDirectives(blocks)
    .filter(({ name }) => name !== 'exclude')
    .flatMap(({ range, words, values }) => {
      // The long form is `group: 'a', name: 'b', version: 'c'`.
      const longForm = words[1] === 'group' ? values.filter((_, index) => index % 2 === 1).join(':') : undefined
      const fromCatalog = catalog.get(words.slice(words.indexOf('libs')).join('.'))
      const written = longForm ?? fromCatalog
      return (written ? [written] : values).flatMap((text) => parseCoordinates(text, range.file))
    })
}
