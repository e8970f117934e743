/** Gradle's order of versions. See https://docs.gradle.org/current/userguide/dependency_versions.html#sec:version-ordering */

/** Any other word ranks between `dev` and `rc`. */
const WORD_RANKS = new Map([
  ['dev', -1],
  ['rc', 1],
  ['snapshot', 2],
  ['final', 3],
  ['ga', 4],
  ['release', 5],
  ['sp', 6],
])

function isNumber(part: string): boolean {
  return /^\d/.test(part)
}

function compareParts(a: string | undefined, b: string | undefined): number {
  // A further number makes a version higher, and a further word makes it lower.
  if (a === undefined) return b === undefined ? 0 : -compareParts(b, a)
  if (b === undefined) return isNumber(a) ? 1 : -1

  if (isNumber(a) && isNumber(b)) return Number(a) - Number(b)
  if (isNumber(a) || isNumber(b)) return isNumber(a) ? 1 : -1

  const [rankOfA = 0, rankOfB = 0] = [a, b].map((word) => WORD_RANKS.get(word.toLowerCase()))
  return rankOfA - rankOfB || Number(a > b) - Number(a < b)
}

export function compareVersions(a: string, b: string): number {
  const [partsOfA = [], partsOfB = []] = [a, b].map((version) => [...(version.match(/\d+|[^\d._+-]+/g) ?? [])])

  for (let index = 0; index < Math.max(partsOfA.length, partsOfB.length); index++) {
    const order = compareParts(partsOfA[index], partsOfB[index])
    if (order !== 0) return order
  }
  return 0
}
