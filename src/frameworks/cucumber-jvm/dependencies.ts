import { childrenAt, fillProperties, listSections, type Pom, propertiesOf, textAt } from '../../manifests/maven.js'

export interface Coordinates {
  group: string
  artifact: string
  /** It is empty where the build does not spell it out. */
  version: string
  /** It names a further jar of the artifact, such as `tests`. */
  classifier?: string
}

export interface Dependency extends Coordinates {
  file: string
}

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
