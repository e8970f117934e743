import type { Pattern } from '../../../model/definition.js'
import { TODO_WORDS } from '../../../model/repair.js'
import type { SnippetInput } from '../codegen/snippets.js'
import { quoted, typedParameters } from '../codegen/snippets.js'

/** Writes a text as a string of Ruby, in the quotes of the file that it goes into. */
export function writeRubyString(text: string, input: SnippetInput): string {
  return escapeInterpolation(quoted(text, input))
}

/** Only single quotes keep Ruby from interpolating `#{`, `#$` and `#@`. */
export function escapeInterpolation(literal: string): string {
  return literal.startsWith("'") ? literal : literal.replace(/#(?=[{$@])/g, '\\#')
}

/** Writes a call with a block that marks its step as pending. */
export function writePendingBlock(head: string, names: string[], input: SnippetInput): string {
  const parameters = names.length > 0 ? ` |${names.join(', ')}|` : ''
  return `${head} do${parameters}\n  pending ${quoted(TODO_WORDS, input)}\nend`
}

/** Names the parameters of the block for a pattern. */
export function nameBlockParameters(input: SnippetInput, pattern: Pattern): string[] {
  const noTypes = { int: '', number: '', string: '', table: '' }
  return typedParameters(input, pattern, noTypes, (name) => name.replace('docString', 'doc_string'))
}
