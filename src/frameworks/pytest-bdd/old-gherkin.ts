import { defineParser, type FeatureBuilder, type Line, Refusal, splitCells } from '../../gherkin/own-parser.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Examples, Feature, Step } from '../../model/feature.js'

/**
 * Before version 8, pytest-bdd had a parser of its own. Each prefix starts a mode, and a line without one goes on in it.
 * See https://github.com/pytest-dev/pytest-bdd/blob/7.3.0/src/pytest_bdd/parser.py
 * and https://github.com/pytest-dev/pytest-bdd/blob/3.4.0/pytest_bdd/feature.py
 */

/** Up to version 4, a step of an outline is matched as it is written. Version 5 fills the Background too. */
export type Filling = 'none' | 'all' | 'scenario'

type Mode = 'feature' | 'scenario' | 'examples' | 'background' | 'given' | 'when' | 'then' | 'tags'

const PREFIXES: [prefix: string, mode?: Mode][] = [
  ['Feature: ', 'feature'],
  ['Scenario Outline: ', 'scenario'],
  ['Scenario: ', 'scenario'],
  ['Examples:', 'examples'],
  ['Background:', 'background'],
  ['Given ', 'given'],
  ['When ', 'when'],
  ['Then ', 'then'],
  ['@', 'tags'],
  ['And '],
  ['But '],
]

/** Outside a scenario, a step may follow only these. */
const BEFORE_BACKGROUND_STEP: (Mode | undefined)[] = ['background', 'given', 'when']

/** Gives the lines that belong to the step on a line: all that follow it and are indented more deeply. */
function findContinuation(lines: Line[], index: number): Line[] {
  const indent = lines[index]?.indent ?? 0
  const belongs = (line: Line | undefined, isFirst: boolean): boolean =>
    line !== undefined && (line.indent > indent || (!line.text && !isFirst))

  let end = index + 1
  while (belongs(lines[end], end === index + 1)) end++
  return lines.slice(index + 1, end)
}

/** The quotes of a doc string are dropped only if nothing but one blank line follows them. */
function joinContinuation(lines: Line[]): string {
  const margin = lines.reduce((least, { text, indent }) => (text ? Math.min(least, indent) : least), Infinity)
  const joined = lines.map(({ raw, text }) => (text ? raw.slice(margin) : '')).join('\n')
  return joined.replace(/^"""\n(.*)\n"""\n?$/s, '$1')
}

/** In a vertical table, each line holds a name and then its values. */
function transpose(examples: Examples): void {
  const lines = [examples.columns, ...examples.rows.map(({ cells }) => cells)]
  examples.rows = examples.columns.slice(1).map((_, index) => ({
    range: { ...examples.range, column: examples.range.column + index },
    cells: lines.map((cells) => cells[index + 1] ?? ''),
  }))
  examples.columns = lines.map(([name = '']) => name)
}

/** Every row of the Examples of a feature runs with every row of a scenario's own. */
function combine(shared: Examples, own: Examples): Examples {
  const rows = own.rows.flatMap((row) => shared.rows.map(({ cells }) => ({ ...row, cells: [...cells, ...row.cells] })))
  return { ...own, columns: [...shared.columns, ...own.columns], rows }
}

class OldParser {
  private mode?: Mode
  /** Only the tags on the line right above a heading count. */
  private tags: string[] = []
  private readonly tables: Examples[] = []
  private sharedTable?: Examples

  constructor(private readonly builder: FeatureBuilder) {}

  read(lines: Line[], filling: Filling): void {
    for (let index = 0; index < lines.length; index++) {
      const step = this.readLine(lines[index] as Line)
      const continuation = step ? findContinuation(lines, index) : []
      const more = joinContinuation(continuation)
      if (step && more.trim()) Object.assign(step, { text: `${step.text}\n${more}`.trim(), isDerived: true })
      index += continuation.length
    }
    if (this.builder.feature) this.finish(this.builder.feature, filling)
  }

  private finish(feature: Feature, filling: Filling): void {
    const { sharedTable } = this
    for (const table of this.tables) if (table.title === 'Vertical') transpose(table)

    feature.fillsBackground = filling === 'all'
    for (const scenario of feature.scenarios) {
      const own = scenario.examples
      if (filling === 'none') scenario.keepsPlaceholders = true
      if (sharedTable)
        scenario.examples = own.length > 0 ? own.map((table) => combine(sharedTable, table)) : [sharedTable]
    }
  }

  /** Gives the step, if the line is one. */
  private readLine(line: Line): Step | undefined {
    const text = line.text.replace(/(^|\s)#.*/s, '').trim()
    if (!text) return undefined

    const [prefix = '', opened] = PREFIXES.find(([start]) => text.startsWith(start)) ?? []
    const rest = text.slice(prefix.length).trim()
    const { mode: before, tags, builder } = this
    const mode = opened ?? before
    this.mode = mode
    this.tags = opened === 'tags' ? text.split(' @').map((tag) => tag.replace(/^@+/, '').trim()) : []

    if (mode === 'given' || mode === 'when' || mode === 'then') {
      if (!builder.scenario && !BEFORE_BACKGROUND_STEP.includes(before))
        throw new Refusal(
          line.range,
          'pytest-bdd before version 8 refuses a step outside a scenario, or after "Then" in a Background.',
        )

      const role = opened ? mode : prefix === 'But ' ? 'but' : 'and'
      builder.addStep({ range: line.range, keyword: prefix, role, kind: mode, text: rest })
      return builder.steps.at(-1)
    }

    builder.tags = opened === 'examples' ? [] : tags
    if (opened) this.open(opened, before, line, [prefix.replace(/: ?$/, ''), rest])
    else if (mode === 'examples')
      builder.addEvenRow(line.range, splitCells(builder.examples?.columns.length ? line.text : text))
    else if (mode === 'feature' || mode === 'scenario') builder.addDescription(text)
    return undefined
  }

  private open(mode: Mode, before: Mode | undefined, { range }: Line, heading: [keyword: string, title: string]): void {
    const { builder } = this
    if (mode === 'scenario') builder.openScenario(range, ...heading)
    else if (mode === 'feature' && before !== 'feature') this.openFeature(before, range, heading)
    else if (mode === 'examples') {
      this.tables.push(builder.openExamples(range, ...heading))
      if (!builder.scenario) this.sharedTable = builder.examples
    } else if (mode === 'background') {
      // A later Background empties the first, and its steps go to the scenario above it.
      builder.ensureFeature().background = []
      if (!builder.scenario) builder.openBackground()
    }
  }

  /** A second heading passes after a line of tags. The file stays one feature, which takes those tags. */
  private openFeature(before: Mode | undefined, range: Line['range'], heading: [string, string]): void {
    const { builder } = this
    if (before && before !== 'tags') throw new Refusal(range, 'pytest-bdd refuses a second feature in a file.')

    if (builder.feature) builder.feature.tags = builder.tags
    else builder.openFeature(range, ...heading)
  }
}

export function oldGherkin(filling: Filling): GherkinOptions {
  const name = `pytest-bdd before 8, filling ${filling}`
  return { ownParser: defineParser(name, (lines, builder) => new OldParser(builder).read(lines, filling)) }
}
