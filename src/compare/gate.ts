import type { Observation } from '../analysis/observations.js'
import { CONFIG_FILES } from '../config/load.js'
import { showLocation } from '../model/range.js'
import { IGNORE_COMMENT } from '../rules/shared/ignore-comments.js'
import type { Outcome } from '../service/outcome.js'
import { toList, unique } from '../util/collections.js'
import { listSome, plural } from '../util/text.js'
import type { Workspace } from '../workspace/workspace.js'

function ignoreLines(text: string): { line: number; text: string }[] {
  if (!text.includes('spec-sync-ignore')) return []
  const lines = text.split('\n')
  return lines.flatMap((line, index) =>
    IGNORE_COMMENT.test(line) ? [{ line: index + 1, text: `${line.trim()}\n${lines[index + 1]?.trim()}` }] : [],
  )
}

/** Finds the ignore comments that the base lacks. One that has only moved is not new. */
function findAddedIgnores(head: Workspace, base: Workspace): string[] {
  const changed = unique([...head.filesRead(), ...base.filesRead()]).filter(
    (file) => head.textOf(file) !== base.textOf(file),
  )
  const before = changed.flatMap((file) => ignoreLines(base.textOf(file)).map(({ text }) => text))

  const added: string[] = []
  for (const file of changed) {
    for (const { line, text } of ignoreLines(head.textOf(file))) {
      const index = before.indexOf(text)
      if (index < 0) added.push(showLocation({ file, line }))
      else before.splice(index, 1)
    }
  }
  return added
}

/** A change that loosens the gate passes it, so the reviewer is told. */
export function gateNotes(head: Outcome, base: Workspace, baseOutcome: Outcome | undefined): string[] {
  const { workspace, settings } = head
  const notes: string[] = []

  const filters = new Map(baseOutcome?.results.map(({ suite }) => [suite.name, suite.filter?.description]))
  for (const { name, filter } of head.results.map(({ suite }) => suite)) {
    if (filter && filters.has(name) && filters.get(name) !== filter.description)
      notes.push(`This change sets the runner's filter of ${name} to ${filter.description}.`)
  }

  const configs = unique([...toList(settings.configFile), ...CONFIG_FILES])
  const edited = configs.filter((file) => workspace.textOf(file) !== base.textOf(file))
  if (edited.length > 0) notes.push(`This change edits spec-sync's config: ${edited.join(', ')}.`)

  const added = findAddedIgnores(workspace, base)
  if (added.length > 0)
    notes.push(`This change adds ${plural(added.length, 'spec-sync-ignore comment')}: ${listSome(added)}.`)
  return notes
}

/** Deleting the last test of a suite takes the suite away, and its features would go unchecked. */
export function findDroppedFeatures(head: Outcome, base: Outcome): Observation[] {
  const titles = new Map(
    base.results.flatMap(({ features }) => features.map(({ range, title }) => [range.file, title])),
  )
  return head.strays.flatMap((file): Observation[] => {
    const title = titles.get(file)
    return title === undefined ? [] : [{ kind: 'droppedFeature', file, title }]
  })
}
