import { RUBY_REGEXES } from '../../languages/ruby/regex-dialect.js'
import type { Pattern } from '../../model/definition.js'
import { TODO_WORDS } from '../../model/repair.js'
import { after, findAnchor, inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import { newPath, stemOf } from '../shared/codegen/paths.js'
import {
  expressionOrRegex,
  nameWords,
  quoted,
  type Snippet,
  type SnippetInput,
  typedParameters,
} from '../shared/codegen/snippets.js'

const NO_TYPES = { int: '', number: '', string: '', table: '' }

function writePattern({ syntax, source }: Pattern & { source: string }, input: SnippetInput): string {
  const literal = syntax === 'regex' ? `/${source}/` : quoted(source, input)
  // Only single quotes keep Ruby from interpolating `#{`, `#$` and `#@`.
  return literal.startsWith("'") ? literal : literal.replace(/#(?=[{$@])/g, '\\#')
}

export function writeSnippet(input: SnippetInput): Snippet {
  const pattern = expressionOrRegex(input, RUBY_REGEXES)
  const names = typedParameters(input, pattern, NO_TYPES, (name) => name.replace('docString', 'doc_string'))
  const parameters = names.length > 0 ? ` |${names.join(', ')}|` : ''

  const head = `${input.callee}(${writePattern(pattern, input)}) do${parameters}`
  return { code: `${head}\n  pending ${quoted(TODO_WORDS, input)}\nend`, pattern }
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
