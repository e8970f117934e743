import type { Feature, Pickle, Scenario, Step } from '../model/feature.js'
import { fromPieces, type MaybeText } from '../model/text.js'

/** Fills an outline's placeholders, column by column as the runners do. */
export function interpolate(text: string, example: Pickle['example']): string {
  if (!example || !text.includes('<')) return text
  return example.examples.columns.reduce(
    (filled, column, index) => filled.split(`<${column}>`).join(example.row.cells[index]),
    text,
  )
}

export function inheritedTags(feature: Feature, scenario: Scenario): string[] {
  return feature.tags.concat(scenario.rule?.tags ?? [], scenario.tags)
}

export function compilePickles(feature: Feature, scenario: Scenario): Pickle[] {
  const tags = inheritedTags(feature, scenario)
  if (scenario.examples.length === 0) return [{ feature, scenario, title: scenario.title, tags }]
  return scenario.examples.flatMap((examples) => {
    const rowTags = [...tags, ...examples.tags]
    return examples.rows.map((row) => {
      const example = { examples, row }
      return { feature, scenario, example, title: interpolate(scenario.title, example), tags: rowTags }
    })
  })
}

export function compileFeaturePickles(feature: Feature): Pickle[] {
  return feature.scenarios.flatMap((scenario) => compilePickles(feature, scenario))
}

export function backgroundOf(feature: Feature, scenario: Scenario): Step[] {
  return scenario.rule ? [...feature.background, ...scenario.rule.background] : feature.background
}

/** Gives the steps that a pickle executes, with their final text. A scenario without steps runs no Background either. */
export function stepsOf({ feature, scenario, example }: Pickle): { step: Step; text: string }[] {
  const row = scenario.keepsPlaceholders ? undefined : example
  const own = scenario.steps.map((step) => ({ step, text: interpolate(step.text, row) }))
  if (own.length === 0 || (feature.background.length === 0 && !scenario.rule)) return own
  return [
    ...backgroundOf(feature, scenario).map((step) => ({
      step,
      text: feature.fillsBackground ? interpolate(step.text, row) : step.text,
    })),
    ...own,
  ]
}

/** Gives a step's doc string and table with the pickle's values in them. Those of a Background stay as written. */
export function filledArgument(step: Step, { scenario, example }: Pickle): Pick<Step, 'docString' | 'table'> {
  const filled = (text: string): string => (scenario.steps.includes(step) ? interpolate(text, example) : text)
  return {
    ...(step.docString !== undefined && { docString: filled(step.docString) }),
    ...(step.table && { table: step.table.map((cells) => cells.map(filled)) }),
  }
}

export function placeholdersOf(scenario: Scenario): string[] {
  return [...new Set(scenario.examples.flatMap(({ columns }) => columns.map((column) => `<${column}>`)))]
}

/** Gives a text of an outline, with an unknown part for each placeholder. */
export function aroundPlaceholders(text: string, scenario: Scenario | undefined): MaybeText {
  const placeholders = scenario ? placeholdersOf(scenario) : []
  return fromPieces(
    placeholders.reduce((pieces, placeholder) => pieces.flatMap((piece) => piece.split(placeholder)), [text]),
  )
}

/** Gives the name that spec-sync's runner, and those that it stands in for, give the test of a pickle. */
export function testNameOf({ title, example }: Pickle): string {
  return testNameFor(title, example?.row.cells)
}

/** `cells` are those of its Examples row. */
export function testNameFor(title: string, cells: readonly string[] | undefined): string {
  return cells ? `${title} — ${cells.join(', ')}` : title
}
