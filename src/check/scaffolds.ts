import type { RawFinding } from '../model/finding.js'
import type { Range } from '../model/range.js'
import { TODO_MARKER } from '../model/repair.js'
import { showPattern } from '../patterns/compile.js'
import type { Ledger } from './ledger.js'

/** `what` starts the sentence. */
export function unfinished(range: Range, what: string): RawFinding {
  const message = `${what} is still a scaffold: replace its ${TODO_MARKER} marker with code.`
  return { rule: 'empty-step', range, message, subject: what }
}

/** A definition that still holds its marker implements nothing. */
export function reportScaffolds(ledger: Ledger): void {
  const scaffolds = new Set(
    [...ledger.definitions.keys()].filter(({ sourceText, external }) => !external && sourceText.includes(TODO_MARKER)),
  )
  if (scaffolds.size === 0) return
  for (const { range, pattern } of scaffolds) ledger.report(unfinished(range, `The step ${showPattern(pattern)}`))
  for (const { scenario, definitions } of ledger.scenarios.values())
    if ([...definitions].some((each) => scaffolds.has(each))) ledger.mark(scenario, 'missing')
}
