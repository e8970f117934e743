import type { StepDefinition } from '../../model/definition.js'
import { showText } from '../../model/text.js'
import { splitPlaceholderPattern } from '../../patterns/placeholders.js'

/** The runner prefers more literal characters, then fewer placeholders, and then more that have a type. */
function measureSpecificity({ pattern }: StepDefinition): number[] {
  const tokens = splitPlaceholderPattern(showText(pattern.source))
  const placeholders = tokens.filter((token) => 'name' in token)
  return [tokens.length - placeholders.length, -placeholders.length, placeholders.filter(({ type }) => type).length]
}

function compareSpecificity(a: StepDefinition, b: StepDefinition): number {
  const ofB = measureSpecificity(b)
  const differences = measureSpecificity(a).map((score, index) => (ofB[index] ?? 0) - score)
  return differences.find((difference) => difference !== 0) ?? 0
}

/**
 * The most specific match wins, and a tie is no error.
 * See https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-patterns/src/specificity.rs
 */
export function selectMostSpecific(matches: StepDefinition[]): StepDefinition[] {
  return matches.toSorted(compareSpecificity).slice(0, 1)
}
