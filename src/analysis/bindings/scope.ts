import type { Scope } from '../../frameworks/framework.js'
import type { Pickle, Step } from '../../model/feature.js'
import { groupBy } from '../../util/collections.js'
import type { Binder, Verdict } from './binder.js'

/** Some features, with the binder for the glue that they run with. */
export interface BoundScope extends Pick<Scope, 'features' | 'includes' | 'loading'> {
  binder: Binder
  /** Its definitions may not all be loaded together. */
  guessed: boolean
}

/** Where the glue was pooled by a guess, only definitions of one file are sure to be loaded together. */
function withoutDoubtfulAmbiguity(verdict: Verdict): Verdict {
  if (verdict.kind !== 'ambiguous') return verdict
  const byFile = groupBy(verdict.definitions, ({ range }) => range.file)
  const together = [...byFile.values()].find((group) => group.length > 1)
  return together ? { ...verdict, definitions: together } : { ...verdict, kind: 'bound' }
}

export function bindInScope({ binder, guessed }: BoundScope, text: string, step: Step, pickle: Pickle): Verdict {
  const verdict = binder.bind(text, step, pickle)
  return guessed ? withoutDoubtfulAmbiguity(verdict) : verdict
}
