import { posix } from 'node:path'
import { RUBY_REGEXES } from '../../languages/ruby/regex-dialect.js'
import { TODO_WORDS } from '../../model/repair.js'
import type { Workspace } from '../../workspace/workspace.js'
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

/** Cucumber Expressions came with version 3. */
export function isBeforeExpressions(workspace: Workspace, root: string): boolean {
  const pins = workspace.textOf(posix.join(root, 'Gemfile.lock')) || workspace.textOf(posix.join(root, 'Gemfile'))
  return /^ {4}cucumber \([0-2]\.|^\s*gem ['"]cucumber['"],\s*['"](~>|=)? *[0-2]\./m.test(pins)
}

export function snippet(input: SnippetInput): Snippet {
  const pattern = expressionOrRegex(input, RUBY_REGEXES)
  const parameters = typedParameters(input, pattern, { int: '', number: '', string: '', table: '' }, (name) =>
    name.replace('docString', 'doc_string'),
  )
  const text = pattern.syntax === 'regex' ? `/${pattern.source}/` : quoted(pattern.source, input)
  const written = text.startsWith("'") ? text : text.replace(/#(?=[{$@])/g, '\\#')
  return {
    code: `${input.callee}(${written}) do${parameters.length > 0 ? ` |${parameters.join(', ')}|` : ''}\n  pending ${quoted(TODO_WORDS, input)}\nend`,
    pattern,
  }
}

export function destination(input: DestinationInput): Destination | undefined {
  const { fixContext, feature } = input
  const anchor = findAnchor(input, ({ statement }) => statement.parent?.type === 'program')
  if (anchor) return after(anchor)
  const stem = nameWords(stemOf(feature)).join('_')
  return inNewFile(
    newPath(fixContext, feature, { stem, like: undefined, usual: 'features/step_definitions/*_steps.rb' }),
    fixContext,
    String,
  )
}
