import type { Finding } from '../model/finding.js'
import { groupBy } from '../util/collections.js'
import { plural } from '../util/text.js'

const MAX_PLACES = 3

/** The first finding of a cause, which stands for the others. */
export interface Cause {
  finding: Finding
  others: Finding[]
}

/** Keeps the order of the findings, by the first of each cause. */
export function groupByCause(findings: readonly Finding[]): Cause[] {
  const groups = groupBy(findings, ({ cause }) => cause)
  return Array.from(groups.values(), ([finding, ...others]) => ({ finding, others }))
}

/** Gives a count and a few places. `show` writes one place. */
export function describeOthers({ others }: Cause, show: (finding: Finding) => string): string | undefined {
  if (others.length === 0) return undefined
  const places = others.slice(0, MAX_PLACES).map(show).join(', ')
  const ending = others.length > MAX_PLACES ? `, such as ${places}` : `: ${places}`
  return `The same cause in ${plural(others.length, 'more place')}${ending}.`
}
