import type { Ledger } from '../../check/ledger.js'
import type { StepDefinition } from '../../model/definition.js'
import { showLocation } from '../../model/range.js'
import { showPattern } from '../../patterns/compile.js'
import { groupBy } from '../../util/collections.js'

/** The same for a definition that several suites load. */
export function definitionKey({ range, pattern, kind }: StepDefinition): string {
  return `${showLocation(range)}:${range.column} ${kind ?? ''} ${showPattern(pattern)}`
}

/** A definition is unused only if no suite uses it. It is reported once, by the first suite that loads it. */
export function reportUnused(ledgers: readonly Ledger[]): void {
  const all = ledgers.flatMap((ledger) => [...ledger.definitions.values()].map((result) => ({ ...result, ledger })))
  for (const group of groupBy(all, ({ definition }) => definitionKey(definition)).values()) {
    const [{ definition, ledger }] = group
    if (
      definition.external ||
      definition.certainty === 'unreached' ||
      group.some(({ uses, possiblyUsed }) => possiblyUsed || uses.length > 0)
    )
      continue
    const subject = showPattern(definition.pattern)
    ledger.report({ rule: 'unused-definition', range: definition.range, message: `No step uses ${subject}.`, subject })
  }
}
