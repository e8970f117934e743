import { isOutlineKeyword } from '../gherkin/dialects.js'
import type { Feature, Scenario, Step } from '../model/feature.js'
import { unique } from '../util/collections.js'
import { similarity } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { aboutScenario } from './shared/wording.js'

const PLACEHOLDER = /(?<![\p{L}\d<])<( ?[\p{L}_][\p{L}\d _.-]*)>/gu

/** The names of HTML elements and of keys, which stand in angle brackets too. */
const MARKUP = new Set(
  'a b body br button code div em form h1 h2 h3 h4 h5 h6 head hr html i iframe img input li ol option p pre script select span strong style svg table td textarea th tr ul alt ctrl del delete down enter esc escape left return right shift space tab up'.split(
    ' ',
  ),
)

/** How alike a name must be to be a slip for a column. One that nothing uses is the likelier one to be meant. */
const LIKENESS = { unusedColumn: 0.6, usedColumn: 0.8 }

interface Placeholder {
  step: Step
  name: string
  /** The column that it is probably meant for. */
  near?: string
}

function textWithArgument({ text, docString = '', table = [] }: Step): string {
  return `${text} ${docString} ${table.flat().join(' ')}`
}

/** Only what looks meant as a placeholder counts. */
function findUnknownPlaceholders(feature: Feature, scenario: Scenario): Placeholder[] {
  const tables = scenario.examples.filter(({ rows }) => rows.length > 0)
  const runsAsOutline = scenario.examples.length > 0 ? tables.length > 0 : isOutlineKeyword(feature, scenario.keyword)
  if (!runsAsOutline) return []

  const whole = [scenario.title, ...scenario.steps.map(textWithArgument)].join('\n')
  const columns = unique(tables.flatMap((table) => table.columns))
  const unused = columns.filter((column) => !whole.includes(`<${column}>`))

  const judge = (step: Step, name: string): Placeholder[] => {
    const isInEveryTable = tables.length > 0 && tables.every((table) => table.columns.includes(name))
    if (isInEveryTable || whole.includes(`</${name}>`)) return []

    const near = columns.find(
      (column) =>
        similarity(column, name.trim()) >= (unused.includes(column) ? LIKENESS.unusedColumn : LIKENESS.usedColumn),
    )
    const isQuoted = new RegExp(`["'\`][^"'\`]*<${name}>`).test(step.text)
    const isLikely =
      step.text.includes(`<${name}>`) &&
      !MARKUP.has(name.toLowerCase()) &&
      (tables.length === 0 || unused.length > 0 || !isQuoted)
    return near !== undefined || isLikely ? [{ step, name, near }] : []
  }

  return scenario.steps.flatMap((step) => {
    const names = Array.from(textWithArgument(step).matchAll(PLACEHOLDER), (match) => match[1] as string)
    return unique(names).flatMap((name) => judge(step, name))
  })
}

function describeHint({ name, near }: Placeholder): string {
  if (near === undefined) return ''
  return near === name ? ' Only some of its tables have it.' : ` Did you mean <${near}>?`
}

export default defineRule({
  name: 'unknown-placeholder',
  meta: {
    severity: 'warning',
    summary: 'A placeholder is not a column of the Examples',
    cure: 'Correct the name, or add the column.',
    topic: 'Features',
  },
  on: {
    checkedFeature: ({ feature, scenarios, undefinedSteps }) =>
      scenarios.flatMap((scenario) =>
        findUnknownPlaceholders(feature, scenario)
          // The finding about an undefined step already shows its text.
          .filter(({ step }) => !undefinedSteps.has(step))
          .map((placeholder) => ({
            ...aboutScenario(feature, scenario),
            range: placeholder.step.range,
            subject: placeholder.name,
            message: `<${placeholder.name}> is not a column of the Examples, so it stays as it is.${describeHint(placeholder)}`,
          })),
      ),
  },
})
