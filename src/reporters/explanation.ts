import type { ExplainedArgument, ExplainedDefinition, ExplainedStep, Explanation } from '../model/explanation.js'
import { showLocation } from '../model/range.js'
import { cutToBytes, listSome } from '../util/text.js'
import { oneLine, withoutCommands } from './escape.js'

const MAX_STEPS = 30
const VERDICTS = {
  bound: 'Binds to',
  ambiguous: 'Is ambiguous between',
  undefined: 'Binds to nothing',
  unverified: 'Cannot be verified',
}

function showTarget({ pattern, syntax, ...range }: ExplainedDefinition): string {
  return `${syntax === 'regex' ? pattern : syntax === 'method' ? `${pattern}()` : `"${pattern}"`} (${syntax}) at ${showLocation(range)}`
}

function showArgument({ type, name, value, start, end }: ExplainedArgument, index: number): string {
  const position = start === undefined ? '' : `, characters ${start + 1} to ${end}`
  return `${index + 1}. ${name ? `${name}: ` : ''}${type} = ${cutToBytes(JSON.stringify(value), 200)}${position}`
}

function showStep(step: ExplainedStep): string[] {
  const { keyword, text, rows, suite, verdict, definitions, nearest, messages } = step
  const row = rows.length > 0 ? ` (line ${listSome(rows.map(String))})` : ''
  return [
    `${showLocation(step)} ${keyword} ${text}${row}`,
    `  ${VERDICTS[verdict]}, in the suite ${suite}${definitions.length > 0 ? ':' : '.'}`,
    ...definitions.flatMap((each) => [
      `    ${showTarget(each)}`,
      ...each.arguments.map((argument, index) => `      ${showArgument(argument, index)}`),
    ]),
    ...(nearest.length > 0
      ? ['  The nearest:', ...nearest.flatMap((each) => [`    ${showTarget(each)}`, `      ${each.reason}`])]
      : []),
    // These would only repeat what stands above.
    ...(nearest.length > 0 || verdict === 'ambiguous'
      ? messages.filter((each) => /Did you mean|would match but for|leaves/.test(each))
      : messages
    ).map((each) => `  ${each}`),
  ]
}

export function renderExplanation({ steps }: Explanation): string {
  const rest = steps.length > MAX_STEPS ? [`${steps.length - MAX_STEPS} more are in --format json.`] : []
  return withoutCommands(
    `${[...steps.slice(0, MAX_STEPS).map((step) => showStep(step).map(oneLine).join('\n')), ...rest].join('\n\n')}\n`,
  )
}
