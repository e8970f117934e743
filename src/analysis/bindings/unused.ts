import { groupBy } from '../../util/collections.js'
import type { Definition } from '../../model/definition.js'
import { showPlace } from '../../model/range.js'
import { showPattern } from '../../patterns/compile.js'
import type { Ledger } from '../../check/ledger.js'

/** The same for a definition that several suites load. */
export function definitionKey({ place, pattern, kind }: Definition): string {
  return `${showPlace(place)}:${place.column} ${kind ?? ''} ${showPattern(pattern)}`
}

/** A definition is unused only if no suite uses it. It is reported once, by the first suite that loads it. */
export function reportUnused(ledgers: readonly Ledger[]): void {
  const all = ledgers.flatMap((ledger) => [...ledger.definitions.values()].map((result) => ({ ...result, ledger })))
  for (const group of groupBy(all, ({ definition }) => definitionKey(definition)).values()) {
    const [{ definition, ledger }] = group
    if (
      definition.external ||
      definition.certainty === 'unreached' ||
      group.some(({ uses, excused }) => excused || uses.length > 0)
    )
      continue
    const subject = showPattern(definition.pattern)
    ledger.report({ rule: 'unused-definition', place: definition.place, message: `No step uses ${subject}.`, subject })
  }
}
