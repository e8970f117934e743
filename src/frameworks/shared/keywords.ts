import { dialects } from '@cucumber/gherkin'
import { once } from '../../util/collections.js'

const stepFunctionNames = once(() => {
  const keywords = Object.values(dialects).flatMap(({ given, when, then, and, but }) => [
    ...given,
    ...when,
    ...then,
    ...and,
    ...but,
  ])
  return new Set(keywords.map((keyword) => keyword.replace(/[\s',!\u00ad’]/g, '').normalize('NFC')))
})

/** The JVM and Ruby have a step function for each keyword of each language, named without spaces and punctuation. */
export function isStepKeyword(name: string): boolean {
  return stepFunctionNames().has(name.normalize('NFC'))
}
