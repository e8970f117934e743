import { groupBy } from '../util/collections.js'
import type { ListedDefinition } from '../model/definition.js'
import { comparePlaces, showPlace } from '../model/range.js'
import { showText } from '../model/text.js'
import { definitionKey } from '../analysis/bindings/unused.js'
import type { SuiteResult } from './suite.js'

/** Each definition once, however many suites load it. */
export function listDefinitions(results: readonly SuiteResult[]): ListedDefinition[] {
  const all = results.flatMap(({ ledger, suite }) =>
    [...ledger.definitions.values()].map((result) => ({ ...result, suite: suite.name })),
  )
  return [...groupBy(all, ({ definition }) => definitionKey(definition)).values()]
    .map((group): ListedDefinition => {
      const { keyword, pattern, place, sourceText } = group[0].definition
      const uses = new Set(group.flatMap((each) => each.uses.map((step) => showPlace(step.place))))
      const flags = pattern.syntax === 'regex' && pattern.flags ? { flags: pattern.flags } : {}
      const suites = [...new Set(group.map(({ suite }) => suite))]
      return {
        type: keyword,
        pattern: showText(pattern.source),
        syntax: pattern.syntax,
        ...flags,
        computed: typeof pattern.source !== 'string',
        ...place,
        source: sourceText,
        uses: uses.size,
        suites,
      }
    })
    .sort(comparePlaces)
}
