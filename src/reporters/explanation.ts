import type { ExplainedArgument, ExplainedDefinition, ExplainedStep, Explanation } from '../model/explanation.js'
import { showLocation } from '../model/range.js'
import { cutToBytes, listSome } from '../util/text.js'
import { oneLine, withoutCommands } from './escape.js'

const MAX_STEPS = 30
const MAX_VALUE_BYTES = 200

const VERDICTS = {
  bound: 'Binds to',
  ambiguous: 'Is ambiguous between',
  undefined: 'Binds to nothing',
  unverified: 'Cannot be verified',
}

/** A message with one of these phrases says more than a list of definitions does. */
const ADDS_TO_DEFINITIONS = /Did you mean|would match but for|leaves/

function indent(line: string): string {
  return `  ${line}`
}

function quotePattern({ pattern, syntax }: ExplainedDefinition): string {
  if (syntax === 'regex') return pattern
  return syntax === 'method' ? `${pattern}()` : `"${pattern}"`
}

function showDefinition(definition: ExplainedDefinition, details: string[]): string[] {
  return [`${quotePattern(definition)} (${definition.syntax}) at ${showLocation(definition)}`, ...details.map(indent)]
}

function showArgument({ type, name, value, start, end }: ExplainedArgument, index: number): string {
  const label = name ? `${name}: ${type}` : type
  const position = start === undefined ? '' : `, characters ${start + 1} to ${end}`
  return `${index + 1}. ${label} = ${cutToBytes(JSON.stringify(value), MAX_VALUE_BYTES)}${position}`
}

function showVerdict({ verdict, suite, definitions }: ExplainedStep): string[] {
  const heading = `${VERDICTS[verdict]}, in the suite ${suite}${definitions.length > 0 ? ':' : '.'}`
  const lines = definitions.flatMap((definition) => showDefinition(definition, definition.arguments.map(showArgument)))
  return [heading, ...lines.map(indent)]
}

function showNearest({ nearest }: ExplainedStep): string[] {
  const lines = nearest.flatMap((definition) => showDefinition(definition, [definition.reason]))
  return lines.length > 0 ? ['The nearest:', ...lines.map(indent)] : []
}

/** Where the near misses or the rivals are listed, most messages would only repeat them. */
function selectMessages({ verdict, nearest, messages }: ExplainedStep): string[] {
  const listsDefinitions = nearest.length > 0 || verdict === 'ambiguous'
  return listsDefinitions ? messages.filter((message) => ADDS_TO_DEFINITIONS.test(message)) : messages
}

function renderStep(step: ExplainedStep): string {
  const rows = step.rows.length > 0 ? ` (line ${listSome(step.rows.map(String))})` : ''
  const heading = `${showLocation(step)} ${step.keyword} ${step.text}${rows}`

  const body = [...showVerdict(step), ...showNearest(step), ...selectMessages(step)]
  return [heading, ...body.map(indent)].map(oneLine).join('\n')
}

export function renderExplanation({ steps }: Explanation): string {
  const paragraphs = steps.slice(0, MAX_STEPS).map(renderStep)
  if (steps.length > MAX_STEPS) paragraphs.push(`${steps.length - MAX_STEPS} more are in --format json.`)
  return withoutCommands(`${paragraphs.join('\n\n')}\n`)
}
