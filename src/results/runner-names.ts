import { compilePickles, interpolate, testNameOf } from '../gherkin/pickles.js'
import type { Feature, Pickle, Row } from '../model/feature.js'
import { groupBy, unique } from '../util/collections.js'

/** The names that runners give to a scenario or an Examples row. */

const rowNumbers = new WeakMap<object, number>()

/** `1.2` for the second row of the first Examples. */
export function rowNumber({ scenario, example }: Pickle): { dotted: string; overall: number } {
  if (!example) return { dotted: '', overall: 0 }
  if (!rowNumbers.has(example.row))
    for (const [index, row] of example.examples.rows.entries()) rowNumbers.set(row, index + 1)
  const table = scenario.examples.indexOf(example.examples)
  const row = rowNumbers.get(example.row) ?? 0
  return {
    dotted: `${table + 1}.${row}`,
    overall: scenario.examples.slice(0, table).reduce((sum, { rows }) => sum + rows.length, row),
  }
}

/** Cucumber's own formatter. Before its version 0.5, and on the JUnit Platform, a row starts with `Example `. */
export function cucumberRow(pickle: Pickle, prefix: '' | 'Example '): string[] {
  const number = `${prefix}#${rowNumber(pickle).dotted}`
  return pickle.title === pickle.scenario.title ? [number] : [`${number}: ${pickle.title}`, ...(prefix ? [number] : [])]
}

export function cucumberNames(pickle: Pickle, prefix: '' | 'Example '): string[] {
  const { scenario, example } = pickle
  const path = [scenario.rule?.title, scenario.title, example?.examples.title].filter(Boolean).join(' - ')
  return example ? cucumberRow(pickle, prefix).map((row) => `${path} - ${row}`) : [path]
}

/** The dotted path starts at whichever folder behave was given. */
export function behaveClasses({ range, title }: Feature): string[] {
  const parts = range.file.replace(/\.feature$/, '').split('/')
  return parts.map((_, index) => [...parts.slice(index), title].join('.'))
}

export function behaveName(pickle: Pickle): string {
  const { title, example } = pickle
  return example ? `${title} -- @${rowNumber(pickle).dotted} ${interpolate(example.examples.title, example)}` : title
}

export function rubyNames({ scenario, title, example }: Pickle): string[] {
  const suffix = example ? ` (outline example : | ${example.row.cells.join(' | ')} |)` : ''
  return unique([scenario.title, title]).map((name) => `${name || 'Unnamed scenario'}${suffix}`)
}

const godogNumbers = new WeakMap<object, string>()

/** godog numbers the runs of a feature that share a name. */
export function godogName({ feature, scenario, example, title }: Pickle): string {
  if (!godogNumbers.has(example?.row ?? scenario)) {
    const all = feature.scenarios.flatMap((each) => compilePickles(feature, each))
    for (const alike of groupBy(all, (pickle) => pickle.title).values()) {
      for (const [index, pickle] of alike.entries())
        godogNumbers.set(pickle.example?.row ?? pickle.scenario, alike.length > 1 ? ` #${index + 1}` : '')
    }
  }
  return `${title}${godogNumbers.get(example?.row ?? scenario)}`
}

const pytestRepeats = new WeakMap<Row, number | undefined>()

/** pytest writes a row with Python's escapes, and numbers equal rows: from version 8 on, with `_` after a digit. */
export function pytestRows({ scenario, example }: Pickle): string[] {
  if (!example) return ['']
  if (!pytestRepeats.has(example.row)) {
    const rows = scenario.examples.flatMap((each) => each.rows)
    for (const alike of groupBy(rows, ({ cells }) => cells.join('-')).values())
      for (const [index, row] of alike.entries()) pytestRepeats.set(row, alike.length > 1 ? index : undefined)
  }
  const hex = (code: number, mark: string, digits: number): string =>
    `\\${mark}${code.toString(16).padStart(digits, '0')}`
  const id = example.row.cells.join('-').replace(/[^ -~]|\\/gu, (char) => {
    const code = char.codePointAt(0) ?? 0
    // pytest-bdd has doubled a backslash before pytest does.
    if (char === '\\') return char.repeat(4)
    if (code < 0x7f) return JSON.stringify(char).slice(1, -1)
    return code > 0xffff ? hex(code, 'U', 8) : code > 0xff ? hex(code, 'u', 4) : hex(code, 'x', 2)
  })
  const repeat = pytestRepeats.get(example.row)
  return repeat === undefined ? [`[${id}]`] : [`[${id}${repeat}]`, `[${id}_${repeat}]`]
}

function headings({ feature, scenario }: Pickle): string[] {
  return scenario.rule ? [feature.title, scenario.rule.title] : [feature.title]
}

/** For runners that turn features into the tests of another: each path holds the groups, then the test's title. */
export const GENERATED_TESTS: Record<string, (pickle: Pickle) => string[][]> = {
  'jest-cucumber': ({ feature, title }) => [[feature.title, title]],
  'gherkin-genie': (pickle) => [[testNameOf(pickle)]],
  'spec-sync-runner': (pickle) => [[testNameOf(pickle)]],
  cypress: (pickle) => [
    [...headings(pickle), pickle.example ? `${pickle.title} (example #${rowNumber(pickle).overall})` : pickle.title],
  ],
  'playwright-bdd'(pickle) {
    const { scenario, example, title } = pickle
    if (!example) return [[...headings(pickle), title]]
    const template = [example.examples.title, scenario.title].find((each) => interpolate(each, example) !== each)
    const own = template === undefined ? `Example #${rowNumber(pickle).overall}` : interpolate(template, example)
    return [[...headings(pickle), scenario.title, own]]
  },
  // Each step is a test.
  'vitest-cucumber'({ feature, scenario, example }) {
    const groups = [
      `Feature: ${feature.title}`,
      ...(scenario.rule ? [`Rule: ${scenario.rule.title}`] : []),
      `${example ? 'Scenario Outline' : 'Scenario'}: ${scenario.title}`,
    ]
    return scenario.steps.flatMap(({ keyword, text }) =>
      unique([text, interpolate(text, example)]).map((each) => [...groups, `${keyword}${each}`]),
    )
  },
}
