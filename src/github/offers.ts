import { attachEdits } from '../fix/attach.js'
import { type FixPlan, planFixes } from '../fix/plan.js'
import type { Finding } from '../model/finding.js'
import { inScope } from '../model/report.js'
import { renderPatch } from '../reporters/patch.js'
import { worstFirst } from '../reporters/words.js'
import type { Outcome } from '../service/outcome.js'
import { messageOf } from '../util/errors.js'
import type { Analysis } from './analysis.js'
import { log } from './log.js'

/** The fixes for what is in scope, less some that are offered in another way. */
export function planInScope(analysis: Analysis, outcome: Outcome, without: Finding[] = []): Promise<FixPlan> {
  const left = [...outcome.report.findings.filter((finding) => finding.new === false), ...without]
  return analysis.withFiles(outcome, async (current) => {
    await attachEdits(current)
    return planFixes(current, {
      leave: new Set(left.map(({ fingerprint }) => fingerprint)),
      refuses: (file) => analysis.refuses(file),
    })
  })
}

/** A patch in a comment is UTF-8, so it cannot change a file in another encoding. */
export function patchOf({ changes }: FixPlan, directory: string): string {
  return renderPatch(
    changes.filter(({ bytes, after }) => Buffer.from(after).equals(bytes)),
    directory,
  )
}

/** Suggests what can be suggested, and returns a patch of the other fixes. A failure here costs nothing else. */
export async function offerFixes(
  analysis: Analysis,
  outcome: Outcome,
  suggest: (findings: Finding[]) => Promise<Finding[]>,
): Promise<string> {
  const { directory } = analysis.checkout
  try {
    const plan = await planInScope(analysis, outcome)
    const cured = new Set(plan.fixed)
    const candidates = worstFirst(inScope(outcome.report.findings)).filter(
      (finding) => cured.has(finding) || finding.suggestion,
    )
    const suggested = candidates.length > 0 ? await suggest(candidates) : []
    return patchOf(
      suggested.some((finding) => cured.has(finding)) ? await planInScope(analysis, outcome, suggested) : plan,
      directory,
    )
  } catch (error) {
    log.warning(`Could not work out the fixes: ${messageOf(error)}. The verdict is not affected.`)
    return ''
  }
}
