import { Errors } from '@cucumber/gherkin'
import { parseError, type Unparsable } from '../model/problem.js'
import { rangeAt } from '../model/range.js'
import { unique } from '../util/collections.js'
import { messageOf } from '../util/errors.js'

const TOKEN_NAMES: Record<string, string> = {
  '#FeatureLine': '"Feature:"',
  '#RuleLine': '"Rule:"',
  '#BackgroundLine': '"Background:"',
  '#ScenarioLine': '"Scenario:"',
  '#ExamplesLine': '"Examples:"',
  '#StepLine': 'a step',
  '#TableRow': 'a table row',
  '#DocStringSeparator': 'a doc string delimiter',
  '#TagLine': 'tags',
}

export function unseenIn(line: string): string {
  if (line.includes('\u00a0')) return ' It has a non-breaking space, which is not a space to the runner.'
  return line === line.normalize('NFC')
    ? ''
    : ' It has an accent that is stored apart from its letter, which the runner does not take for the same.'
}

/** The parser lists its token types; a person wants to know what may stand there. */
function inPlainWords(message: string): string {
  const [, atEnd, tokens, found] = /^(unexpected end of file, )?expected: (.*?)(?:, got '(.*)')?$/s.exec(message) ?? []
  if (tokens === undefined) return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`
  const names = unique(tokens.split(', ').flatMap((token) => TOKEN_NAMES[token] ?? []))
  const expected = names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join('')
  return atEnd
    ? `The file ends where ${expected} is expected.`
    : `Expected ${expected}, but found "${found}".${unseenIn(found ?? '')}`
}

/** Nothing in a refused file is checked, so its error holds for every line: a change cannot hide behind an old error. */
export function listCases(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !/^(#|$)/.test(line))
}

export function explainErrors(error: unknown, file: string, text: string): Unparsable[] {
  // Only the parser's own objections are about the file.
  if (!(error instanceof Errors.GherkinException)) throw error

  const lastLine = text.trimEnd().split('\n').length
  const errors = error instanceof Errors.CompositeParserException ? error.errors : [error]
  const cases = listCases(text)
  let previousLine = -1
  return errors.flatMap((failure) => {
    const location = failure instanceof Errors.GherkinException ? failure.location : undefined
    const line = Math.min(location?.line || 1, lastLine)
    // The parser also rejects the lines that follow a bad one, but they have the same cause.
    const follows = line <= previousLine + 1
    previousLine = line
    const message = inPlainWords(messageOf(failure).replace(/^\(-?\d+:-?\d+\): /, ''))
    return follows ? [] : [{ ...parseError(rangeAt({ file, line, column: location?.column || 1 }), message), cases }]
  })
}
