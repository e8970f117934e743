import { filledArgument } from '../gherkin/pickles.js'
import type { StepDefinition } from '../model/definition.js'
import type { ExplainedArgument, ExplainedDefinition } from '../model/explanation.js'
import type { Pickle, Step } from '../model/feature.js'
import { showText } from '../model/text.js'
import type { TextArgument } from '../patterns/arguments.js'

export function explainDefinition({
  range,
  pattern: { syntax, source, flags = '' },
}: StepDefinition): ExplainedDefinition {
  return { ...range, pattern: syntax === 'regex' ? `/${showText(source)}/${flags}` : showText(source), syntax }
}

/** Those in the text, and then the step's doc string or table. */
export function explainArguments(inText: TextArgument[], step: Step, pickle: Pickle): ExplainedArgument[] {
  const { docString, table } = filledArgument(step, pickle)
  const own = inText.map(({ type, name, span, value }): ExplainedArgument => {
    const converted = value() ?? null
    // JSON has no big integers and no infinity.
    const isPlain = typeof converted !== 'bigint' && (typeof converted !== 'number' || Number.isFinite(converted))
    return { type, ...(name && { name }), value: isPlain ? converted : String(converted), ...span }
  })
  return [
    ...own,
    ...(docString === undefined ? [] : [{ type: 'doc string', value: docString }]),
    ...(table ? [{ type: 'table', value: table }] : []),
  ]
}
