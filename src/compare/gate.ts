import { IGNORE_COMMENT } from '../check/ignore-comments.js'
import type { Outcome } from '../check/run.js'
import { CONFIG_FILES } from '../config/load.js'
import type { RawFinding } from '../model/finding.js'
import { showLocation, startOf } from '../model/range.js'
import { unique } from '../util/collections.js'
import { listSome, plural } from '../util/text.js'
import type { Workspace } from '../workspace/workspace.js'

function ignoreLines(text: string): { line: number; text: string }[] {
  if (!text.includes('spec-sync-ignore')) return []
  const lines = text.split('\n')
  return lines.flatMap((line, index) =>
    IGNORE_COMMENT.test(line) ? [{ line: index + 1, text: `${line.trim()}\n${lines[index + 1]?.trim()}` }] : [],
  )
}

/** A change that loosens the gate passes it, so the reviewer is told. */
export function gateNotes(head: Outcome, base: Workspace, baseOutcome: Outcome | undefined): string[] {
  const { workspace, settings } = head
  const configs = unique([...(settings.configFile ? [settings.configFile] : []), ...CONFIG_FILES])
  const edited = configs.filter((file) => workspace.textOf(file) !== base.textOf(file))
  const changed = unique([...workspace.filesRead(), ...base.filesRead()]).filter(
    (file) => workspace.textOf(file) !== base.textOf(file),
  )
  const before = changed.flatMap((file) => ignoreLines(base.textOf(file)).map(({ text }) => text))
  const added = changed.flatMap((file) =>
    ignoreLines(workspace.textOf(file)).flatMap(({ line, text }) => {
      const index = before.indexOf(text)
      return index < 0 ? [showLocation({ file, line })] : before.splice(index, 1).slice(1)
    }),
  )
  const filters = new Map(baseOutcome?.results.map(({ suite }) => [suite.name, suite.filter?.description]))
  const refiltered = head.results.filter(
    ({ suite }) => suite.filter && filters.has(suite.name) && filters.get(suite.name) !== suite.filter.description,
  )
  return [
    ...refiltered.map(
      ({ suite }) => `This change sets the runner's tag filter of ${suite.name} to "${suite.filter?.description}".`,
    ),
    ...(edited.length > 0 ? [`This change edits spec-sync's config: ${edited.join(', ')}.`] : []),
    ...(added.length > 0
      ? [`This change adds ${plural(added.length, 'spec-sync-ignore comment')}: ${listSome(added)}.`]
      : []),
  ]
}

/** Deleting the last test of a suite takes the suite away, and its features would go unchecked. */
export function droppedFeatures(head: Outcome, base: Outcome): RawFinding[] {
  const checked = new Map(
    base.results.flatMap(({ features }) => features.map((feature) => [feature.range.file, feature.title])),
  )
  return head.strays.flatMap((file) => {
    const feature = checked.get(file)
    const message = `The feature "${feature}" had tests or step definitions in the base, but no suite runs it any more.`
    return feature === undefined
      ? []
      : [{ rule: 'missing-test' as const, range: startOf(file), message, feature, subject: '' }]
  })
}
