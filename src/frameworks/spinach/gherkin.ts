import { rewriteLines } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature } from '../../model/feature.js'
import { hasArgument } from '../../model/feature.js'
import type { Unparsable } from '../../model/problem.js'
import { parseError } from '../../model/problem.js'

/**
 * Spinach has a small Gherkin parser of its own.
 * See https://github.com/codegram/gherkin-ruby/blob/56c43a6/lib/gherkin_ruby/parser/gherkin.rex
 */

/** A comment may start anywhere in a line, and a keyword may be followed by a tab. */
function normalizeLine(line: string): string {
  return line.replace(/#.*/, '').replace(/^(\s*(?:Given|When|Then|And|But))\t/, '$1 ')
}

function findRefusals({ background, scenarios }: Feature): Unparsable[] {
  const outlines = scenarios.filter(({ keyword, examples }) => keyword !== 'Scenario' || examples.length > 0)
  const steps = [...background, ...scenarios.flatMap((scenario) => scenario.steps)]
  return [
    ...outlines.map(({ range }) => parseError(range, 'Spinach knows only "Scenario:", without Examples.')),
    ...steps
      .filter(hasArgument)
      .map(({ range }) => parseError(range, 'Spinach refuses a table or a doc string under a step.')),
  ]
}

export const spinachGherkin: GherkinOptions = {
  normalize: (text) => rewriteLines(text, normalizeLine),
  refusals: findRefusals,
}
