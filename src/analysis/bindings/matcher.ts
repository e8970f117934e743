import type { StepDefinition } from '../../model/definition.js'
import type { Compiled } from '../../patterns/compiled.js'
import { PatternIndex } from '../../patterns/pattern-index.js'
import { groupBy, once } from '../../util/collections.js'

const keyOf = ({ pattern }: StepDefinition): string => JSON.stringify(pattern)

/** Says which definitions match a text, once for each text. */
export class Matcher {
  readonly index: () => PatternIndex<StepDefinition>
  private readonly found = new Map<string, StepDefinition[]>()
  private inherited?: (subject: string) => StepDefinition[] | undefined

  constructor(
    private readonly definitions: StepDefinition[],
    private readonly patternOf: (definition: StepDefinition) => Compiled,
  ) {
    this.index = once(() => new PatternIndex(definitions, patternOf))
  }

  /** Takes over what another has found with the same parameter types, so that only the patterns that it lacks are tried. */
  inherit(earlier: Matcher): void {
    // What a stopped pattern was taken to match is only a guess, and it has to be stopped here too to be reported.
    if (earlier.definitions.some((each) => earlier.patternOf(each).stoppedOn !== undefined)) return
    const own = groupBy(this.definitions, keyOf)
    const before = groupBy(earlier.definitions, keyOf)
    const counterparts = new Map(
      [...before].map(([key, [first]]): [StepDefinition, StepDefinition[]] => [first, own.get(key) ?? []]),
    )
    const added = [...own].flatMap(([key, alike]) => (before.has(key) ? [] : alike))
    const index = new PatternIndex(added, this.patternOf)
    const order = new Map(this.definitions.map((each, position) => [each, position]))
    this.inherited = (subject) => {
      const known = earlier.found.get(subject)
      if (!known) return undefined
      const more = added.length > 0 ? index.matching(subject) : []
      if (known.length === 1 && more.length === 0) return counterparts.get(known[0] as StepDefinition)
      return [...known.flatMap((each) => counterparts.get(each) ?? []), ...more].sort(
        (a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0),
      )
    }
  }

  /** In the order of the definitions. */
  matching(subject: string): StepDefinition[] {
    let found = this.inherited?.(subject) ?? this.found.get(subject)
    if (!found) {
      found = this.index().matching(subject)
      this.found.set(subject, found)
    }
    return found
  }
}
