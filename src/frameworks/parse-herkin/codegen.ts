import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { arrowHead, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'

const NEEDS_ESCAPE = /[\\^$.*+?()[\]|]/

/** The versions of the package disagree on how an expression escapes anything, so such a step gets a regex. */
export function snippet(input: SnippetInput): Snippet {
  const syntax = NEEDS_ESCAPE.test(input.suggestion.expression) ? 'regex' : 'parkin'
  return stepSnippet(input, arrowHead, { syntax, tableType: 'unknown' })
}

export const destination = scriptDestination({})
