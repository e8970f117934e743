import { dialects } from '@cucumber/gherkin'
import { inheritKinds, isOutlineKeyword, rewriteLines } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature, Scenario, Step } from '../../model/feature.js'
import { parseError, type Unparsable } from '../../model/problem.js'
import { rangeAt } from '../../model/range.js'

/**
 * behave has a Gherkin parser of its own, which differs from the official one.
 * See https://github.com/behave/behave/blob/43d0a93/behave/parser.py
 */

/** Spells a step's keyword as its language does. */
function correctCase(text: string, keywords: string[]): string {
  if (keywords.some((keyword) => text.startsWith(keyword))) return text

  const meant = keywords.find((keyword) => text.toLowerCase().startsWith(keyword.toLowerCase()))
  return meant ? meant + text.slice(meant.length) : text
}

/** behave takes step keywords in any case, and `'''` around a doc string. */
function normalize(text: string): string {
  const dialect = dialects[/^\s*#\s*language\s*:\s*(\S+)/.exec(text)?.[1] ?? 'en']
  const keywords = dialect ? [dialect.given, dialect.when, dialect.then, dialect.and, dialect.but].flat() : []
  const headings = dialect ? [dialect.background, dialect.scenario, dialect.scenarioOutline].flat() : []
  let isInSteps = false

  const rewrite = (line: string): string => {
    const content = line.trimStart()
    const indent = line.slice(0, line.length - content.length)
    if (content.startsWith("'''")) return `${indent}\`\`\``

    const opens = (heading: string): boolean => content.startsWith(`${heading}:`)
    if (headings.some(opens)) isInSteps = true
    else if (dialect?.rule.some(opens)) isInSteps = false

    return isInSteps ? indent + correctCase(content, keywords) : line
  }
  return rewriteLines(text, rewrite, ['"""', "'''"])
}

function refuseExamples(feature: Feature, { examples, keyword, range }: Scenario): Unparsable[] {
  if (examples.length === 0 || isOutlineKeyword(feature, keyword)) return []
  return [parseError(range, 'behave refuses Examples under "Scenario:". Write "Scenario Outline:".')]
}

function refuseOpeningAnd(feature: Feature, { steps: [first], rule }: Scenario): Unparsable[] {
  if (!first || !/^(and|but)$/.test(first.role) || first.keyword === '* ') return []
  if (feature.background.length > 0 || rule?.background.length) return []

  const message = `behave refuses a scenario that opens with "${first.keyword.trim()}" and has no Background.`
  return [parseError(first.range, message)]
}

function refuseBackticks({ docString, range }: Step, lines: string[]): Unparsable[] {
  const nextLine = lines[range.line] ?? ''
  if (docString === undefined || !nextLine.trimStart().startsWith('```')) return []

  const fence = rangeAt({ ...range, line: range.line + 1 })
  return [parseError(fence, 'behave refuses backticks around a doc string. Use """.')]
}

function findRefusals(feature: Feature, text: string): Unparsable[] {
  const lines = text.split('\n')
  return feature.scenarios.flatMap((scenario) => [
    ...refuseExamples(feature, scenario),
    ...refuseOpeningAnd(feature, scenario),
    ...scenario.steps.flatMap((step) => refuseBackticks(step, lines)),
  ])
}

export const behaveGherkin: GherkinOptions = { normalize, adapt: inheritKinds, refusals: findRefusals }
