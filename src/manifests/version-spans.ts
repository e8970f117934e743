/** The versions that a project allows of a package. */

/** One clause of what a project asks of a package's version. */
export interface Constraint {
  /**
   * It is one of pip's, Poetry's `^` or `~`, or conda's `=`. Other managers' operators are put in these terms.
   * A bare version has `==`.
   */
  operator: string
  version: string
}

/** The numbers of a version, in order. `1.2.7.dev6` is `[1, 2, 7, 6]`. */
export type Version = readonly number[]

/** It reaches from its lowest version up to its limit, which is no part of it. */
export interface VersionSpan {
  lowest: Version
  limit: Version
}

export const ANY_VERSION: VersionSpan = { lowest: [0], limit: [Infinity] }

export function parseVersion(written: string): Version {
  return written.match(/\d+/g)?.map(Number) ?? [0]
}

export function compareVersions(a: Version, b: Version): number {
  const differences = Array.from({ length: Math.max(a.length, b.length) }, (_, at) => (a[at] ?? 0) - (b[at] ?? 0))
  return differences.find(Boolean) ?? 0
}

/** Gives the first version that does not start with so many of these numbers. */
function raise(version: Version, count: number): Version {
  return version.slice(0, count).map((number, at, kept) => (at === kept.length - 1 ? number + 1 : number))
}

export function spanOf({ operator, version: written }: Constraint): VersionSpan {
  const version = parseVersion(written)
  const next = written.endsWith('*') || operator === '=' ? raise(version, version.length) : [...version, 0, 0, 1]

  if (operator === '!=') return ANY_VERSION
  if (operator.startsWith('>')) return { ...ANY_VERSION, lowest: version }
  if (operator.startsWith('<')) return { ...ANY_VERSION, limit: operator === '<' ? version : next }
  if (operator === '~=') return { lowest: version, limit: raise(version, Math.max(1, version.length - 1)) }
  if (operator === '~') return { lowest: version, limit: raise(version, 2) }
  return { lowest: version, limit: operator === '^' ? raise(version, version.findIndex(Boolean) + 1) : next }
}

export function overlap(spans: VersionSpan[]): VersionSpan {
  return spans.reduce(
    (a, b) => ({
      lowest: compareVersions(a.lowest, b.lowest) > 0 ? a.lowest : b.lowest,
      limit: compareVersions(a.limit, b.limit) < 0 ? a.limit : b.limit,
    }),
    ANY_VERSION,
  )
}

export function isWithin(version: Version, { lowest, limit }: VersionSpan): boolean {
  return compareVersions(lowest, version) <= 0 && compareVersions(version, limit) < 0
}

export function satisfies(version: string, constraints: Constraint[]): boolean {
  return isWithin(parseVersion(version), overlap(constraints.map(spanOf)))
}
