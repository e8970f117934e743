import { RUBY_REGEXES } from '../../languages/ruby/regex-dialect.js'
import type { MessageRules } from '../framework.js'
import { withUnknownFlags } from '../shared/recorded-regexes.js'

/**
 * A regex is recorded without its flags. A step has one line, so a regex of several must have had the flag `x`.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51b1/lib/cucumber/glue/step_definition.rb#L78-L94
 */
export const messages: MessageRules = {
  dialect: RUBY_REGEXES,
  readRegex: ({ source }) => (source.includes('\n') ? { source, flags: 'ix' } : withUnknownFlags(source)),
}
