import { CucumberExpressionGenerator } from '@cucumber/cucumber-expressions'
import { type MaybeText, piecesOf } from '../model/text.js'
import type { ParameterTypes } from './parameter-types.js'
import { watched } from './watchdog.js'

export interface Suggestion {
  expression: string
  parameters: { name: string; type: 'number' | 'string' }[]
}

/** The generator's work grows with the square of a text's length. */
const MAX_SEARCHED = 1000

function suggestPiece(text: string, types: ParameterTypes | undefined): Suggestion {
  const [generated] =
    types && types.search.stoppedOn === undefined && text.length <= MAX_SEARCHED
      ? watched(types.search, text, () =>
          new CucumberExpressionGenerator(() => types.registry.parameterTypes).generateExpressions(text),
        )
      : []
  // The generator leaves backslashes as they are, which would escape what follows them.
  if (!generated || text.includes('\\')) return { expression: text.replace(/[\\({/]/g, '\\$&'), parameters: [] }
  const parameters = generated.parameterTypes.map(({ name = '', type }) => ({
    name: name.replace(/[^\p{L}\d_]+(.?)/gu, (_, next: string) => next.toUpperCase()).replace(/^(?=\d|$)/, '_'),
    type: type === Number ? ('number' as const) : ('string' as const),
  }))
  return { expression: generated.source, parameters }
}

/** Dates, versions and long ids are not numbers. Quoted text is matched first, so that it stays whole. */
const NOT_A_NUMBER = /"[^"]*"|(?<!\S)(\d+(?:[-./:]\d+){2,}|\d{10,})(?!\S)/g

function suggestText(text: string, types: ParameterTypes | undefined): Suggestion {
  const odd = [...text.matchAll(NOT_A_NUMBER)].find((match) => match[1])
  if (!odd) return suggestPiece(text, types)
  const parts = [
    suggestPiece(text.slice(0, odd.index), types),
    suggestPiece(odd[0], undefined),
    suggestText(text.slice(odd.index + odd[0].length), types),
  ]
  return {
    expression: parts.map(({ expression }) => expression).join(''),
    parameters: parts.flatMap(({ parameters }) => parameters),
  }
}

/** A Cucumber Expression for a step, with `{}` for each unknown part. Without `types`, it has no other parameter. */
export function suggestExpression(text: MaybeText, types: ParameterTypes | undefined): Suggestion {
  const pieces = piecesOf(text).map((piece) => suggestText(piece, types))
  const all = pieces.flatMap(({ parameters }, index) => [
    ...(index > 0 ? [{ name: 'value', type: 'string' as const }] : []),
    ...parameters,
  ])
  const counts = new Map<string, number>()
  const parameters = all.map(({ name, type }) => {
    const count = (counts.get(name) ?? 0) + 1
    counts.set(name, count)
    return { name: count > 1 ? `${name}${count}` : name, type }
  })
  return { expression: pieces.map(({ expression }) => expression).join('{}'), parameters }
}
