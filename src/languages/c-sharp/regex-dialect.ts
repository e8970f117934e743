import type { RegexDialect } from '../../model/definition.js'

/**
 * The regexes of .NET. Reqnroll makes a parameter type of each enum and each type that it can convert to.
 * https://github.com/reqnroll/Reqnroll/blob/2ee23f417a/Reqnroll/Bindings/CucumberExpressions/CucumberExpressionParameterTypeRegistry.cs
 */
export const DOTNET_REGEXES: RegexDialect = {
  name: 'dotnet',
  unicode: true,
  classSubtraction: true,
  localNumbers: true,
  anyTypeIsParameter: true,
  refuses: ['possessiveQuantifier', 'stackedQuantifier', 'backwardCount', 'nameWithP', 'rangeToSet'],
  refusedEscapes: 'ghijlmoqyCEFHIJKLMNOQRTUVXY_',
  inlineFlags: 'imnsxIMNSX',
}
