/** Past this many comparisons, the middle of two lists is paired by position. */
const MAX_TABLE = 4_000_000

/**
 * Finds the heaviest set of pairs that keeps the order of both lists, as indexes. A weight of 0 means that two items
 * cannot be paired.
 */
function align(
  leftCount: number,
  rightCount: number,
  weight: (left: number, right: number) => number,
): [number, number][] {
  if (leftCount * rightCount > MAX_TABLE) {
    const length = Math.min(leftCount, rightCount)
    return Array.from({ length }, (_, index): [number, number] => [index, index]).filter(
      ([left, right]) => weight(left, right) > 0,
    )
  }

  const width = rightCount + 1
  const best = new Float64Array((leftCount + 1) * width)
  const at = (left: number, right: number): number => best[left * width + right] as number
  for (let left = leftCount - 1; left >= 0; left--) {
    for (let right = rightCount - 1; right >= 0; right--) {
      const own = weight(left, right)
      best[left * width + right] = Math.max(
        own > 0 ? own + at(left + 1, right + 1) : 0,
        at(left + 1, right),
        at(left, right + 1),
      )
    }
  }

  const pairs: [number, number][] = []
  for (let left = 0, right = 0; left < leftCount && right < rightCount; ) {
    const own = weight(left, right)
    if (own > 0 && at(left, right) === own + at(left + 1, right + 1)) pairs.push([left++, right++])
    else if (at(left, right) === at(left + 1, right)) left++
    else right++
  }
  return pairs
}

/** Pairs each item at most once, the best scores first. A score of 0 means that two items cannot be paired. */
export function pairBest<L, R>(
  lefts: readonly L[],
  rights: readonly R[],
  score: (left: L, right: R) => number,
): [L, R][] {
  const reach = Math.ceil(MAX_TABLE / 4 / Math.max(lefts.length, 1))
  const candidates = lefts.flatMap((left, index) => {
    const from = rights.length > reach ? Math.max(0, index - (reach >> 1)) : 0
    return rights.slice(from, from + reach).flatMap((right, offset) => {
      const value = score(left, right)
      return value > 0 ? [{ left, right, value, apart: Math.abs(index - from - offset) }] : []
    })
  })

  candidates.sort((a, b) => b.value - a.value || a.apart - b.apart)
  return new PairPool(lefts, rights).take(candidates.map(({ left, right }) => [left, right]))
}

/** Does what `align` does, with the items in place of their indexes. */
export function alignItems<L, R>(
  lefts: readonly L[],
  rights: readonly R[],
  weight: (left: L, right: R) => number,
): [L, R][] {
  const pairs = align(lefts.length, rights.length, (left, right) => weight(lefts[left] as L, rights[right] as R))
  return pairs.map(([left, right]) => [lefts[left] as L, rights[right] as R])
}

/** The items of two lists that have not been paired yet. */
export class PairPool<L, R> {
  private readonly taken = new Set<L | R>()

  constructor(
    private readonly allLefts: readonly L[],
    private readonly allRights: readonly R[],
  ) {}

  isTaken(item: L | R): boolean {
    return this.taken.has(item)
  }

  lefts(): L[] {
    return this.allLefts.filter((item) => !this.taken.has(item))
  }

  rights(): R[] {
    return this.allRights.filter((item) => !this.taken.has(item))
  }

  remove(item: L | R): void {
    this.taken.add(item)
  }

  /** Takes, and returns, those of the pairs whose items are both free. */
  take(pairs: readonly [L, R][]): [L, R][] {
    return pairs.filter(([left, right]) => {
      if (this.taken.has(left) || this.taken.has(right)) return false
      this.taken.add(left).add(right)
      return true
    })
  }

  /** Pairs the free items, the best scores first. */
  takeBest(score: (left: L, right: R) => number): [L, R][] {
    return this.take(pairBest(this.lefts(), this.rights(), score))
  }
}
