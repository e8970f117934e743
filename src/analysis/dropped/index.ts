import { wordingOf } from '../../patterns/wording.js'
import { groupBy } from '../../util/collections.js'
import type { BoundSuite } from '../bound-suite.js'
import type { AnalysisContext } from '../context.js'
import { filterInForce } from '../selection.js'
import { findMistypedKeywords } from './keywords.js'
import { findLooseLines, type LooseLine } from './lines.js'
import type { DroppedObservation } from './observations.js'
import { findMistypedTags } from './tags.js'

/** Finds what a feature seems to say, and what its runner drops without a word. */

/** It takes an escaped character, or else a bar. */
const ESCAPE_OR_BAR = /\\.|\|/g

function findUnclosedRow({ text: row, range, feature, place, under, parsed }: LooseLine): DroppedObservation[] {
  const bars = place === 'table' ? [...row.matchAll(ESCAPE_OR_BAR)].filter(([text]) => text === '|') : []
  const lastBar = bars.at(-1)
  const text = lastBar ? row.slice(lastBar.index + 1).trim() : ''
  // A comment there is meant to be dropped.
  if (text === '' || text.startsWith('#')) return []

  // Some runners have a parser of their own, which keeps it.
  const isCell = parsed?.rows?.some((cells) => cells.length === bars.length && cells.at(-1) === text)
  if (isCell || parsed?.text?.includes(row)) return []

  const column = range.endColumn - text.length
  return [{ kind: 'unclosedRow', range: { ...range, column }, feature, text, tableLine: under }]
}

export function findDroppedSpec(
  bound: BoundSuite,
  { workspace, watchdog }: Pick<AnalysisContext, 'workspace' | 'watchdog'>,
): DroppedObservation[] {
  const { suite, selected, scopes, runnerFilter } = bound

  // In Markdown, most lines are free text.
  const plain = selected.features.filter(({ range }) => !range.file.endsWith('.md'))
  const lines = [...groupBy(plain, ({ range }) => range.file)].flatMap(([file, features]) =>
    findLooseLines(file, workspace.textOf(file), features),
  )

  // A pattern that is computed, or that takes any text, says nothing about a line.
  const binds = (text: string, { feature }: LooseLine): boolean =>
    scopes.some(
      ({ binder, features }) =>
        features.includes(feature) &&
        binder
          .matching(text)
          .some((found) => !binder.patternOf(found).doubt && /\p{L}/u.test(wordingOf(found.pattern))),
    )
  const keywords = lines.length > 0 ? watchdog.run(() => findMistypedKeywords(lines, binds)) : []

  const tags = findMistypedTags(selected, filterInForce(suite.settings, runnerFilter), workspace)
  return [...keywords, ...lines.flatMap(findUnclosedRow), ...tags]
}
