import type { PickleFilter } from '../../frameworks/framework.js'
import { compilePickles } from '../../gherkin/pickles.js'
import type { Feature, Pickle } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import { groupBy, once, unique } from '../../util/collections.js'
import { isSlip } from '../../util/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Selected } from '../selection.js'
import type { DroppedObservation } from './observations.js'

/** A scenario whose tag is one slip from that of the filter is left out, and only a count shows it. */

/** Shorter tags are often one letter apart, such as `rest` and `test`. */
const MIN_LENGTH = 5

/** The members of a family differ in a number or in a last letter that stands alone, such as `tier2` and `groupB`. */
function familyOf(tag: string): string {
  return tag.replace(/\d+/g, '').replace(/(?<=[-_.:=])\p{L}$|(?<=\p{Ll})\p{Lu}$/u, '')
}

function isSlipOf(written: string, meant: string): boolean {
  if (written.toLowerCase() === meant.toLowerCase()) return true
  return meant.length >= MIN_LENGTH && familyOf(written) !== familyOf(meant) && isSlip(written, meant)
}

function listWrittenTags({ tags, rules, scenarios }: Feature): string[] {
  const examples = scenarios.flatMap((scenario) => scenario.examples)
  return [...tags, ...[...rules, ...scenarios, ...examples].flatMap((titled) => titled.tags)]
}

function locateTag(tag: string, { scenario, example }: Pickle, workspace: Workspace): Range {
  const { file, line: below } = (example?.examples ?? scenario).range
  const lines = workspace.textOf(file).split('\n').slice(0, below)
  const columnIn = (text: string): number => `${text} `.replaceAll('\t', ' ').indexOf(`@${tag} `) + 1

  const line = lines.findLastIndex((text) => text.trimStart().startsWith('@') && columnIn(text) > 0) + 1
  const column = columnIn(lines[line - 1] ?? '')
  return line > 0 ? { file, line, column, endLine: line, endColumn: column + tag.length + 1 } : scenario.range
}

export function findMistypedTags(
  { features, selection, ignoredScenarios }: Selected,
  filter: PickleFilter | undefined,
  workspace: Workspace,
): DroppedObservation[] {
  if (!filter) return []

  // Any word of its description will do, since the filter itself is asked below.
  const named = unique(filter.description.split(/[\s"'@~!&|(),;]+/))
  const uses = once(() => groupBy(features.flatMap(listWrittenTags), (tag) => tag))
  const isRarer = (tag: string, other: string): boolean =>
    (uses().get(tag)?.length ?? 0) <= (uses().get(other)?.length ?? 0)

  function findInPickle(pickle: Pickle): DroppedObservation[] {
    return pickle.tags.flatMap((written): DroppedObservation[] => {
      const cures = (meant: string): boolean =>
        filter?.includes({ ...pickle, tags: pickle.tags.map((tag) => (tag === written ? meant : tag)) }) ?? false
      const meant = named.includes(written)
        ? undefined
        : named.find((other) => isSlipOf(written, other) && isRarer(written, other) && cures(other))
      if (!meant) return []

      const range = locateTag(written, pickle, workspace)
      return [
        { kind: 'mistypedTag', range, feature: pickle.feature, written, meant, filter: filter?.description ?? '' },
      ]
    })
  }

  return features.flatMap((feature) =>
    feature.scenarios
      .filter((scenario) => !ignoredScenarios.has(scenario))
      .filter((scenario) => !selection.has(scenario) || scenario.examples.length > 1)
      .flatMap((scenario) => compilePickles(feature, scenario))
      .filter((pickle) => !filter.includes(pickle))
      .flatMap(findInPickle),
  )
}
