import { dialects } from '@cucumber/gherkin'
import type { Feature, Scenario } from '../model/feature.js'
import { type RawFinding, related } from '../model/finding.js'
import type { Range } from '../model/range.js'
import { groupBy, unique } from '../util/collections.js'
import { normalizeWhitespace, similarity } from '../util/text.js'

const PLACEHOLDER = /(?<![\p{L}\d<])<( ?[\p{L}_][\p{L}\d _.-]*)>/gu
const MARKUP = new Set(
  'a b body br button code div em form h1 h2 h3 h4 h5 h6 head hr html i iframe img input li ol option p pre script select span strong style svg table td textarea th tr ul alt ctrl del delete down enter esc escape left return right shift space tab up'.split(
    ' ',
  ),
)

function emptiness(scenario: Scenario): string | undefined {
  if (scenario.steps.length === 0) {
    const hint = /^(given|when|then|and|but) /m.test(scenario.description)
      ? ' A keyword in lower case makes its line a description.'
      : ''
    return `has no steps, so it tests nothing.${hint}`
  }
  const hasNoRows = scenario.examples.length > 0 && scenario.examples.every(({ rows }) => rows.length === 0)
  return hasNoRows ? 'has no rows in its Examples, so it never runs.' : undefined
}

/** Angle brackets also hold markup and key names, so only what looks meant as a placeholder counts. */
function unknownPlaceholders(feature: Feature, scenario: Scenario): { range: Range; name: string; near?: string }[] {
  const tables = scenario.examples.filter(({ rows }) => rows.length > 0)
  const isOutline =
    scenario.examples.length > 0 || dialects[feature.language]?.scenarioOutline.includes(scenario.keyword)
  if (!isOutline || (scenario.examples.length > 0 && tables.length === 0)) return []
  const columns = unique(tables.flatMap((table) => table.columns))
  const lines = scenario.steps.map(({ range, text, docString, table }) => ({
    range,
    text,
    argument: `${docString ?? ''} ${table?.flat().join(' ') ?? ''}`,
  }))
  const whole = [scenario.title, ...lines.flatMap(({ text, argument }) => [text, argument])].join('\n')
  const unused = columns.filter((column) => !whole.includes(`<${column}>`))
  return lines.flatMap(({ range, text, argument }) =>
    unique(Array.from(`${text} ${argument}`.matchAll(PLACEHOLDER), (match) => match[1] as string)).flatMap((name) => {
      if ((tables.length > 0 && tables.every((table) => table.columns.includes(name))) || whole.includes(`</${name}>`))
        return []
      const near = columns.find((column) => similarity(column, name.trim()) >= (unused.includes(column) ? 0.6 : 0.8))
      const isLikely =
        text.includes(`<${name}>`) &&
        !MARKUP.has(name.toLowerCase()) &&
        (tables.length === 0 || unused.length > 0 || !new RegExp(`["'\`][^"'\`]*<${name}>`).test(text))
      return near !== undefined || isLikely ? [{ range, name, near }] : []
    }),
  )
}

/** Gherkin that is valid, but tests less than it seems to. */
export function gherkinWarnings(feature: Feature, scenarios: readonly Scenario[]): RawFinding[] {
  const drafts: RawFinding[] = []
  const add = (scenario: Scenario, draft: Pick<RawFinding, 'rule' | 'message'> & Partial<RawFinding>): void => {
    drafts.push({
      range: scenario.range,
      subject: scenario.title,
      feature: feature.title,
      scenario: scenario.title,
      ...draft,
    })
  }
  for (const scenario of scenarios) {
    const empty = emptiness(scenario)
    if (empty) add(scenario, { rule: 'empty-scenario', message: `The scenario "${scenario.title}" ${empty}` })
    for (const { range, name, near } of unknownPlaceholders(feature, scenario)) {
      const hint =
        near === undefined ? '' : near === name ? ' Only some of its tables have it.' : ` Did you mean <${near}>?`
      add(scenario, {
        rule: 'unknown-placeholder',
        range,
        subject: name,
        message: `<${name}> is not a column of the Examples, so it stays as it is.${hint}`,
      })
    }
  }
  const titled = scenarios.filter(({ title }) => title !== '')
  if (new Set(titled.map(({ title }) => normalizeWhitespace(title))).size === titled.length) return drafts
  for (const [first, ...later] of groupBy(
    titled,
    ({ rule, title }) => `${rule?.range.line}\0${normalizeWhitespace(title)}`,
  ).values()) {
    for (const scenario of later) {
      const message = `Another scenario is also called "${scenario.title}", so reports cannot tell them apart.`
      add(scenario, { rule: 'duplicate-scenario', message, related: [related(first.range, 'The first of that title')] })
    }
  }
  return drafts
}
