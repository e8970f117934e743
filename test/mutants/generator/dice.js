import { seededRandom } from '../../../scripts/random.js'

/** Random choices that are the same for the same seed. */
export function makeDice(seed) {
  const next = seededRandom(seed)
  // The first number of a seed is close to that of its neighbours.
  next()

  const between = (least, most) => least + Math.floor(next() * (most - least + 1))
  const shuffle = (items) =>
    items
      .map((item) => ({ item, rank: next() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item)

  return {
    next,
    between,
    shuffle,
    chance: (share) => next() < share,
    pick: (items) => items[between(0, items.length - 1)],
  }
}
