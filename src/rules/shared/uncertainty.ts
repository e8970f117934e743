import type { Uncertainty } from '../../analysis/bindings/observations.js'
import type { BlindSpot } from '../../analysis/results.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Related } from '../../model/finding.js'
import { related } from '../../model/finding.js'
import { showLocation } from '../../model/range.js'
import { showPattern } from '../../patterns/compile.js'

/** Words why it cannot be told whether a step is defined. */

const MAX_CANDIDATES = 3
const COMPUTED_PATTERN = 'that pattern is computed when the code runs. Build it from literals and constants.'

/** Gives the last resort as a further sentence, where the runner has it. */
export function offerRecording({ canRecord }: Pick<Uncertainty, 'canRecord'>): string {
  return canRecord ? ' Or name the Cucumber Messages of a dry run in tests.definitions.' : ''
}

/** It completes "It could fit this definition, but ". */
function describeObstacle({ doubt, isStopped, canRecord }: Extract<Uncertainty, { cause: 'definition' }>): string {
  if (isStopped) return 'that pattern backtracks so badly that it was stopped.'
  switch (doubt?.cause) {
    case 'parameter-type':
      return `the parameter type {${doubt.name}} cannot be read. Add it to parameterTypes in the config.`
    case 'untranslatable':
      return `${doubt.construct} in that regex cannot be translated. Write the regex without it.`
    case 'computed':
      return canRecord
        ? COMPUTED_PATTERN + offerRecording({ canRecord })
        : 'that pattern is computed when the code runs. Build it from literals and constants, or set rules.unverified-step to off.'
    case undefined:
      return 'no loaded code was seen to call the function that defines it. Add the file that does to tests.pattern.'
  }
}

/** Gives the cause, without a capital, and then the cure. */
export function describeUncertainty(uncertainty: Uncertainty): string {
  if (uncertainty.cause === 'unread') return `${uncertainty.unreadSource.cause}. ${uncertainty.unreadSource.cure}`
  if (uncertainty.cause === 'unexplained')
    return `${showLocation(uncertainty.literal)} has a pattern for it, in a call that spec-sync does not know. If that defines a step, call the runner's own function there, and have tests.pattern include the file.${offerRecording(uncertainty)}`
  if (uncertainty.cause === 'runner') return uncertainty.explanation

  const { pattern, range } = uncertainty.definition
  return `it could fit ${showPattern(pattern)} at ${showLocation(range)}, but ${describeObstacle(uncertainty)}`
}

export function placesOf(uncertainty: Uncertainty, candidates: readonly StepDefinition[]): Related[] {
  if (uncertainty.cause === 'unread') return [related(uncertainty.unreadSource.range, 'This cannot be read')]
  if (uncertainty.cause === 'unexplained') return [related(uncertainty.literal, 'This may define it')]
  return candidates.slice(0, MAX_CANDIDATES).map(({ range }) => related(range, 'This may define it'))
}

/** Gives what the steps that are in doubt for one reason have in common. */
export function causeOf(uncertainty: Uncertainty): string {
  return uncertainty.cause === 'unexplained' ? uncertainty.literal.file : describeUncertainty(uncertainty)
}

export function describeUnreadRunner(runner: string | undefined): string {
  return runner ? `spec-sync does not read the steps of ${runner}` : 'the runner is not one whose steps spec-sync reads'
}

/** Says why an undefined step could not be an error in some suites, and what would change that. */
export function describeBlindSpot(spot: BlindSpot): string {
  switch (spot.cause) {
    case 'misread':
      return spot.isLeftOut
        ? 'the runner does not seem to load much of the glue. Set tests.pattern to the files that it loads.'
        : 'many steps seem to be defined by calls that spec-sync does not know. Install their package before the check, or set tests.framework.'
    case 'unreadRunner':
      return `${describeUnreadRunner(spot.runner)}. Only the Gherkin is checked.`
    case 'definition':
      return `any step could fit ${showPattern(spot.definition.pattern)} at ${showLocation(spot.definition.range)}, and ${spot.doubt?.cause === 'computed' ? COMPUTED_PATTERN + offerRecording(spot) : describeObstacle(spot)}`
    default:
      return describeUncertainty(spot)
  }
}
