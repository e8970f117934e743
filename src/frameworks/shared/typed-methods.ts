/** What the runners for Java and .NET have in common when they call a method. */
import type { CallFault } from '../../model/fault.js'
import type { Step } from '../../model/feature.js'
import { plural } from '../../util/text.js'

export function countAttachments({ table, docString }: Step): number {
  return Number(table !== undefined) + Number(docString !== undefined)
}

/** Describes a step that gives more or fewer arguments than its method takes. `runner` is a name such as Reqnroll. */
export function describeWrongCount(runner: string, parameters: number, captures: number, step: Step): CallFault {
  const count = captures + countAttachments(step)
  const attachment = step.table ? 'its table' : 'its doc string'
  const detail = count > captures ? `, with ${attachment}` : ''
  const cure =
    count > parameters
      ? 'Add a parameter for each argument, or take the spare ones out of the step or the pattern.'
      : 'Remove the spare parameters, or add what is missing to the step or the pattern.'

  return {
    kind: 'arguments',
    message: `The step gives ${plural(count, 'argument')}${detail}, but its definition takes ${parameters}, so ${runner} would fail it. ${cure}`,
  }
}

/** Tells whether a whole number fits a type of this many bits. */
export function fitsBits(value: bigint, bits: number, isSigned = true): boolean {
  return value === (isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value))
}

/** Gives `C` for `a.b.C<D>`. */
export function simpleNameOf(type: string): string {
  return type
    .replace(/<.*/s, '')
    .replace(/^.*(\.|::)/s, '')
    .trim()
}
