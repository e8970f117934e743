import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Call } from '../../evaluate/values.js'
import type { ClassSyntax, Member } from '../../syntax/syntax.js'
import { getOrAdd } from '../../util/collections.js'

/** Keeps the annotations that evaluation has met, by the class or member that they stand on. */
export class Annotations {
  private readonly calls = new Map<ClassSyntax | Member, Call[]>()

  /** Gives false where the call is not an annotation. */
  record(call: Call, { decorating }: Evaluator): boolean {
    if (decorating) getOrAdd(this.calls, decorating.member ?? decorating.owner.syntax, () => []).push(call)
    return decorating !== undefined
  }

  on(target: ClassSyntax | Member, ...names: string[]): Call[] {
    return (this.calls.get(target) ?? []).filter(({ name }) => names.length === 0 || names.includes(name))
  }
}
