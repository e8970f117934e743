import type { Finding, RawFinding } from '../model/finding.js'
import { groupBy } from '../util/collections.js'

type Entry = [Finding, RawFinding]

/** These are about the run in hand, so they are never old. */
const ALWAYS_NEW = ['scenario-failed']

/** From the strictest to the loosest: a finding stays old when its file, feature or scenario is renamed. */
const IDENTITIES: ((finding: Finding, draft: RawFinding) => unknown[])[] = [
  ({ file }, { feature, scenario }) => [file, feature, scenario],
  (_, { feature, scenario }) => [feature, scenario],
  ({ file }, { scenario }) => [file, scenario],
  ({ file }) => [file],
  (_, { feature }) => [feature],
  (_, { scenario }) => [scenario],
]

/** Marks each finding as new or not, and returns those of the base that are gone. */
export function markNew(head: Map<Finding, RawFinding>, base: Map<Finding, RawFinding>): Finding[] {
  const gone = new Map(base)
  let fresh: Entry[] = [...head]
  for (const [finding] of fresh) finding.new = true
  for (const [identity, byContent] of [false, true].flatMap((flag) =>
    IDENTITIES.map((each) => [each, flag] as const),
  )) {
    const keyOf = ([finding, draft]: Entry): string =>
      JSON.stringify([finding.rule, (byContent && draft.content) || draft.subject, ...identity(finding, draft)])
    const earlier = groupBy([...gone].reverse(), keyOf)
    fresh = fresh.filter((entry) => {
      const [finding, draft] = entry
      const [old, oldDraft] = (ALWAYS_NEW.includes(finding.rule) ? undefined : earlier.get(keyOf(entry))?.pop()) ?? []
      if (!old) return true
      gone.delete(old)
      const known = new Set(oldDraft?.cases)
      finding.new = (draft.cases ?? []).some((each) => !known.has(each))
      return false
    })
  }
  return [...gone.keys()]
}
