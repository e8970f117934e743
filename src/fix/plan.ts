import type { Edit, FileChange } from '../model/edit.js'
import type { Finding } from '../model/finding.js'
import type { RuleName } from '../model/rule-name.js'
import { metaOf } from '../rules/shared/registry.js'
import type { Outcome } from '../service/outcome.js'
import { getOrAdd, groupBy, unique } from '../util/collections.js'
import { decode, encode } from '../workspace/encoding.js'
import { overlay } from '../workspace/overlay.js'
import { Workspace } from '../workspace/workspace.js'
import { attachEdits } from './attach.js'
import { applyEdits, combine, lineEndOf } from './edits.js'

/** A repair can make room for the next: a new file for its definitions, a corrected title for its steps. */
const MAX_PASSES = 20

export interface FixPlan {
  changes: FileChange[]
  /** The findings that the changes cure, as each was found. */
  fixed: Finding[]
  /** Findings that have a cure which could not be used. */
  skipped: { finding: Finding; reason: string }[]
  /** The check of the files as they are with the changes. */
  outcome: Outcome
}

export interface PlanOptions {
  /** The fingerprints of findings to leave as they are. */
  leave?: ReadonlySet<string>
  /** Why a file cannot be written, if it cannot. */
  refuses?(file: string): string | undefined
}

type Files = ReadonlyMap<string, Uint8Array>

/** Undefined where the file's encoding cannot hold the new text. */
function rewritten(file: string, edits: Edit[], { workspace, results }: Outcome): Uint8Array | undefined {
  if (edits[0]?.creates) {
    const sibling = results.flatMap(({ suite }) => suite.testFiles).find((each) => workspace.textOf(each))
    return Buffer.from(applyEdits('', edits, lineEndOf(sibling ? workspace.decode(sibling).text : '')))
  }
  const saved = workspace.decode(file)
  const text = applyEdits(saved.text, edits)
  const bytes = encode({ ...saved, text })
  return decode(bytes).text === text ? bytes : undefined
}

/** What a finding is about, whatever its line. */
function identityOf(finding: Finding, { rawFindings }: Outcome): string {
  const raw = rawFindings.get(finding)
  return JSON.stringify([finding.rule, finding.file, finding.feature, raw?.scenario, raw?.subject])
}

/** How much is wrong, for each identity. An outline counts by its rows. */
function weigh(outcome: Outcome): Map<string, number> {
  const weights = new Map<string, number>()
  for (const [finding, { cases }] of outcome.rawFindings) {
    const identity = identityOf(finding, outcome)
    weights.set(identity, (weights.get(identity) ?? 0) + (cases?.length || 1))
  }
  return weights
}

/** The findings whose edits did harm or no good, each with the reason. */
function failures(applied: Finding[], before: Outcome, after: Outcome): [Finding, string][] {
  const [earlier, later] = [weigh(before), weigh(after)]
  const damaged = new Map<string, RuleName>()
  for (const finding of after.report.findings) {
    const identity = identityOf(finding, after)
    if (metaOf(finding.rule).rejectsFix && (later.get(identity) ?? 0) > (earlier.get(identity) ?? 0))
      for (const { file } of [finding, ...finding.related]) damaged.set(file, finding.rule)
  }
  const harmful = applied.flatMap((finding): [Finding, string][] => {
    const rule = finding.edits?.map(({ file }) => damaged.get(file)).find(Boolean)
    return rule ? [[finding, `the changes to its file would cause ${rule}`]] : []
  })
  const persists = (identity: string): boolean => (later.get(identity) ?? 0) >= (earlier.get(identity) ?? 0)
  return harmful.length > 0
    ? harmful
    : applied
        .filter((finding) => persists(identityOf(finding, before)))
        .map((finding) => [finding, 'the change would not cure it'])
}

function changeOf(file: string, bytes: Uint8Array, original: Workspace): FileChange {
  const textOf = (data: Uint8Array): string => {
    const { text, bom } = decode(data)
    return bom ? `\ufeff${text}` : text
  }
  return {
    file,
    bytes,
    after: textOf(bytes),
    before: original.isFile(file) ? textOf(original.tree.read(file, Infinity)) : undefined,
  }
}

/**
 * Works out, without writing anything, what applying the findings' edits makes of the files. Each pass is checked again,
 * and edits that do not cure their finding, or that break something, are dropped.
 */
export async function planFixes(start: Outcome, { leave, refuses }: PlanOptions = {}): Promise<FixPlan> {
  const { workspace: original } = start
  const skipped = new Map<string, { finding: Finding; reason: string }>()
  const fixed: Finding[] = []
  let files: Files = new Map()
  let outcome = start
  const refusals = new Map<string, string | undefined>()

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const current = outcome
    const skip = (finding: Finding, reason: string): unknown =>
      skipped.set(identityOf(finding, current), { finding, reason })
    const usable = current.report.findings.flatMap((finding) => {
      const { edits, rule, fingerprint } = finding
      if (!edits || leave?.has(fingerprint) || skipped.has(identityOf(finding, current))) return []
      const refusal = edits.map(({ file }) => getOrAdd(refusals, file, () => refuses?.(file))).find(Boolean)
      if (refusal) skip(finding, refusal)
      return refusal ? [] : [{ edits, kind: rule, finding }]
    })
    const { taken, edits } = combine(usable)
    if (taken.length === 0) break
    const applied = taken.map(({ finding }) => finding)

    const written = [...groupBy(edits, ({ file }) => file)].map(
      ([file, own]) => [file, rewritten(file, own, current)] as const,
    )
    const unfit = new Set(written.flatMap(([file, bytes]) => (bytes ? [] : [file])))
    if (unfit.size > 0) {
      for (const finding of applied)
        if (finding.edits?.some((edit) => unfit.has(edit.file) && !rewritten(edit.file, [edit], current)))
          skip(finding, 'the encoding of its file cannot hold the new text')
      continue
    }
    const next: Files = new Map([...files, ...(written as [string, Uint8Array][])])
    const after = await start.checkVersion(new Workspace(original.root, overlay(original.tree, next), original.depth), {
      testsOptional: true,
    })
    const failed = failures(applied, current, after)
    for (const [finding, reason] of failed) skip(finding, reason)
    if (failed.length > 0) continue
    await attachEdits(after)
    for (const finding of applied) fixed.push(finding)
    files = next
    outcome = after
  }
  for (const [finding, { repairs }] of outcome.rawFindings)
    if (repairs?.length && !finding.edits && !leave?.has(finding.fingerprint))
      skipped.set(identityOf(finding, outcome), { finding, reason: 'there is no safe way to write it here' })
  const changes = unique(files.keys())
    .sort()
    .map((file) => changeOf(file, files.get(file) as Uint8Array, original))
  return { changes, fixed, skipped: [...skipped.values()], outcome }
}
