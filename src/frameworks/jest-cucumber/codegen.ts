import type { CodeStyle } from '../../editing/style.js'
import { callFor } from '../../gherkin/linked-parts.js'
import { aroundPlaceholders } from '../../gherkin/pickles.js'
import type { Scenario, Step } from '../../model/feature.js'
import { piecesOf } from '../../model/text.js'
import { quoteString } from '../../syntax/strings.js'
import { escapeRegex } from '../../util/text.js'
import { type Snippet, type SnippetInput, slotsOf } from '../shared/codegen/snippets.js'
import { arrowHead, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { type HandedCall, linkedRepairs } from '../shared/javascript/codegen/linked.js'
import { importLine, isModule, relativePath } from '../shared/javascript/codegen/names.js'

/** A string is compared as it is written, so a step with arguments needs a regex. */
export function snippet(input: SnippetInput): Snippet {
  // A snippet that has a style goes into a file, and its callee was taken from there.
  const callee = input.style ? input.callee : input.callee.toLowerCase()
  const syntax = slotsOf(input).length > 0 ? 'regex' : 'literal'
  return stepSnippet({ ...input, callee }, arrowHead, { syntax, tableType: 'Record<string, string>[]' })
}

export const destination = scriptDestination({})

function planStep(step: Step, scenario: Scenario | undefined, { quote }: CodeStyle): HandedCall {
  const pieces = piecesOf(aroundPlaceholders(step.text, scenario))
  const first = pieces.length > 1 ? `/^${pieces.map(escapeRegex).join('(.*)')}$/` : quoteString(step.text, quote)
  return { name: callFor(step).toLowerCase(), first, inside: [] }
}

export const repairs = linkedRepairs({
  style: 'positional',
  handsOne: true,
  usual: 'features/*.test.js',
  step: planStep,
  parts: (parts, _, style) =>
    parts.map(({ title, steps, scenarios }) => ({
      name: 'test',
      first: quoteString(title, style.quote),
      inside: steps.map((step) => planStep(step, scenarios[0], style)),
    })),
  file(path, { range }, fixContext, writeBody) {
    const style = fixContext.style()
    // The option holds whatever a setup file says.
    const load = `loadFeature(${quoteString(relativePath(path, range.file), style.quote)}, { loadRelativePath: true })`
    return [
      importLine(['defineFeature', 'loadFeature'], 'jest-cucumber', isModule(path, fixContext), style),
      `const feature = ${load}${style.semicolon}`,
      writeBody('defineFeature(feature, '),
    ].join('\n\n')
  },
})
