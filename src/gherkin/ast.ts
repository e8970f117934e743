import type { AstLocation } from '../model/config.js'
import { type Feature, keywordOf, type Scenario, type Step } from '../model/feature.js'
import type { Range } from '../model/range.js'
import { spell } from './spellings.js'

export interface AstTable {
  columns: string[]
  rows: string[][]
}

export interface AstStep {
  type: 'Given' | 'When' | 'Then'
  /** With its keyword; And and But name the keyword that they continue. */
  title: string
  argument: null | { type: 'DocString'; value: string } | ({ type: 'DataTable' } & AstTable)
  location: AstLocation
}

export interface AstHeading {
  /** They have no `@`. */
  tags: string[]
  title: string
  description: string
  location: AstLocation
}

export interface AstScenario extends AstHeading {
  type: 'Scenario'
  steps: AstStep[]
  examples: ({ title: string } & AstTable)[]
  /** Present under a Rule. */
  rule?: AstHeading & { background?: AstStep[] }
}

export interface AstFeature extends AstHeading {
  type: 'Feature'
  scenarios: AstScenario[]
  /** Present where there is one. */
  background?: AstStep[]
}

export interface AstFile {
  type: 'File'
  filename: string
  features: AstFeature[]
}

export function toLocation(filename: string, { line, column }: Range): AstLocation {
  return { filename, line, column: column - 1, col: column - 1 }
}

/** featureful's tree. */
export function toAst(filename: string, features: readonly Feature[]): AstFile {
  const heading = ({
    tags,
    title,
    description,
    range,
  }: Feature | Scenario | NonNullable<Scenario['rule']>): AstHeading => ({
    tags,
    title,
    description,
    location: toLocation(filename, range),
  })

  function toFeature(feature: Feature): AstFeature {
    const toStep = (step: Step): AstStep => {
      const [columns = [], ...rows] = step.table ?? []
      const argument = step.table
        ? { type: 'DataTable' as const, columns, rows }
        : step.docString === undefined
          ? null
          : { type: 'DocString' as const, value: step.docString }
      return {
        type: keywordOf(step.kind),
        title: spell(step, step.text, feature.language, true),
        argument,
        location: toLocation(filename, step.range),
      }
    }
    const background = (steps: Step[]): { background?: AstStep[] } =>
      steps.length > 0 ? { background: steps.map(toStep) } : {}
    const toScenario = (scenario: Scenario): AstScenario => ({
      type: 'Scenario',
      ...heading(scenario),
      steps: scenario.steps.map(toStep),
      examples: scenario.examples.map(({ title, columns, rows }) => ({
        title,
        columns,
        rows: rows.map(({ cells }) => cells),
      })),
      ...(scenario.rule && { rule: { ...heading(scenario.rule), ...background(scenario.rule.background) } }),
    })
    return {
      type: 'Feature',
      ...heading(feature),
      scenarios: feature.scenarios.map(toScenario),
      ...background(feature.background),
    }
  }

  return { type: 'File', filename, features: features.map(toFeature) }
}
