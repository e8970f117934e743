import { dialects } from '@cucumber/gherkin'
import { inheritKinds, isOutlineKeyword, rewriteLines } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature } from '../../model/feature.js'
import type { Unparsable } from '../../model/problem.js'
import { parseError } from '../../model/problem.js'
import { rangeAt } from '../../model/range.js'

/** behave takes step keywords in any case and `'''` for doc strings. */
function normalize(text: string): string {
  const dialect = dialects[/^\s*#\s*language\s*:\s*(\S+)/.exec(text)?.[1] ?? 'en']
  const keywords = dialect ? [dialect.given, dialect.when, dialect.then, dialect.and, dialect.but].flat() : []
  const headings = dialect ? [dialect.background, dialect.scenario, dialect.scenarioOutline].flat() : []
  let inSteps = false
  return rewriteLines(
    text,
    (line) => {
      const start = line.trimStart()
      const indent = line.slice(0, line.length - start.length)
      if (start.startsWith("'''")) {
        return `${indent}\`\`\``
      }
      inSteps =
        headings.some((heading) => start.startsWith(`${heading}:`)) ||
        (inSteps && !dialect?.rule.some((rule) => start.startsWith(`${rule}:`)))
      const keyword =
        inSteps && !keywords.some((each) => start.startsWith(each))
          ? keywords.find((each) => start.toLowerCase().startsWith(each.toLowerCase()))
          : undefined
      return keyword ? `${indent}${keyword}${start.slice(keyword.length)}` : line
    },
    ['"""', "'''"],
  )
}

function refusals(feature: Feature, text: string): Unparsable[] {
  const lines = text.split('\n')
  return feature.scenarios.flatMap(({ keyword, examples, steps, range, rule }) => {
    const [first] = steps
    const opensWithAnd =
      first &&
      /^(and|but)$/.test(first.role) &&
      first.keyword !== '* ' &&
      feature.background.length + (rule?.background.length ?? 0) === 0
    const fenced = steps.filter(
      (step) => step.docString !== undefined && lines[step.range.line]?.trimStart().startsWith('```'),
    )
    return [
      ...(examples.length > 0 && !isOutlineKeyword(feature, keyword)
        ? [parseError(range, 'behave refuses Examples under "Scenario:". Write "Scenario Outline:".')]
        : []),
      ...(opensWithAnd
        ? [
            parseError(
              first.range,
              `behave refuses a scenario that opens with "${first.keyword.trim()}" and has no Background.`,
            ),
          ]
        : []),
      ...fenced.map((step) =>
        parseError(
          rangeAt({ ...step.range, line: step.range.line + 1 }),
          'behave refuses backticks around a doc string. Use """.',
        ),
      ),
    ]
  })
}

export const behaveGherkin: GherkinOptions = { normalize, adapt: inheritKinds, refusals }
