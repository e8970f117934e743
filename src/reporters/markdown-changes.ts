import { countFindings, type Report, type ScenarioReference } from '../model/report.js'
import { groupBy } from '../util/collections.js'
import { cutToBytes, plural } from '../util/text.js'
import { markdownText } from './escape.js'
import { bullets, folded, type Linker, link } from './markdown-parts.js'
import { describeCounts } from './words.js'

/** What a change did, beside the findings that it introduced. */
export function changeSections({ comparison, findings }: Report, linkTo: Linker | undefined): string[] {
  if (!comparison) return []
  const { fixed, scenarios } = comparison
  const list = (items: ScenarioReference[], linked = true): string =>
    bullets(items, (item) => link(`${item.feature} › ${item.scenario}`, item, linked ? linkTo : undefined))
  const edits = (['added', 'changed', 'removed'] as const).filter((kind) => scenarios[kind].length > 0)
  const old = findings.filter((finding) => finding.new === false)
  const oldByRule = [...groupBy(old, ({ rule }) => rule)].map(([rule, group]) => `| \`${rule}\` | ${group.length} |`)
  const sections = [
    fixed.length > 0 &&
      folded(
        `✅ ${plural(fixed.length, 'finding')} fixed`,
        bullets(fixed, ({ rule, message }) => `\`${rule}\` ${markdownText(cutToBytes(message, 300))}`),
      ),
    edits.length > 0 &&
      folded(
        `Scenarios: ${edits.map((kind) => `${scenarios[kind].length} ${kind}`).join(', ')}`,
        edits
          .map(
            (kind) =>
              `**${kind.charAt(0).toUpperCase()}${kind.slice(1)}**\n\n${list(scenarios[kind], kind !== 'removed')}`,
          )
          .join('\n\n'),
      ),
    scenarios.affected.length > 0 &&
      folded(
        `${plural(scenarios.affected.length, 'scenario')} affected by changed definitions`,
        list(scenarios.affected),
      ),
    old.length > 0 &&
      folded(
        `Already in the base, and not blocking: ${describeCounts(countFindings(old))}`,
        ['| Rule | Findings |', '|---|--:|', ...oldByRule].join('\n'),
      ),
  ]
  return sections.filter((section) => section !== false)
}
