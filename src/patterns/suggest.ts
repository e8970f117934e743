import { CucumberExpressionGenerator } from '@cucumber/cucumber-expressions'
import type { ParameterTypes } from './parameter-types.js'

export interface Suggestion {
  expression: string
  parameters: { name: string; type: 'number' | 'string' }[]
}

/** A Cucumber Expression for a step, with the project's own parameter types. */
export function suggestExpression(text: string, types: ParameterTypes): Suggestion {
  const [generated] = new CucumberExpressionGenerator(() => types.registry.parameterTypes).generateExpressions(text)
  if (!generated) return { expression: text.replace(/[\\({/]/g, '\\$&'), parameters: [] }
  const parameters = generated.parameterNames.map((name, index) => ({
    name: name.replace(/[^\p{L}\d_]+(.?)/gu, (_, next: string) => next.toUpperCase()).replace(/^(?=\d|$)/, '_'),
    type: generated.parameterTypes[index]?.type === Number ? ('number' as const) : ('string' as const),
  }))
  return { expression: generated.source, parameters }
}
