import type { Range } from '../../../model/range.js'
import type { EffectivePom, Variant } from './effective-pom.js'
import { keyOf, type Library, type Requirement } from './library.js'
import type { PomLoader } from './poms.js'
import { isPinned } from './repositories.js'

/** Follows dependencies through their poms, which Maven and Gradle do alike but for the choice of versions. */

/** A dependency in any other scope is not handed on to the dependent's users. */
const TRANSITIVE_SCOPE = /^(compile|runtime|system)$/

export interface Request extends Pick<Library, 'dependent' | 'isCertain'> {
  requirement: Requirement
  range: Range
}

export interface Policy {
  variant: Variant
  /** Gives a requirement as the build tool takes it, above all in its version. */
  choose(request: Request): Requirement
  /** A dependency is left out only if every way to it excludes it. Otherwise the first way decides. */
  weighsEveryWay?: boolean
  /** Finds a jar that is named by its path. */
  locateSystemPath?(path: string): string | undefined
}

export function isExcluded({ group, artifact }: Requirement, exclusions: readonly string[]): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].some((name) => exclusions.includes(name))
}

function listHandedOn(pom: EffectivePom): Requirement[] {
  const handedOn = pom
    .listDependencies()
    .filter(({ scope = 'compile', isOptional }) => TRANSITIVE_SCOPE.test(scope) && !isOptional)
  return pom.missingParent ? [...handedOn, pom.missingParent] : handedOn
}

/** Finds out what is at hand of one dependency, and what it brings. */
function inspect(
  requirement: Requirement,
  loader: PomLoader,
  policy: Policy,
): Pick<Library, 'state' | 'jar' | 'needs' | 'damagedPom'> & { brings?: Requirement[] } {
  const { version, systemPath, isPomOnly } = requirement
  if (systemPath !== undefined) {
    const jar = policy.locateSystemPath?.(systemPath)
    return { state: jar ? 'installed' : 'missing', jar }
  }

  const sibling = loader.loadSibling(requirement, policy.variant)
  if (sibling) return { state: 'ignored', brings: listHandedOn(sibling) }
  if (loader.isIgnored(requirement)) return { state: 'ignored' }
  if (!isPinned(version)) return { state: version === '' ? 'missing' : 'unpinned' }

  const pom = loader.loadInstalled(requirement)
  const moved = pom?.findRelocation(requirement)
  if (moved && keyOf(moved) !== keyOf(requirement)) return { state: 'installed', needs: [], brings: [moved] }

  const fromPom = {
    needs: pom?.listDependencies().map(({ artifact }) => artifact),
    brings: pom && listHandedOn(pom),
    damagedPom: loader.findDamage(requirement),
  }
  if (isPomOnly || (pom?.hasNoJar && !requirement.classifier))
    return { ...fromPom, state: pom ? 'installed' : 'missing' }

  const [jar, ...others] = loader.artifacts.find(requirement, 'jar')
  if (others.length > 0) return { ...fromPom, state: 'unpinned' }
  return { ...fromPom, state: jar ? 'installed' : 'missing', jar }
}

/** Lists a class path level by level, so that of two requests for one library the nearer is taken. */
export function walkDependencies(direct: Request[], loader: PomLoader, policy: Policy): Library[] {
  const found = new Map<string, { library: Library; exclusions: string[] }>()
  const queue = [...direct]

  for (const request of queue) {
    const { range, dependent, isCertain } = request
    const requirement = policy.choose(request)
    const { group, artifact, version, classifier, isPomOnly } = requirement

    const earlier = found.get(keyOf(requirement))
    const exclusions = requirement.exclusions.filter((name) => earlier?.exclusions.includes(name) ?? true)
    if (earlier && !(policy.weighsEveryWay && exclusions.length < earlier.exclusions.length)) continue

    const { brings = [], ...seen } = inspect(requirement, loader, policy)
    const coordinates = { group, artifact, version, classifier, isPomOnly }
    const library = earlier?.library ?? { ...coordinates, range, dependent, isCertain, ...seen }
    found.set(keyOf(requirement), { library, exclusions })

    for (const next of brings.filter((brought) => !isExcluded(brought, exclusions))) {
      const inherited = { ...next, exclusions: [...next.exclusions, ...exclusions] }
      queue.push({ requirement: inherited, range, dependent: library, isCertain })
    }
  }
  return Array.from(found.values(), ({ library }) => library)
}
