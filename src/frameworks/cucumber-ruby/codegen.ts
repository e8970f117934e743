import { RUBY_REGEXES } from '../../languages/ruby/regex-dialect.js'
import { after, findAnchor, inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import { newPath, stemOf } from '../shared/codegen/paths.js'
import { expressionOrRegex, nameWords, type Snippet, type SnippetInput } from '../shared/codegen/snippets.js'
import { escapeInterpolation, nameBlockParameters, writePendingBlock, writeRubyString } from '../shared/ruby/codegen.js'

export function writeSnippet(input: SnippetInput): Snippet {
  const pattern = expressionOrRegex(input, RUBY_REGEXES)
  const { syntax, source } = pattern
  const literal = syntax === 'regex' ? escapeInterpolation(`/${source}/`) : writeRubyString(source, input)
  return { code: writePendingBlock(`${input.callee}(${literal})`, nameBlockParameters(input, pattern), input), pattern }
}

export function findDestination(input: DestinationInput): Destination | undefined {
  const anchor = findAnchor(input, ({ statement }) => statement.parent?.type === 'program')
  if (anchor) return after(anchor)

  const { fixContext, feature } = input
  const path = newPath(fixContext, feature, {
    stem: nameWords(stemOf(feature)).join('_'),
    like: undefined,
    usual: 'features/step_definitions/*_steps.rb',
  })
  return inNewFile(path, fixContext, (code) => code)
}
