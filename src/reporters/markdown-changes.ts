import type { Finding } from '../model/finding.js'
import { type Comparison, countFindings, type Report, type ScenarioReference } from '../model/report.js'
import { groupBy } from '../util/collections.js'
import { plural } from '../util/text.js'
import { bullets, folded, ICONS, type Linker, link, renderLabel, renderTableRow } from './markdown-parts.js'
import { describeCounts } from './words.js'

const EDIT_HEADINGS = { added: 'Added', changed: 'Changed', removed: 'Removed' }
const EDIT_KINDS = ['added', 'changed', 'removed'] as const

function listScenarios(scenarios: ScenarioReference[], linkTo: Linker | undefined): string {
  return bullets(scenarios, (reference) => link(`${reference.feature} › ${reference.scenario}`, reference, linkTo))
}

function renderFixed({ fixed }: Comparison): string | undefined {
  if (fixed.length === 0) return undefined

  const list = bullets(fixed, ({ rule, message }) => `\`${rule}\` ${renderLabel(message)}`)
  return folded(`${ICONS.success} ${plural(fixed.length, 'finding')} fixed`, list)
}

function renderEdited({ scenarios }: Comparison, linkTo: Linker | undefined): string | undefined {
  const kinds = EDIT_KINDS.filter((kind) => scenarios[kind].length > 0)
  if (kinds.length === 0) return undefined

  const counts = kinds.map((kind) => `${scenarios[kind].length} ${kind}`)
  const lists = kinds.map((kind) => {
    // A removed scenario has no line to link to.
    const list = listScenarios(scenarios[kind], kind === 'removed' ? undefined : linkTo)
    return `**${EDIT_HEADINGS[kind]}**\n\n${list}`
  })
  return folded(`Scenarios: ${counts.join(', ')}`, lists.join('\n\n'))
}

function renderAffected({ scenarios: { affected } }: Comparison, linkTo: Linker | undefined): string | undefined {
  if (affected.length === 0) return undefined
  return folded(
    `${plural(affected.length, 'scenario')} affected by changed definitions`,
    listScenarios(affected, linkTo),
  )
}

function renderOld(findings: Finding[]): string | undefined {
  const old = findings.filter((finding) => finding.new === false)
  if (old.length === 0) return undefined

  const byRule = groupBy(old, ({ rule }) => rule)
  const rows = Array.from(byRule, ([rule, alike]) => renderTableRow([`\`${rule}\``, alike.length]))
  const table = [renderTableRow(['Rule', 'Findings']), '|---|--:|', ...rows].join('\n')
  return folded(`Already in the base, and not blocking: ${describeCounts(countFindings(old))}`, table)
}

/** Gives the sections that say what a change did, beside the findings that it introduced. */
export function renderChanges({ comparison, findings }: Report, linkTo: Linker | undefined): string[] {
  if (!comparison) return []

  const sections = [
    renderFixed(comparison),
    renderEdited(comparison, linkTo),
    renderAffected(comparison, linkTo),
    renderOld(findings),
  ]
  return sections.filter((section) => section !== undefined)
}
