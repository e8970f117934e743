import type { Range } from './range.js'

export type StepKind = 'given' | 'when' | 'then' | 'unknown'

export interface Step {
  range: Range
  /** As written, with its trailing space where the language has one. */
  keyword: string
  /** What the keyword is in itself. */
  role: StepKind | 'and' | 'but'
  /** What it means here: And and But take the kind of the step that they continue. */
  kind: StepKind
  text: string
  docString?: string
  table?: string[][]
}

/** What features, rules, scenarios and examples have in common. Tags have no `@`, and are not inherited. */
export interface Titled {
  range: Range
  keyword: string
  title: string
  description: string
  tags: string[]
}

export interface Row {
  range: Range
  cells: string[]
}

export interface Examples extends Titled {
  columns: string[]
  rows: Row[]
}

export interface Rule extends Titled {
  background: Step[]
}

export interface Scenario extends Titled {
  rule?: Rule
  steps: Step[]
  examples: Examples[]
}

export interface Feature extends Titled {
  language: string
  background: Step[]
  /** Its runner fills placeholders in the Background too. */
  fillsBackground?: boolean
  rules: Rule[]
  /** In the order of the file, those under a Rule included. */
  scenarios: Scenario[]
}

/** One execution: a scenario, or one Examples row of an outline. */
export interface Pickle {
  feature: Feature
  scenario: Scenario
  example?: { examples: Examples; row: Row }
  /** With placeholders filled. */
  title: string
  /** Its own and the inherited ones. */
  tags: string[]
}

/** The English keyword for a kind of step. */
export function keywordOf(kind: StepKind): 'Given' | 'When' | 'Then' {
  return kind === 'when' ? 'When' : kind === 'then' ? 'Then' : 'Given'
}

export function hasArgument({ table, docString }: Step): boolean {
  return table !== undefined || docString !== undefined
}
