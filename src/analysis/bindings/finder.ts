import type { StepDefinition } from '../../model/definition.js'
import type { Compiled } from '../../patterns/compiled.js'
import { PatternIndex } from '../../patterns/pattern-index.js'
import { groupBy, once } from '../../util/collections.js'

const keyOf = ({ pattern }: StepDefinition): string => JSON.stringify(pattern)

/** Says which definitions match a text, once for each text. */
export class DefinitionFinder {
  readonly index: () => PatternIndex<StepDefinition>
  private readonly found = new Map<string, StepDefinition[]>()
  private findInherited?: (subject: string) => StepDefinition[] | undefined

  constructor(
    private readonly definitions: StepDefinition[],
    private readonly patternOf: (definition: StepDefinition) => Compiled,
  ) {
    this.index = once(() => new PatternIndex(definitions, patternOf))
  }

  /** Takes over what another has found with the same parameter types, so that only the patterns that it lacks are tried. */
  inherit(earlier: DefinitionFinder): void {
    // What a stopped pattern was taken to match is only a guess, and it has to be stopped here too to be reported.
    if (earlier.definitions.some((definition) => earlier.patternOf(definition).stoppedOn !== undefined)) return

    const own = groupBy(this.definitions, keyOf)
    const before = groupBy(earlier.definitions, keyOf)
    const counterparts = new Map(
      [...before].map(([key, [first]]): [StepDefinition, StepDefinition[]] => [first, own.get(key) ?? []]),
    )
    const added = [...own].flatMap(([key, alike]) => (before.has(key) ? [] : alike))
    this.findInherited = this.translate(earlier.found, counterparts, added)
  }

  /** It is given only the earlier matches, so that a long row of finders does not stay in memory. */
  private translate(
    earlier: ReadonlyMap<string, StepDefinition[]>,
    counterparts: ReadonlyMap<StepDefinition, StepDefinition[]>,
    added: StepDefinition[],
  ): (subject: string) => StepDefinition[] | undefined {
    const index = new PatternIndex(added, this.patternOf)
    const order = new Map(this.definitions.map((definition, position) => [definition, position]))

    return (subject) => {
      const known = earlier.get(subject)
      if (!known) return undefined
      const more = added.length > 0 ? index.matching(subject) : []
      if (known.length === 1 && more.length === 0) return counterparts.get(known[0] as StepDefinition)

      const all = [...known.flatMap((definition) => counterparts.get(definition) ?? []), ...more]
      return all.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0))
    }
  }

  /** Gives them in the order of the definitions. */
  matching(subject: string): StepDefinition[] {
    let found = this.found.get(subject)
    if (!found) {
      found = this.findInherited?.(subject) ?? this.index().matching(subject)
      this.found.set(subject, found)
    }
    return found
  }
}
