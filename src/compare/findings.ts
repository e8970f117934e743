import type { Finding, RawFinding } from '../model/finding.js'
import { metaOf } from '../rules/shared/registry.js'
import { groupBy } from '../util/collections.js'

type Entry = [Finding, RawFinding]
type Identity = (finding: Finding, raw: RawFinding) => unknown[]

/** They go from the strictest to the loosest, so a finding stays old when its file, feature or scenario is renamed. */
const IDENTITIES: Identity[] = [
  ({ file }, { feature, scenario }) => [file, feature, scenario],
  (_, { feature, scenario }) => [feature, scenario],
  ({ file }, { scenario }) => [file, scenario],
  ({ file }) => [file],
  (_, { feature }) => [feature],
  (_, { scenario }) => [scenario],
]

/** A finding is looked for by its subject first, and then by its content, which survives a new title. */
const KEYS = [false, true].flatMap((byContent) =>
  IDENTITIES.map(
    (identity) =>
      ([finding, raw]: Entry): string =>
        JSON.stringify([finding.rule, (byContent && raw.content) || raw.subject, ...identity(finding, raw)]),
  ),
)

/** Marks each finding as new or not, and returns those of the base that are gone. */
export function markNew(head: ReadonlyMap<Finding, RawFinding>, base: ReadonlyMap<Finding, RawFinding>): Finding[] {
  for (const finding of head.keys()) finding.new = true
  const unmatched = new Map([...head].filter(([{ rule }]) => !metaOf(rule).alwaysNew))
  const gone = new Map(base)

  for (const keyOf of KEYS) {
    const earlier = groupBy([...gone].reverse(), keyOf)
    for (const [finding, raw] of unmatched) {
      const [old, oldRaw] = earlier.get(keyOf([finding, raw]))?.pop() ?? []
      if (!old) continue
      gone.delete(old)
      unmatched.delete(finding)

      // An old finding is new again if it holds for one more row.
      const known = new Set(oldRaw?.cases)
      finding.new = (raw.cases ?? []).some((row) => !known.has(row))
    }
  }
  return [...gone.keys()]
}
