import type { Dialect } from '@cucumber/gherkin'
import { isOutlineKeyword } from '../../gherkin/dialects.js'
import {
  defineParser,
  type FeatureBuilder,
  type Line,
  Refusal,
  refuseUnexpected,
  splitCells,
} from '../../gherkin/own-parser.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Step, StepKind } from '../../model/feature.js'
import { rangeAt } from '../../model/range.js'
import { findDialect, ROLES } from './keywords.js'
import type { Age } from './version.js'

/**
 * behave has a Gherkin parser of its own, which differs from the official one.
 * See https://github.com/behave/behave/blob/43d0a93/behave/parser.py
 * and https://github.com/behave/behave/blob/v1.2.6/behave/parser.py
 */

/** A `container` is the heading of a feature or a Rule, and `opening` lasts up to the first step under a heading. */
type State = 'start' | 'container' | 'tagged' | 'opening' | 'steps'

const FENCES = ['"""', "'''"]

const EXPECTED: Partial<Record<State, string>> = {
  start: 'tags or "Feature:"',
  tagged: 'tags, "Examples:", "Scenario:" or "Rule:"',
  steps: 'a table row, a doc string delimiter, a step, tags, "Examples:", "Scenario:" or "Rule:"',
}

class BehaveParser {
  private state: State = 'start'
  private docString?: { opening: Line; step: Step; lines: string[] }
  /** What And continues. An old version remembers it from the scenario before, and takes `*` for Given. */
  private readonly lastKind: { old?: StepKind; current?: StepKind } = {}
  private dialect?: Dialect

  constructor(
    private readonly builder: FeatureBuilder,
    private readonly age: Age,
  ) {
    this.dialect = findDialect(builder.language, age)
  }

  read(lines: Line[]): void {
    for (const line of lines) {
      if (this.docString) this.continueDocString(line, this.docString)
      else if (line.text.startsWith('#')) this.readComment(line)
      else if (line.text && !this.readLine(line)) throw refuseUnexpected(line, EXPECTED[this.state] ?? '')
    }

    // behave lets the file end inside a doc string, and runs the step without it.
    if (this.docString) this.builder.ensureFeature().unclosedDocString = this.docString.opening.range
    this.emptyBareOutlines()
  }

  /** behave runs an outline once for each row, so one without Examples is like one whose Examples have no rows. */
  private emptyBareOutlines(): void {
    const { feature } = this.builder
    for (const { keyword, examples, range } of feature?.scenarios ?? []) {
      if (feature && examples.length === 0 && isOutlineKeyword(feature, keyword))
        examples.push({
          range,
          keyword: this.dialect?.examples[0] ?? '',
          title: '',
          description: '',
          tags: [],
          columns: [],
          rows: [],
        })
    }
  }

  private readComment({ text, range }: Line): void {
    const language = /^#\s*language:\s*(.*)/i.exec(text)?.[1]
    if (language === undefined || this.state !== 'start' || this.builder.tags.length > 0) return

    this.builder.language = language
    this.dialect = findDialect(language, this.age)
    if (!this.dialect) throw new Refusal(range, `Language not supported: ${language}.`)
  }

  /** Gives false where the line has no place. */
  private readLine(line: Line): boolean {
    const { state } = this
    if (state === 'start') return this.readTags(line) || this.readHeading(line, ['feature'])
    if (state === 'steps' && this.readArgument(line)) return true
    if ((state === 'opening' || state === 'steps') && this.readStep(line)) return true

    if (this.readTags(line) || this.readHeading(line, ['rule', 'scenario', 'scenarioOutline', 'examples'])) return true
    if (state === 'container' && this.readHeading(line, ['background'])) return true
    if (state === 'tagged' || state === 'steps') return false

    this.builder.addDescription(line.text)
    return true
  }

  private readTags({ text, range }: Line): boolean {
    if (!text.startsWith('@')) return false

    const words = text.replace(/\s#.*/, '').trim().split(/\s+/)
    if (!words.every((word) => word.startsWith('@'))) throw new Refusal(range, 'A tag may not contain whitespace.')

    this.builder.tags.push(...words.map((word) => word.slice(1)))
    if (this.state !== 'start') this.state = 'tagged'
    return true
  }

  private readHeading({ text, range }: Line, kinds: Exclude<keyof Dialect, 'name' | 'native'>[]): boolean {
    const { builder } = this
    for (const kind of kinds) {
      const keyword = this.dialect?.[kind].find((candidate) => text.startsWith(`${candidate}:`))
      if (keyword === undefined) continue

      const heading = [range, keyword, text.slice(keyword.length + 1)] as const
      if (kind === 'feature') builder.openFeature(...heading)
      else if (kind === 'rule') builder.openRule(...heading)
      else if (kind === 'background') builder.openBackground()
      else if (kind === 'examples') this.openExamples(...heading)
      else builder.openScenario(...heading)

      if (kind === 'examples') this.state = 'steps'
      else this.state = kind === 'feature' || kind === 'rule' ? 'container' : 'opening'
      return true
    }
    return false
  }

  private openExamples(...heading: Parameters<FeatureBuilder['openExamples']>): void {
    const { scenario } = this.builder
    if (!scenario || !isOutlineKeyword(this.builder.ensureFeature(), scenario.keyword))
      throw new Refusal(
        scenario?.range ?? heading[0],
        'behave refuses Examples under "Scenario:". Write "Scenario Outline:".',
      )
    this.builder.openExamples(...heading)
  }

  /** A keyword may be written in any case. */
  private readStep(line: Line): boolean {
    const lower = line.text.toLowerCase()
    for (const role of ROLES) {
      const keyword = this.dialect?.[role].find((candidate) => lower.startsWith(candidate.toLowerCase()))
      if (keyword === undefined) continue

      const isStar = keyword.startsWith('*')
      const kind = this.advanceKind(isStar ? '*' : role, line, keyword)
      this.builder.addStep({
        range: line.range,
        keyword,
        role: isStar ? 'and' : role,
        kind,
        text: line.text.slice(keyword.length).trim(),
      })
      this.state = 'steps'
      return true
    }
    return false
  }

  private advanceKind(role: Step['role'] | '*', { range }: Line, keyword: string): StepKind {
    const { lastKind, age } = this
    const { feature, rule } = this.builder
    if (this.state === 'opening') lastKind.current = undefined

    if (role === '*') Object.assign(lastKind, { old: 'given', current: lastKind.current ?? 'given' })
    else if (role !== 'and' && role !== 'but') Object.assign(lastKind, { old: role, current: role })
    else lastKind.current ??= (rule?.background.at(-1) ?? feature?.background.at(-1))?.kind

    const byAge = { old: [lastKind.old], current: [lastKind.current] }
    const candidates = age === 'old' || age === 'current' ? byAge[age] : [...byAge.old, ...byAge.current]
    const [kind, other = kind] = candidates.filter((candidate) => candidate !== undefined)
    if (!kind)
      throw new Refusal(range, `behave refuses a scenario that opens with "${keyword.trim()}" and has no Background.`)
    return kind === other ? kind : 'unknown'
  }

  private readArgument(line: Line): boolean {
    const { text, range } = line
    const { builder } = this
    const step = builder.steps.at(-1)
    if (text.startsWith('```'))
      throw new Refusal(
        rangeAt({ ...range, column: step?.range.column ?? 1 }),
        'behave refuses backticks around a doc string. Use """.',
      )

    const isFirst = !builder.examples && step?.table === undefined && step?.docString === undefined
    // The last character of a row is cut off, even if it is no bar.
    if (text.startsWith('|')) builder.addEvenRow(range, splitCells(`${text.slice(0, -1)} |`))
    else if (step && FENCES.some((fence) => text.startsWith(fence))) this.docString = { opening: line, step, lines: [] }
    else return false

    if (step && isFirst && (this.age === 'old' || this.age === 'preview')) step.text = step.text.replace(/:$/, '')
    return true
  }

  private continueDocString(line: Line, { opening, step, lines }: NonNullable<BehaveParser['docString']>): void {
    if (line.text.startsWith(opening.text.slice(0, 3))) {
      step.docString = lines.join('\n')
      this.docString = undefined
    } else if (line.text && line.indent < opening.indent) {
      throw new Refusal(line.range, 'behave refuses a line of a doc string that is indented less than its quotes.')
    } else lines.push(line.raw.slice(opening.indent))
  }
}

export function gherkinOf(age: Age): GherkinOptions {
  return { ownParser: defineParser(`behave, ${age}`, (lines, builder) => new BehaveParser(builder, age).read(lines)) }
}
