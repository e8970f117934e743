import type { Examples, Feature, Rule, Scenario, Step, Titled } from '../model/feature.js'
import { parseError } from '../model/problem.js'
import { type Range, startOf } from '../model/range.js'
import { listCases, unseenIn } from './errors.js'
import type { FeatureFile } from './parse.js'

/** The parts for reading features as a runner does whose parser has little in common with the official one. */

export interface OwnParser {
  parse(file: string, text: string, language: string): FeatureFile
  /** Parsed files are kept under this name, so each version of a parser needs its own. */
  toString(): string
}

export interface Line {
  raw: string
  /** It has no space at either end. */
  text: string
  indent: number
  range: Range
}

/** The runner's parser stops here. */
export class Refusal extends Error {
  constructor(
    readonly range: Range,
    message: string,
  ) {
    super(message)
  }
}

export function refuseUnexpected({ range, text }: Line, expected: string): Refusal {
  return new Refusal(range, `Expected ${expected}, but found "${text}".${unseenIn(text)}`)
}

/** Splits a row of a table. These parsers know no escape but `\|`. */
export function splitCells(row: string): string[] {
  const cells = row.split(/(?<!\\)\|/).slice(1, -1)
  return cells.map((cell) => cell.replaceAll('\\|', '|').trim())
}

/** Puts a feature together, line by line. */
export class FeatureBuilder {
  feature?: Feature
  rule?: Rule
  scenario?: Scenario
  /** The table that rows go to, until the next step or heading. */
  examples?: Examples
  /** The steps of the scenario or Background in hand. */
  steps: Step[] = []
  /** They go to the next heading. */
  tags: string[] = []
  private described?: Titled

  constructor(
    private readonly file: string,
    public language: string,
  ) {}

  private takeHeading(range: Range, keyword: string, title: string): Titled {
    const heading = { range, keyword, title: title.trim(), description: '', tags: this.tags }
    this.tags = []
    this.examples = undefined
    return heading
  }

  openFeature(range: Range, keyword: string, title: string): Feature {
    const { language } = this
    this.feature = { ...this.takeHeading(range, keyword, title), language, background: [], rules: [], scenarios: [] }
    this.described = this.feature
    return this.feature
  }

  /** Gives the feature, also for a parser that can do without its heading. */
  ensureFeature(): Feature {
    if (this.feature) return this.feature

    const { tags } = this
    this.tags = []
    const feature = this.openFeature(startOf(this.file), '', '')
    this.tags = tags
    return feature
  }

  openRule(range: Range, keyword: string, title: string): void {
    this.rule = { ...this.takeHeading(range, keyword, title), background: [] }
    this.ensureFeature().rules.push(this.rule)
    this.described = this.rule
    this.scenario = undefined
  }

  openBackground(): void {
    this.steps = (this.rule ?? this.ensureFeature()).background
    this.described = undefined
  }

  openScenario(range: Range, keyword: string, title: string): Scenario {
    const { scenarios } = this.ensureFeature()
    this.steps = []
    this.scenario = { ...this.takeHeading(range, keyword, title), rule: this.rule, steps: this.steps, examples: [] }
    scenarios.push(this.scenario)
    this.described = this.scenario
    return this.scenario
  }

  openExamples(range: Range, keyword: string, title: string): Examples {
    this.examples = { ...this.takeHeading(range, keyword, title), columns: [], rows: [] }
    this.scenario?.examples.push(this.examples)
    return this.examples
  }

  addDescription(text: string): void {
    if (this.described) this.described.description = `${this.described.description}\n${text}`.trim()
  }

  addStep(step: Step): void {
    this.steps.push(step)
    this.examples = undefined
  }

  /** Adds a row to the Examples in hand, or else to the last step. Gives false if it is not as wide as the first. */
  addRow(range: Range, cells: string[]): boolean {
    const { examples } = this
    if (examples) {
      if (examples.columns.length === 0) examples.columns = cells
      else examples.rows.push({ range, cells })
      return cells.length === examples.columns.length
    }

    const step = this.steps.at(-1)
    if (!step) throw new Refusal(range, 'This table belongs to no step.')
    step.table ??= []
    step.table.push(cells)
    return cells.length === step.table[0]?.length
  }

  /** Adds a row for a parser that insists on tables whose rows are alike. */
  addEvenRow(range: Range, cells: string[]): void {
    if (!this.addRow(range, cells)) throw new Refusal(range, 'Inconsistent cell count within the table.')
  }
}

function splitLines(file: string, text: string): Line[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((raw, index) => {
      const indent = raw.length - raw.trimStart().length
      const line = index + 1
      const range = { file, line, column: indent + 1, endLine: line, endColumn: raw.trimEnd().length + 1 }
      return { raw, text: raw.trim(), indent, range }
    })
}

/** `read` hands the lines of a file to the builder, and throws a `Refusal` where the runner would stop. */
export function defineParser(name: string, read: (lines: Line[], builder: FeatureBuilder) => void): OwnParser {
  return {
    toString: () => name,
    parse(file, text, language) {
      const builder = new FeatureBuilder(file, language)
      try {
        read(splitLines(file, text), builder)
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        return { file, features: [], errors: [{ ...parseError(error.range, error.message), cases: listCases(text) }] }
      }
      return { file, features: builder.feature ? [builder.feature] : [], errors: [] }
    },
  }
}
