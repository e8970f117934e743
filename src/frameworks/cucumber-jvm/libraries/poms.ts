import { readInstalledPom } from '../../../manifests/installed-pom.js'
import type { Manifest } from '../../../manifests/manifest.js'
import { childrenAt, listSections, type Pom, propertiesOf } from '../../../manifests/maven.js'
import { getOrAdd } from '../../../util/collections.js'
import type { JvmBuild } from '../build.js'
import type { Coordinates } from '../dependencies.js'
import { EffectivePom, readRequirement, type Variant } from './effective-pom.js'
import type { Library, Requirement } from './library.js'
import { isKnownWithoutSteps } from './names.js'
import type { InstalledArtifacts } from './repositories.js'

export const PLAIN_BUILD: Variant = { profiles: [], properties: {} }

/** Gives the parent that the first of a chain of poms names. */
export function findOuterParent(chain: Pom[]): Requirement | undefined {
  const [element] = childrenAt(chain[0]?.project, 'parent')
  return element && readRequirement(element, propertiesOf(listSections(chain, [])))
}

/** Loads the poms of the project's modules and of installed libraries, each once. */
export class PomLoader {
  private readonly files = new Map<string, Manifest<Pom>>()
  private readonly libraries = new Map<string, EffectivePom | undefined>()
  private readonly modules = new Map<string, EffectivePom>()

  constructor(
    readonly artifacts: InstalledArtifacts,
    private readonly build: JvmBuild,
    /** The glue packages. */
    private readonly packages: string[],
  ) {}

  /** Most of a class path is widely used libraries, and nothing that they bring or manage has steps. */
  isIgnored({ group }: Coordinates): boolean {
    return isKnownWithoutSteps(group, this.packages)
  }

  private readInstalled(coordinates: Coordinates): Manifest<Pom> | undefined {
    const [file] = this.artifacts.find(coordinates, 'pom')
    return file === undefined
      ? undefined
      : getOrAdd(this.files, file, () => readInstalledPom(this.artifacts.workspace, file))
  }

  private inherit(own: Pom[], variant: Variant): EffectivePom {
    const chain = [...own]
    let parent = findOuterParent(chain)

    while (parent && !this.isIgnored(parent)) {
      const pom = this.readInstalled(parent)
      if (!pom || pom.problem || chain.includes(pom.content)) break
      chain.unshift(pom.content)
      parent = findOuterParent(chain)
    }

    const loadBom = (bom: Requirement): EffectivePom | 'ignored' | undefined =>
      this.loadSibling(bom, variant) ?? (this.isIgnored(bom) ? 'ignored' : this.loadInstalled(bom))
    return new EffectivePom(chain, variant, loadBom, parent && !this.isIgnored(parent) ? parent : undefined)
  }

  loadModule(module: string, variant: Variant): EffectivePom {
    const key = JSON.stringify([module, variant.profiles, variant.properties])
    return getOrAdd(this.modules, key, () => this.inherit(this.build.listPoms(module), variant))
  }

  /** Loads an artifact that the project builds itself. An installed copy of it may be out of date. */
  loadSibling({ group, artifact }: Coordinates, variant: Variant): EffectivePom | undefined {
    const module = this.build.findMavenModule(artifact)
    const pom = module === undefined ? undefined : this.loadModule(module, variant)
    return pom?.group === group ? pom : undefined
  }

  loadInstalled(coordinates: Coordinates): EffectivePom | undefined {
    const pom = this.readInstalled(coordinates)
    if (!pom || pom.problem) return undefined
    return getOrAdd(this.libraries, pom.content.file, () => this.inherit([pom.content], PLAIN_BUILD))
  }

  findDamage(coordinates: Coordinates): Library['damagedPom'] {
    const pom = this.readInstalled(coordinates)
    return pom?.problem && { file: pom.content.file, reason: `it is not valid XML at line ${pom.problem.range.line}` }
  }
}
