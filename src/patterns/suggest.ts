import { CucumberExpressionGenerator, type GeneratedExpression } from '@cucumber/cucumber-expressions'
import { type MaybeText, piecesOf } from '../model/text.js'
import type { ParameterTypes } from './parameter-types.js'
import { watched } from './watchdog.js'

interface SuggestedParameter {
  name: string
  type: 'number' | 'string'
}

export interface Suggestion {
  expression: string
  parameters: SuggestedParameter[]
}

/** The generator's work grows with the square of a text's length. */
const MAX_SEARCHED_LENGTH = 1000

function generateExpression(text: string, { search, registry }: ParameterTypes): GeneratedExpression | undefined {
  if (search.stoppedOn !== undefined || text.length > MAX_SEARCHED_LENGTH) return undefined

  const generator = new CucumberExpressionGenerator(() => registry.parameterTypes)
  return watched(search, text, () => generator.generateExpressions(text))[0]
}

function toIdentifier(typeName: string): string {
  return typeName.replace(/[^\p{L}\d_]+(.?)/gu, (_, next: string) => next.toUpperCase()).replace(/^(?=\d|$)/, '_')
}

function suggestPiece(text: string, types: ParameterTypes | undefined): Suggestion {
  const generated = types && generateExpression(text, types)
  // The generator leaves backslashes as they are, which would escape what follows them.
  if (!generated || text.includes('\\')) return { expression: text.replace(/[\\({/]/g, '\\$&'), parameters: [] }

  const parameters = generated.parameterTypes.map(
    ({ name = '', type }): SuggestedParameter => ({
      name: toIdentifier(name),
      type: type === Number ? 'number' : 'string',
    }),
  )
  return { expression: generated.source, parameters }
}

/** Dates, versions and long ids are not numbers. Quoted text is matched first, so that it stays whole. */
const NOT_A_NUMBER = /"[^"]*"|(?<!\S)(\d+(?:[-./:]\d+){2,}|\d{10,})(?!\S)/g

function suggestText(text: string, types: ParameterTypes | undefined): Suggestion {
  const notANumber = [...text.matchAll(NOT_A_NUMBER)].find((match) => match[1])
  if (!notANumber) return suggestPiece(text, types)

  const parts = [
    suggestPiece(text.slice(0, notANumber.index), types),
    suggestPiece(notANumber[0], undefined),
    suggestText(text.slice(notANumber.index + notANumber[0].length), types),
  ]
  return {
    expression: parts.map(({ expression }) => expression).join(''),
    parameters: parts.flatMap(({ parameters }) => parameters),
  }
}

/** Numbers the second and each later parameter of one name. */
function numberRepeats(parameters: SuggestedParameter[]): SuggestedParameter[] {
  const counts = new Map<string, number>()
  return parameters.map(({ name, type }) => {
    const count = (counts.get(name) ?? 0) + 1
    counts.set(name, count)
    return { name: count > 1 ? `${name}${count}` : name, type }
  })
}

/** Suggests a Cucumber Expression for a step, with `{}` for each unknown part. Without `types`, it has no other parameter. */
export function suggestExpression(text: MaybeText, types: ParameterTypes | undefined): Suggestion {
  const pieces = piecesOf(text).map((piece) => suggestText(piece, types))
  const forUnknownPart: SuggestedParameter = { name: 'value', type: 'string' }
  const all = pieces.flatMap(({ parameters }, index) => (index > 0 ? [forUnknownPart, ...parameters] : parameters))
  return { expression: pieces.map(({ expression }) => expression).join('{}'), parameters: numberRepeats(all) }
}
