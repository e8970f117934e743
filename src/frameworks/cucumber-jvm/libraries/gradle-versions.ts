import { COMPUTED } from '../../../manifests/gradle.js'
import { groupBy, unique } from '../../../util/collections.js'
import type { Declaration } from './gradle-declarations.js'
import type { Policy } from './graph.js'
import { nameOf, type Requirement } from './library.js'
import type { PomLoader } from './poms.js'
import { isPinned } from './repositories.js'
import { compareVersions } from './version-order.js'

/** A version that the script names for a library. */
type Claim = Pick<Declaration, 'isEnforced' | 'isCertain'> & { version: string }

/** A range or a computed version among several leaves the choice open. */
function pickHighest(versions: string[]): string {
  const named = versions.filter((version) => version !== '')
  return named.find((version) => !isPinned(version)) ?? named.sort(compareVersions).at(-1) ?? ''
}

/**
 * Gradle takes the highest version that anything asks for, unless one is locked or enforced. A higher version may bring
 * other dependencies, so the class path is walked in rounds until no version rises.
 * See https://docs.gradle.org/current/userguide/graph_resolution.html
 */
export class GradleVersions {
  private readonly claims: Map<string, (Claim & { name: string })[]>
  private readonly platforms: Declaration[]
  /** The highest version that any library has asked for. */
  private readonly requested = new Map<string, string>()
  private hasRisen = true

  constructor(
    private readonly loader: PomLoader,
    declarations: Declaration[],
    private readonly locked: Map<string, string>,
    private readonly overrides: string[],
  ) {
    const claims = declarations.flatMap(({ requirements, isEnforced, isCertain, role }) =>
      requirements.map((requirement) => ({
        name: nameOf(requirement),
        version: requirement.version,
        isEnforced,
        isCertain: isCertain || role === 'constraint',
      })),
    )
    this.claims = groupBy(claims, ({ name }) => name)
    this.platforms = declarations.filter(({ role }) => role === 'platform')
  }

  /** The version is empty for a platform that is not at hand. */
  private askPlatforms(requirement: Requirement): Claim[] {
    return this.platforms.flatMap(({ requirements, isEnforced }) =>
      requirements
        .filter((platform) => !this.loader.isIgnored(platform))
        .flatMap((platform) => {
          const bom = this.loader.loadInstalled(platform)
          const version = bom ? bom.findManaged({ ...requirement, classifier: undefined })?.version : ''
          return version === undefined ? [] : [{ version, isEnforced, isCertain: true }]
        }),
    )
  }

  private isOverridden({ group, artifact }: Requirement): boolean {
    return this.overrides.some(
      (text) => text === group || text === artifact || `${text}:`.startsWith(`${group}:${artifact}:`),
    )
  }

  private decide(requirement: Requirement): string {
    const name = nameOf(requirement)
    const locked = this.locked.get(name)
    if (locked) return locked
    if (this.loader.isIgnored(requirement)) return requirement.version
    if (this.isOverridden(requirement)) return COMPUTED

    const ofPlatforms = this.askPlatforms(requirement)
    if (ofPlatforms.some(({ version }) => version === '')) return ''

    const claims = [...(this.claims.get(name) ?? []), ...ofPlatforms].filter(({ version }) => version !== '')
    const enforced = claims.filter(({ isEnforced }) => isEnforced)
    const decisive = enforced.length > 0 ? enforced : claims
    const versions = unique(decisive.map(({ version }) => version))

    // Two versions may be meant for different class paths, or be enforced against each other.
    const isOpen = enforced.length > 0 || decisive.some(({ isCertain }) => !isCertain)
    if (versions.length > 1 && isOpen) return COMPUTED
    return pickHighest(enforced.length > 0 ? versions : [...versions, this.requested.get(name) ?? ''])
  }

  isSettled(): boolean {
    return !this.hasRisen
  }

  startRound(): Policy['choose'] {
    this.hasRisen = false

    return ({ requirement, dependent }) => {
      if (dependent) {
        const name = nameOf(requirement)
        const earlier = this.requested.get(name) ?? ''
        const highest = pickHighest([earlier, requirement.version])
        this.requested.set(name, highest)
        this.hasRisen ||= highest !== earlier
      }
      return { ...requirement, version: this.decide(requirement) }
    }
  }
}
