import type { Edit, FileChange } from '../model/edit.js'
import type { Finding } from '../model/finding.js'
import type { RuleName } from '../model/rule-name.js'
import { metaOf } from '../rules/shared/registry.js'
import type { Outcome } from '../service/outcome.js'
import { getOrAdd, groupBy } from '../util/collections.js'
import { decode, encode } from '../workspace/encoding.js'
import { overlay } from '../workspace/overlay.js'
import type { Workspace } from '../workspace/workspace.js'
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

/** It gives undefined where the file's encoding cannot hold the new text. */
function rewritten(file: string, edits: Edit[], { workspace, results }: Outcome): Uint8Array | undefined {
  if (edits[0]?.creates) {
    const sibling = results.flatMap(({ suite }) => suite.testFiles).find((other) => workspace.textOf(other))
    return Buffer.from(applyEdits('', edits, lineEndOf(sibling ? workspace.decode(sibling).text : '')))
  }
  const saved = workspace.decode(file)
  const text = applyEdits(saved.text, edits)
  const bytes = encode({ ...saved, text })
  return decode(bytes).text === text ? bytes : undefined
}

/** Says what a finding is about, whatever its line. */
function identityOf(finding: Finding, { rawFindings }: Outcome): string {
  const raw = rawFindings.get(finding)
  return JSON.stringify([finding.rule, finding.file, finding.feature, raw?.scenario, raw?.subject])
}

/** Says how much is wrong, for each identity. An outline counts by its rows. */
function weigh(outcome: Outcome): Map<string, number> {
  const weights = new Map<string, number>()
  for (const [finding, { cases }] of outcome.rawFindings) {
    const identity = identityOf(finding, outcome)
    weights.set(identity, (weights.get(identity) ?? 0) + (cases?.length || 1))
  }
  return weights
}

/** Finds the findings whose edits did harm or no good, each with the reason. */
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
  if (harmful.length > 0) return harmful
  return applied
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

/** Applies edits in memory. `unfit` are the findings whose new text the encoding of their file cannot hold. */
function applyInMemory(edits: Edit[], applied: Finding[], outcome: Outcome): { written: Files; unfit: Finding[] } {
  const written = new Map<string, Uint8Array>()
  const unfitFiles = new Set<string>()
  for (const [file, own] of groupBy(edits, ({ file }) => file)) {
    const bytes = rewritten(file, own, outcome)
    if (bytes) written.set(file, bytes)
    else unfitFiles.add(file)
  }

  const isUnfit = (edit: Edit): boolean => unfitFiles.has(edit.file) && !rewritten(edit.file, [edit], outcome)
  return { written, unfit: applied.filter((finding) => finding.edits?.some(isUnfit)) }
}

/**
 * Works out, without writing anything, what applying the findings' edits makes of the files. Each pass is checked again,
 * and edits that do not cure their finding, or that break something, are dropped.
 */
export async function planFixes(start: Outcome, { leave, refuses }: PlanOptions = {}): Promise<FixPlan> {
  const { workspace: original } = start
  const skipped = new Map<string, { finding: Finding; reason: string }>()
  const refusals = new Map<string, string | undefined>()
  const fixed: Finding[] = []
  let files: Files = new Map()
  let outcome = start

  function skip(finding: Finding, reason: string): void {
    skipped.set(identityOf(finding, outcome), { finding, reason })
  }

  function findUsable(): { edits: Edit[]; kind: RuleName; finding: Finding }[] {
    return outcome.report.findings.flatMap((finding) => {
      const { edits, rule, fingerprint } = finding
      if (!edits || leave?.has(fingerprint) || skipped.has(identityOf(finding, outcome))) return []

      const refusal = edits.map(({ file }) => getOrAdd(refusals, file, () => refuses?.(file))).find(Boolean)
      if (refusal) skip(finding, refusal)
      return refusal ? [] : [{ edits, kind: rule, finding }]
    })
  }

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { taken, edits } = combine(findUsable())
    if (taken.length === 0) break
    const applied = taken.map(({ finding }) => finding)

    const { written, unfit } = applyInMemory(edits, applied, outcome)
    for (const finding of unfit) skip(finding, 'the encoding of its file cannot hold the new text')
    if (unfit.length > 0) continue

    const next: Files = new Map([...files, ...written])
    const version = original.withTree(overlay(original.tree, next))
    const after = await start.checkVersion(version, { testsOptional: true })
    const failed = failures(applied, outcome, after)
    for (const [finding, reason] of failed) skip(finding, reason)
    if (failed.length > 0) continue

    await attachEdits(after)
    for (const finding of applied) fixed.push(finding)
    files = next
    outcome = after
  }

  for (const [finding, { repairs }] of outcome.rawFindings)
    if (repairs?.length && !finding.edits && !leave?.has(finding.fingerprint))
      skip(finding, 'there is no safe way to write it here')

  const changes = [...files.keys()].sort().map((file) => changeOf(file, files.get(file) as Uint8Array, original))
  return { changes, fixed, skipped: [...skipped.values()], outcome }
}
