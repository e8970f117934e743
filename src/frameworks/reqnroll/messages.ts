import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import type { MessageRules } from '../framework.js'
import { patternOfMethodName } from './patterns.js'
import { widenNumberType } from './transformations.js'

/** The names of a method's parameters are not recorded, so any word in capitals may stand for one. */
const POSSIBLE_SLOT = /P\d+|(?<=_)\p{Lu}+(?=_|$)|\p{Lu}{2,}(?!\p{Ll})/gu

/**
 * An attribute without a pattern is recorded as a regex, whose source is the name of its method.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/MethodNameStepDefinitionBindingBuilder.cs
 */
export const messages: MessageRules = {
  dialect: DOTNET_REGEXES,
  readRegex: ({ source, reference }) =>
    source === reference.methodName
      ? patternOfMethodName(source, source.match(POSSIBLE_SLOT) ?? [])
      : { source, anchor: 'whole' },
  readType: ({ name, regexps, range }) => widenNumberType(name, regexps[0], range),
}
