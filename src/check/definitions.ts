import { definitionKey } from '../analysis/bindings/unused.js'
import type { ListedDefinition } from '../model/definition.js'
import { compareLocations, showLocation } from '../model/range.js'
import { showText } from '../model/text.js'
import { groupBy } from '../util/collections.js'
import type { SuiteResult } from './suite.js'

/** Each definition once, however many suites load it. */
export function listDefinitions(results: readonly SuiteResult[]): ListedDefinition[] {
  const all = results.flatMap(({ ledger, suite }) =>
    [...ledger.definitions.values()].map((result) => ({ ...result, suite: suite.name })),
  )
  return [...groupBy(all, ({ definition }) => definitionKey(definition)).values()]
    .map((group): ListedDefinition => {
      const { keyword, pattern, range, patternRange, handler, sourceText } = group[0].definition
      const uses = new Set(group.flatMap((each) => each.uses.map((step) => showLocation(step.range))))
      const flags = pattern.syntax === 'regex' && pattern.flags ? { flags: pattern.flags } : {}
      const suites = [...new Set(group.map(({ suite }) => suite))]
      return {
        type: keyword,
        pattern: showText(pattern.source),
        syntax: pattern.syntax,
        ...flags,
        computed: typeof pattern.source !== 'string',
        ...range,
        ...(patternRange && { patternRange }),
        ...(handler && { handler }),
        source: sourceText,
        uses: uses.size,
        suites,
      }
    })
    .sort(compareLocations)
}
