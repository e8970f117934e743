import type { ListedDefinition } from '../model/definition.js'
import { compareLocations, showLocation } from '../model/range.js'
import { showText } from '../model/text.js'
import { groupBy, unique } from '../util/collections.js'
import { definitionKey } from './project.js'
import type { SuiteResult } from './results.js'

/** Lists each definition once, however many suites load it. */
export function listDefinitions(results: readonly SuiteResult[]): ListedDefinition[] {
  const all = results.flatMap(({ definitions, suite }) =>
    Array.from(definitions.values(), (result) => ({ ...result, suite: suite.name })),
  )

  return [...groupBy(all, ({ definition }) => definitionKey(definition)).values()]
    .map((group): ListedDefinition => {
      const { keyword, pattern, range, patternRange, handler, sourceText } = group[0].definition
      const lines = new Set(group.flatMap(({ uses }) => uses.map((step) => showLocation(step.range))))
      return {
        type: keyword,
        pattern: showText(pattern.source),
        syntax: pattern.syntax,
        ...(pattern.syntax === 'regex' && pattern.flags && { flags: pattern.flags }),
        computed: typeof pattern.source !== 'string',
        ...range,
        ...(patternRange && { patternRange }),
        ...(handler && { handler }),
        source: sourceText,
        uses: lines.size,
        suites: unique(group.map(({ suite }) => suite)),
      }
    })
    .sort(compareLocations)
}
