import { InputError } from '../util/errors.js'

/** A search may rightly take long, so no time limit can tell a glob that never ends. Its shape does. */

const MAX_LENGTH = 10_000
const MAX_STARS_IN_A_NAME = 6
const MAX_ALTERNATIVES = 1000

/** How many globs the braces stand for. */
function countAlternatives(glob: string): number {
  const outer: { finished: number; current: number }[] = []
  let group = { finished: 0, current: 1 }
  for (const [token, from, to] of glob.matchAll(/\{(-?\d+|[^{},])\.\.(-?\d+|[^{},])(?:\.\.\d+)?\}|[{},]/g)) {
    if (from && to) {
      group.current *= (Math.abs(Number(to) - Number(from)) || Math.abs(to.charCodeAt(0) - from.charCodeAt(0))) + 1
    } else if (token === '{') {
      outer.push(group)
      group = { finished: 0, current: 1 }
    } else if (token === ',' && outer.length > 0) {
      group = { finished: group.finished + group.current, current: 1 }
    } else if (token === '}' && outer.length > 0) {
      const count = group.finished + group.current
      group = outer.pop() as typeof group
      group.current *= count
    }
  }
  return outer.reduce((count, { current }) => count * current, group.current)
}

function excessOf(pattern: string): string | undefined {
  if (pattern.length > MAX_LENGTH) return 'is longer than 10,000 characters'
  const glob = pattern.replace(/\\./g, '_')
  if (glob.split(/[/,|]/).some((name) => (name.match(/\*+/g)?.length ?? 0) > MAX_STARS_IN_A_NAME))
    return `has more than ${MAX_STARS_IN_A_NAME} wildcards in one name`
  return countAlternatives(glob) > MAX_ALTERNATIVES ? 'has braces that stand for more than 1,000 globs' : undefined
}

export function refuseCostlyGlobs(patterns: readonly string[]): void {
  for (const pattern of patterns) {
    const excess = excessOf(pattern)
    const shown = pattern.length > 200 ? `${pattern.slice(0, 200)}…` : pattern
    if (excess) throw new InputError(`The glob "${shown}" ${excess}, so a search with it might never end.`)
  }
}
