import type { RegexDialect } from '../../model/definition.js'

/** The regexes of .NET. */
export const DOTNET_REGEXES: RegexDialect = {
  name: 'dotnet',
  unicode: true,
  classSubtraction: true,
  localNumbers: true,
  anyTypeIsParameter: true,
}
