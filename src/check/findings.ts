import type { SuiteSettings } from '../config/settings.js'
import { type Finding, type RawFinding, RULES } from '../model/finding.js'
import { compareLocations } from '../model/range.js'
import { countFindings, type Report } from '../model/report.js'
import { crypto } from '../util/built-ins.js'
import { getOrAdd } from '../util/collections.js'
import type { Workspace } from '../workspace/workspace.js'
import { ignoreComments } from './ignore-comments.js'

export interface Batch {
  suite: string
  rules: SuiteSettings['rules']
  drafts: RawFinding[]
}

export interface Settled {
  findings: Finding[]
  /** What each finding was made from. */
  drafts: Map<Finding, RawFinding>
  /** How many `spec-sync-ignore` comments took effect. */
  silenced: number
}

/** Gives drafts their severity and their order. What several suites find alike is reported once. */
export function finalizeFindings(batches: readonly Batch[], workspace: Workspace): Settled {
  const isSilenced = ignoreComments(workspace)
  const seen = new Map<string, RawFinding>()
  const isFirst = (draft: RawFinding, severity: string): boolean => {
    const { range, rule, message, repairs } = draft
    const first = getOrAdd(
      seen,
      `${range.file}\0${range.line}\0${range.column}\0${rule}\0${severity}\0${message}`,
      () => draft,
    )
    // A step that is undefined in two scopes needs a definition in each.
    if (first !== draft && rule === 'undefined-step' && repairs) first.repairs = [...(first.repairs ?? []), ...repairs]
    return first === draft
  }
  const all = batches
    .flatMap(({ suite, rules, drafts }) =>
      drafts.map((draft) => ({ suite, draft, severity: rules[draft.rule] ?? RULES[draft.rule].severity })),
    )
    .filter(({ draft, severity }) => severity !== 'off' && isFirst(draft, severity))
    .sort(
      (a, b) =>
        compareLocations(a.draft.range, b.draft.range) ||
        Number(a.draft.rule > b.draft.rule) - Number(a.draft.rule < b.draft.rule),
    )
  const repeats = new Map<string, number>()
  const drafts = new Map<Finding, RawFinding>()
  for (const { suite, draft, severity } of all) {
    if (severity === 'off' || isSilenced(draft)) continue
    const { rule, message, range, related = [], feature, expected, actual, snippet, suggestion } = draft
    const content = JSON.stringify([rule, feature, draft.scenario, draft.subject])
    const repeat = repeats.get(content) ?? 0
    repeats.set(content, repeat + 1)
    const fingerprint = crypto().createHash('sha256').update(`${content}${repeat}`).digest('hex').slice(0, 20)
    const optional = Object.entries({ feature, expected, actual, snippet, suggestion }).filter(
      ([, value]) => value !== undefined,
    )
    drafts.set(
      { rule, severity, message, ...range, related, ...Object.fromEntries(optional), suite, fingerprint },
      draft,
    )
  }
  return { findings: [...drafts.keys()], drafts, silenced: all.length - drafts.size }
}

/** Adds findings to a report that has been made. */
export function addFindings(
  { report, drafts, workspace }: { report: Report; drafts: Settled['drafts']; workspace: Workspace },
  batches: readonly Batch[],
): void {
  const added = finalizeFindings(batches, workspace)
  for (const [finding, draft] of added.drafts) drafts.set(finding, draft)
  report.findings = [...report.findings, ...added.findings].sort(compareLocations)
  Object.assign(report.summary, countFindings(report.findings))
}
