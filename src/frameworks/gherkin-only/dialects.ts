import { type GherkinOptions, MIRROR_GHERKIN } from '../../gherkin/parse.js'
import type { Feature, Scenario } from '../../model/feature.js'

/** Such a scenario may be whole to its runner, whose steps need no keyword, or whose rows come from another file. */
function isUnderstood({ steps, description, examples }: Scenario): boolean {
  if (steps.length === 0) return description.trim() === ''
  if (examples.length === 0) return !steps.some(({ text }) => text.includes('<'))
  return examples.every(({ rows }) => rows.length > 0)
}

function keepUnderstood(feature: Feature): void {
  feature.scenarios = feature.scenarios.filter(isUnderstood)
}

/** For a runner whose parser is its own. Only what is plainly Gherkin is looked at, and nothing is a parse error. */
export const OWN_GHERKIN: GherkinOptions = {
  ...MIRROR_GHERKIN,
  ignoresStrayLines: true,
  refusesNothing: true,
  adapt: keepUnderstood,
}

/** It takes back each of the options above, which are those of the framework. */
export const OFFICIAL_GHERKIN: GherkinOptions = Object.fromEntries(
  Object.keys(OWN_GHERKIN).map((key) => [key, undefined]),
)

const DOC_STRING = /^([ \t]*)"""(.*?)"""[^\n]*/gms
const KEYWORDS_OF_OTHERS = /^[ \t]*(Rule|Example|Scenarios|Scenario Template|Ability|Business Need):.*/gm

/** The quotes of a doc string need no lines of their own. */
function straightenDocString(written: string, indent: string): string {
  const lines = written.split('\n')
  return lines.length === 1 ? '' : [`${indent}"""`, ...lines.slice(1, -1), `${indent}"""`].join('\n')
}

/**
 * Karate has fewer keywords, and only English ones.
 * See https://github.com/karatelabs/karate/blob/a291b58233/karate-core/src/main/antlr4/com/intuit/karate/core/KarateLexer.g4
 */
function normalizeKarate(text: string): string {
  return text
    .replace(DOC_STRING, straightenDocString)
    .replace(KEYWORDS_OF_OTHERS, '')
    .replace(/^[ \t]*#.*/gm, '')
    .replace(/^([ \t]*(?:\*|Given|When|Then|And|But))\t/gm, '$1 ')
}

/** A `!` after a column's name only gives its type. A table of one cell is an expression that makes the rows. */
function adaptKarate(feature: Feature): void {
  for (const scenario of feature.scenarios) {
    for (const table of scenario.examples) table.columns = table.columns.map((name) => name.replace(/!$/, ''))

    if (scenario.examples.some(({ columns, rows }) => columns.length === 1 && rows.length === 0))
      Object.assign(scenario, { keyword: 'Scenario', examples: [] })
  }
}

export const KARATE_GHERKIN: GherkinOptions = { normalize: normalizeKarate, adapt: adaptKarate }

const KARATE_STEP =
  /^[ \t]*(?:\*|Given|When|Then|And)[ \t]+(?:(?:def|configure|param|header) [\w-]+ =\s|match [\w$].* (?:==|!=) |method (?:get|post|put|patch|delete|GET|POST|PUT|PATCH|DELETE)\s*$|call(?:once)? read\()/m

/** Says whether a feature has steps in Karate's own language, which no prose has. */
export function isWrittenForKarate(text: string): boolean {
  return KARATE_STEP.test(text)
}
