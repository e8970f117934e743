import { posix } from 'node:path'
import type { UnboundStep } from '../../analysis/bindings/observations.js'
import { commonFolder } from '../../frameworks/shared/detection.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Edit } from '../../model/edit.js'
import type { Feature, Pickle, Scenario, Step } from '../../model/feature.js'
import { compareLocations, type Range } from '../../model/range.js'
import { TODO_MARKER } from '../../model/repair.js'
import { showPattern } from '../../patterns/compile.js'
import { describeRefusedType, type TypeProblem } from '../../patterns/parameter-types.js'
import { unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { Violation } from './rule.js'

/** Parts of findings that several rules share. */

const MAX_LISTED_ROWS = 10

/** Gives words such as "the rows on lines 12, 13" for pickles of an outline, and none for a plain scenario. */
export function describeRows(pickles: readonly Pickle[]): string {
  const lines = unique(pickles.flatMap(({ example }) => (example ? [String(example.row.range.line)] : [])))
  if (lines.length === 0) return ''
  return lines.length === 1 ? `the row on line ${lines[0]}` : `the rows on lines ${listSome(lines, MAX_LISTED_ROWS)}`
}

export function describePickle({ title, example }: Pickle): string {
  return example ? `"${title}" with | ${example.row.cells.join(' | ')} |` : `"${title}"`
}

export function describeScaffold(range: Range, what: string): Violation {
  return { range, message: `${what} is still a scaffold: replace its ${TODO_MARKER} marker with code.`, subject: what }
}

/** Marks a definition from its start to the end of its pattern, which leaves out its function. */
export function atDefinition({ range, patternRange }: StepDefinition): Pick<Violation, 'range' | 'spansLines'> {
  const holdsPattern =
    patternRange?.file === range.file &&
    compareLocations(range, patternRange) <= 0 &&
    patternRange.endLine <= range.endLine
  if (!holdsPattern) return { range }
  return { range: { ...range, endLine: patternRange.endLine, endColumn: patternRange.endColumn }, spansLines: true }
}

export function aboutDefinition(definition: StepDefinition): Pick<Violation, 'range' | 'spansLines' | 'subject'> {
  return { ...atDefinition(definition), subject: showPattern(definition.pattern) }
}

export function aboutFeature({ range, title }: Feature): Pick<Violation, 'range' | 'subject' | 'feature'> {
  return { range, subject: title, feature: title }
}

export function aboutScenario(feature: Feature, { range, title }: Scenario): Omit<Violation, 'message'> {
  return { range, subject: title, feature: feature.title, scenario: title }
}

export function aboutUnboundStep({ feature, scenario, step, texts }: UnboundStep): Omit<Violation, 'message'> {
  return { range: step.range, feature: feature.title, scenario: scenario?.title, subject: step.text, cases: texts }
}

/** Quotes a step that does not bind, and names the rows that it fails in. */
export function quoteUnboundStep({ texts, rows }: UnboundStep, text = texts[0]): string {
  const where = describeRows(rows)
  const quoted = `"${text.replaceAll('\n', '\\n')}"`
  return where ? `${quoted} (${where})` : quoted
}

export function stepAsWritten({ keyword, text }: Step): string {
  return `${keyword}${text}`
}

/** A finding about untested scenarios stays old under a new title, and is new when a scenario is added. */
export function contentOf(scenarios: readonly Scenario[]): Pick<Violation, 'content' | 'cases'> {
  const content = scenarios.flatMap(({ steps }) => steps.map(({ text }) => text)).join('\n')
  return { content, cases: scenarios.map((_, index) => String(index)) }
}

export function describeTypeProblem(problem: TypeProblem): Violation {
  return { range: problem.range, message: describeRefusedType(problem), subject: `{${problem.name}}` }
}

export function replaceStepText({ range, keyword, text: written }: Step, text: string): Edit {
  const column = range.column + keyword.length
  return { ...range, column, endColumn: column + written.length, text }
}

/** Gives a glob that takes in some files, as an example for the config. */
export function globFor(files: readonly string[]): string {
  if (files.length === 1) return files[0] as string
  const extensions = unique(files.map((file) => posix.extname(file))).sort()
  const ending = extensions.length === 1 ? extensions[0] : `{${extensions.join(',')}}`
  return posix.join(commonFolder(files), `**/*${ending}`)
}
