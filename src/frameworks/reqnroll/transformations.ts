import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import type { ParameterTypeDefinition } from '../../model/definition.js'
import type { Range } from '../../model/range.js'
import { expandKeys } from '../../util/collections.js'

export const TRANSFORMATION = 'StepArgumentTransformation'

/** The parameter type of each number that is matched strictly, by the names that its type has in C# and in .NET. */
const NUMBER_TYPES = expandKeys({
  'int Int32': 'int',
  'long Int64': 'long',
  'byte Byte': 'byte',
  'float Single': 'float',
  'double Double': 'double',
})

/** The runner gives up on a regex with such a construct, and lets the parameter match any text. */
const TOO_COMPLEX = /\(\?|\\\(/

/**
 * A transformation to a number lets `{int}` and its like match its regex too. A parameter of any other type is taken to
 * match any text, so its transformations change nothing here.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/CucumberExpressions/UserDefinedCucumberExpressionParameterTypeTransformation.cs
 */
export function widenNumberType(
  returnType: string,
  regex: string | undefined,
  range: Range,
): ParameterTypeDefinition | undefined {
  const name = NUMBER_TYPES.get(returnType.replace(/^System\./, ''))
  if (name === undefined) return undefined

  const source = regex === undefined || TOO_COMPLEX.test(regex) ? '.*' : regex.replace(/^\^+|\$+$/g, '')
  const regexps = [{ syntax: 'regex', source, dialect: DOTNET_REGEXES } as const]
  return { range, name, regexps, useForSnippets: false, widensBuiltIn: true }
}
