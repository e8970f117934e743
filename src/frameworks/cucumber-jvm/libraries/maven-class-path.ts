import { posix } from 'node:path'
import { childrenAt, fillProperties, type Pom, textAt } from '../../../manifests/maven.js'
import type { Range } from '../../../model/range.js'
import { unique } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { pathBetween } from '../../shared/detection.js'
import type { JvmBuild } from '../build.js'
import { listDefinedProperties, placeOfWord } from '../settings.js'
import type { LibrarySearch } from '../versions.js'
import type { Variant } from './effective-pom.js'
import { type Policy, type Request, walkDependencies } from './graph.js'
import { joinAlternatives, type Library, nameOf, type Requirement } from './library.js'
import { isStepLibrary } from './names.js'
import { findOuterParent, type PomLoader } from './poms.js'
import { findMavenTop, listMachineProperties, listStandingArguments, reachFile } from './repositories.js'

const CHANGES_DEPENDENCIES = /^(dependencies|dependencyManagement|properties)$/

/** Lists a plain run of Maven, each profile that may change the class path, and each of the project's own calls. */
function listVariants(workspace: Workspace, poms: Pom[], { root, buildProperties }: LibrarySearch): Variant[] {
  const words = listStandingArguments(workspace, findMavenTop(workspace, root))
  const properties = Object.fromEntries(listDefinedProperties(words))

  const profiles = poms
    .flatMap(({ project }) => childrenAt(project, 'profiles', 'profile'))
    .filter(({ children }) => children.some(({ name }) => CHANGES_DEPENDENCIES.test(name)))
  return [
    { profiles: [], properties },
    ...unique(profiles.map((profile) => textAt(profile, 'id') ?? '')).map((id) => ({ profiles: [id], properties })),
    ...buildProperties.map((given) => ({ profiles: [], properties: { ...properties, ...given } })),
  ]
}

function locateSystemPath(workspace: Workspace, module: string, path: string): string | undefined {
  const top = pathBetween(module, findMavenTop(workspace, module)) || '.'
  const properties = {
    ...listMachineProperties(workspace),
    'maven.multiModuleProjectDirectory': top,
    'session.rootDirectory': top,
    'pom.basedir': '.',
  }
  return reachFile(workspace, fillProperties(path, properties), module)
}

function resolveVariant(poms: Pom[], module: string, loader: PomLoader, variant: Variant): Library[] {
  const { workspace } = loader.artifacts
  const pom = loader.loadModule(module, variant)
  const parent = findOuterParent(poms)

  // What an installed parent brings is shown where the project names that parent.
  const placeOf = ({ artifact }: Requirement, file?: string): Range =>
    poms.some((own) => own.file === file)
      ? placeOfWord(workspace, file ?? '', artifact).range
      : placeOfWord(workspace, poms[0]?.file ?? posix.join(module, 'pom.xml'), parent?.artifact ?? artifact).range
  const toRequest = (requirement: Requirement & { file?: string }): Request => ({
    // A property that is not filled in may be that of the missing parent.
    requirement:
      pom.missingParent && requirement.version.includes('${') ? { ...requirement, version: '' } : requirement,
    range: placeOf(requirement, requirement.file),
    isCertain: true,
  })

  // The versions that the project manages override those that its libraries ask for.
  const choose: Policy['choose'] = ({ requirement, dependent }) => {
    const managed = dependent && !loader.isIgnored(requirement) ? pom.findManaged(requirement) : undefined
    if (!managed) return requirement
    return { ...requirement, version: managed.version, exclusions: [...requirement.exclusions, ...managed.exclusions] }
  }

  const parents = [parent, pom.missingParent].flatMap((found) => found ?? [])
  const direct = [...pom.listDependencies(), ...parents].map(toRequest)
  return walkDependencies(direct, loader, {
    variant,
    choose,
    locateSystemPath: (path) => locateSystemPath(workspace, module, path),
  })
}

/** The tests of another module may be on the class path, and with them the step libraries that only they use. */
function listBorrowed(build: JvmBuild, root: string, loader: PomLoader, variant: Variant, own: Library[]): Library[] {
  const names = new Set(own.map(nameOf))
  const others = build.listModulesSeenBy(root).slice(1)

  return others
    .filter((module) =>
      build.listLibraries([module]).some((found) => isStepLibrary(found) && !names.has(nameOf(found))),
    )
    .flatMap((module) => resolveVariant(build.listPoms(module), module, loader, variant))
    .filter((library) => !names.has(nameOf(library)))
    .map((library) => ({ ...library, isCertain: false }))
}

/** Lists the class path of a module's tests, as Maven would resolve it. */
export function listMavenClassPath(build: JvmBuild, search: LibrarySearch, loader: PomLoader): Library[] {
  const { root } = search
  const poms = build.listPoms(root)
  const variants = listVariants(loader.artifacts.workspace, poms, search)

  const own = joinAlternatives(variants.map((variant) => resolveVariant(poms, root, loader, variant)))
  return joinAlternatives([[...own, ...listBorrowed(build, root, loader, variants[0] as Variant, own)]])
}
