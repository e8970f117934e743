import type { Evaluator } from '../../../evaluate/evaluator.js'
import { type Call, type ClassValue, is, type Value } from '../../../evaluate/values.js'
import type { Glue, StepDefinition } from '../../../model/definition.js'
import type { Repair } from '../../../model/repair.js'

/** Follows a runner whose decorated methods are steps only in a class that has a decorator too, or whose subclass has. */
export class ClassMarks {
  private readonly owners = new Map<StepDefinition, ClassValue>()
  private readonly marked = new Set<ClassValue>()
  /** The mark is given in a way that is not followed, so any class may have it. */
  private isOpen = false

  /** `planMark` gives the edits that put the mark on a class, where there is only one way to write it. */
  constructor(
    private readonly mark: string,
    private readonly planMark?: (owner: ClassValue) => Repair[],
  ) {}

  noteCall({ name }: Call, { decorating }: Evaluator): void {
    if (name !== this.mark) return

    let owner: Value = decorating?.owner
    this.isOpen ||= owner === undefined
    for (; is(owner, 'class'); owner = owner.parent) this.marked.add(owner)

    // A parent that a function has made may extend any class.
    this.isOpen ||= is(owner, 'unknown') && owner.from !== undefined
  }

  noteDefinition(definition: StepDefinition, { decorating }: Evaluator): void {
    if (decorating?.member && !definition.external) this.owners.set(definition, decorating.owner)
  }

  /** Takes the steps of the classes without the mark out of some glue. Any other decorator may give the mark. */
  dropUnmarked(glue: Glue): Glue {
    const isUnmarked = (definition: StepDefinition): boolean => {
      const owner = this.owners.get(definition)
      return owner !== undefined && !this.marked.has(owner) && owner.syntax.decorators.length === 0
    }
    if (this.isOpen || glue.unreadSources.length > 0) return glue

    const reason = `its class has no @${this.mark}, so it is never registered`
    const dropped = glue.definitions.filter(isUnmarked).map((definition) => {
      const owner = this.owners.get(definition)
      return { definition: { ...definition, repairs: owner && this.planMark?.(owner) }, reason }
    })
    return {
      ...glue,
      definitions: glue.definitions.filter((definition) => !isUnmarked(definition)),
      outOfReach: [...glue.outOfReach, ...dropped],
    }
  }
}
