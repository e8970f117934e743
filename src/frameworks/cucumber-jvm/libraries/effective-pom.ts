import { childrenAt, fillProperties, listSections, type Pom, propertiesOf, textAt } from '../../../manifests/maven.js'
import type { XmlElement } from '../../../manifests/xml.js'
import { once } from '../../../util/collections.js'
import { keyOf, type Requirement } from './library.js'

/** See https://maven.apache.org/guides/introduction/introduction-to-dependency-mechanism.html */

/** A way to call Maven. */
export interface Variant {
  profiles: string[]
  /** These override the properties of the poms. */
  properties: Record<string, string>
}

/** A requirement, and the pom in which it is written. */
export type Declared = Requirement & { file: string }

/** It is `ignored` for a BOM that manages no step library, and `undefined` for one that is not at hand. */
export type BomLoader = (bom: Requirement) => EffectivePom | 'ignored' | undefined

/** What a pom that is not at hand says of any dependency. */
const UNKNOWN_VERSION = { version: '', exclusions: [] }

type Management = Pick<Requirement, 'version' | 'exclusions' | 'scope' | 'systemPath'>

export function readRequirement(element: XmlElement, properties: Record<string, string>): Requirement {
  const read = (from: XmlElement, name: string): string => fillProperties(textAt(from, name) ?? '', properties)
  const type = read(element, 'type')

  return {
    group: read(element, 'groupId'),
    artifact: read(element, 'artifactId'),
    // A range of one version, such as `[1.2]`, is that version.
    version: read(element, 'version').replace(/^\[([^,]*)\]$/, '$1'),
    classifier: read(element, 'classifier') || (type === 'test-jar' ? 'tests' : undefined),
    isPomOnly: type === 'pom' || element.name === 'parent',
    scope: read(element, 'scope') || undefined,
    isOptional: read(element, 'optional') === 'true',
    systemPath: read(element, 'systemPath') || undefined,
    exclusions: childrenAt(element, 'exclusions', 'exclusion').map(
      (exclusion) => `${read(exclusion, 'groupId')}:${read(exclusion, 'artifactId')}`,
    ),
  }
}

function describeProject({ project }: Pom): Record<string, string> {
  const entries = ['groupId', 'artifactId', 'version'].flatMap((name) => {
    const inherited = textAt(project, 'parent', name) ?? ''
    const own = textAt(project, name) ?? inherited
    return [
      [`project.${name}`, own],
      [`pom.${name}`, own],
      [`project.parent.${name}`, inherited],
      [`parent.${name}`, inherited],
    ]
  })
  return Object.fromEntries(entries)
}

/** A pom with what it inherits, and with its properties filled in. */
export class EffectivePom {
  private readonly properties: Record<string, string>
  private readonly sections: ReturnType<typeof listSections>
  private isSearching = false

  /** A pom overrides what its parents say of the same dependency. */
  private readonly listManaged = once(() => this.collect('dependencyManagement', 'dependencies', 'dependency'))
  private readonly listImports = once(() => [...this.listManaged().values()].filter(({ scope }) => scope === 'import'))

  readonly listDependencies = once((): Declared[] =>
    Array.from(this.collect('dependencies', 'dependency').values(), (dependency) => this.complete(dependency)),
  )

  constructor(
    /** They go from the outermost parent that is at hand to the pom itself. */
    private readonly poms: Pom[],
    variant: Variant,
    private readonly loadBom: BomLoader,
    /** The parent at which the chain breaks off. */
    readonly missingParent?: Requirement,
  ) {
    const own = poms.at(-1)
    this.sections = listSections(poms, variant.profiles)
    this.properties = { ...propertiesOf(this.sections), ...variant.properties, ...(own && describeProject(own)) }
  }

  get group(): string {
    return fillProperties(this.properties['project.groupId'] ?? '', this.properties)
  }

  get hasNoJar(): boolean {
    return textAt(this.poms.at(-1)?.project, 'packaging') === 'pom'
  }

  /** The pom's own entries come first, as they do for Maven. */
  private collect(...path: string[]): Map<string, Declared> {
    const found = new Map<string, Declared>()
    for (const pom of this.poms.toReversed()) {
      const sections = this.sections.filter(({ file }) => file === pom.file)
      const elements = sections.flatMap(({ element }) => childrenAt(element, ...path))
      const own = elements.map((element) => ({ ...readRequirement(element, this.properties), file: pom.file }))

      for (const [key, dependency] of new Map(own.map((dependency) => [keyOf(dependency), dependency])))
        if (!found.has(key)) found.set(key, dependency)
    }
    return found
  }

  /** BOMs are large, so they are loaded only for a dependency that has no version. */
  private complete(dependency: Declared): Declared {
    const managed = dependency.version ? this.listManaged().get(keyOf(dependency)) : this.findManaged(dependency)
    return {
      ...dependency,
      version: dependency.version || (managed?.version ?? ''),
      scope: dependency.scope ?? managed?.scope,
      systemPath: dependency.systemPath ?? managed?.systemPath,
      exclusions: dependency.exclusions.length > 0 ? dependency.exclusions : (managed?.exclusions ?? []),
    }
  }

  /** The first BOM that has a dependency decides. The version is empty where a pom that may decide is not at hand. */
  findManaged(dependency: Requirement): Management | undefined {
    const own = this.listManaged().get(keyOf(dependency))
    if (own || this.isSearching) return own
    if (this.missingParent) return UNKNOWN_VERSION

    // The flag ends a circle of BOMs that import each other.
    this.isSearching = true
    let found: Management | undefined
    for (const imported of this.listImports()) {
      const bom = this.loadBom(imported)
      if (bom !== 'ignored') found = bom ? bom.findManaged(dependency) : UNKNOWN_VERSION
      if (found) break
    }
    this.isSearching = false
    return found
  }

  /** Gives the new place of an artifact that has moved. What the pom leaves out stays the same. */
  findRelocation(old: Requirement): Requirement | undefined {
    const [element] = childrenAt(this.poms.at(-1)?.project, 'distributionManagement', 'relocation')
    if (!element) return undefined

    const { group, artifact, version } = readRequirement(element, this.properties)
    return { ...old, group: group || old.group, artifact: artifact || old.artifact, version: version || old.version }
  }
}
