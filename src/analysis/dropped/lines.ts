import { dialects } from '@cucumber/gherkin'
import type { Feature, Scenario, Step } from '../../model/feature.js'
import type { Range } from '../../model/range.js'

/** Finds the lines of a feature file that its parser took for free text, and the rows that may not end in a bar. */

export interface LooseLine {
  range: Range
  /** It has no space at either end. */
  text: string
  feature: Feature
  /** The line of the heading or the step that it stands under. */
  under: number
  /** A `container` is a feature or a Rule. A `table` is that of a step or of Examples. */
  place: 'container' | 'opening' | 'table'
  /** It is absent outside a scenario. */
  scenario?: Scenario
  /** What the runner's parser has made of a table: its cells, or a part of its step's text. */
  parsed?: { rows?: string[][]; text?: string }
}

type Owner = Omit<LooseLine, 'range' | 'text' | 'under'>

const FENCE = /^("""|```|''')/

/** Gives what each heading and each step owns, by the number of its line. */
function listOwners(features: readonly Feature[], lineCount: number): (Owner | undefined)[] {
  const owners = new Array<Owner | undefined>(lineCount + 1)
  for (const feature of features) {
    const addStep = ({ range, table, text }: Step): unknown =>
      (owners[range.line] = { feature, place: 'table', parsed: { rows: table, text } })

    for (const container of [feature, ...feature.rules]) {
      owners[container.range.line] = { feature, place: 'container' }
      container.background.forEach(addStep)
    }
    for (const scenario of feature.scenarios) {
      owners[scenario.range.line] = { feature, place: 'opening', scenario }
      scenario.steps.forEach(addStep)
      for (const { range, columns, rows } of scenario.examples) {
        const parsed = { rows: [columns, ...rows.map(({ cells }) => cells)] }
        owners[range.line] = { feature, place: 'table', parsed }
      }
    }
  }
  return owners
}

function isBackground(text: string, { language }: Feature): boolean {
  return dialects[language]?.background.some((keyword) => text.startsWith(`${keyword}:`)) ?? false
}

export function findLooseLines(file: string, source: string, features: readonly Feature[]): LooseLine[] {
  const lines = source.split('\n')
  const owners = listOwners(features, lines.length)
  const found: LooseLine[] = []
  let owner: Owner | undefined
  let under = 0
  let fence: string | undefined

  for (const [index, raw] of lines.entries()) {
    const line = index + 1
    if (owners[line]) {
      owner = owners[line]
      under = line
      continue
    }

    const text = raw.trim()
    if (!owner || text === '') continue
    if (fence !== undefined) {
      if (text.startsWith(fence)) fence = undefined
      continue
    }

    if (owner.place === 'container' && isBackground(text, owner.feature)) {
      owner = { feature: owner.feature, place: 'opening' }
      under = line
    } else if (owner.place === 'table' && !text.startsWith('|')) {
      fence = FENCE.exec(text)?.[0]
    } else if (owner.place === 'table' ? !text.endsWith('|') || text.endsWith('\\|') : !/^[#@]/.test(text)) {
      const column = raw.indexOf(text) + 1
      found.push({
        ...owner,
        under,
        text,
        range: { file, line, column, endLine: line, endColumn: column + text.length },
      })
    }
  }
  return found
}
