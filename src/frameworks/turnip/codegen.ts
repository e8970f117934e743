import { posix } from 'node:path'
import { after, atEnd, findAnchor, inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { patternFor, regexFor } from '../shared/codegen/snippets.js'
import { escapeInterpolation, nameBlockParameters, writePendingBlock, writeRubyString } from '../shared/ruby/codegen.js'
import { toPattern } from './patterns.js'

/** It finds what Turnip would take for a placeholder, optional text or alternatives. None of that can be escaped. */
const HAS_SYNTAX = /:\w|\(.+\)|\p{L}\/\p{L}/u

/** A placeholder of the project's own can match what the syntax cannot spell. */
function writeWithPlaceholder(input: SnippetInput): Snippet {
  const name = input.words.join('_')
  const regex = regexFor(input, () => '(?:').slice('^'.length, -'$'.length)
  const head = `step ${writeRubyString(`:${name}`, input)}`
  const names = ['text', ...nameBlockParameters({ ...input, parts: [] }, toPattern(''))]

  const placeholder = `placeholder :${name} do\n  match(${escapeInterpolation(`/${regex}/`)}) { |text| text }\nend`
  return {
    code: `${placeholder}\n\n${writePendingBlock(head, names, input)}`,
    pattern: toPattern(`:${name}`, new Map([[name, regex]])),
  }
}

export function writeSnippet(input: SnippetInput): Snippet {
  if (input.parts.some((part) => (typeof part === 'string' ? HAS_SYNTAX.test(part) : part.type === 'any')))
    return writeWithPlaceholder(input)

  const source = patternFor(input, String, ({ name }) => `:${name}`)
  const pattern = toPattern(source)
  const head = `step ${writeRubyString(source, input)}`
  return { code: writePendingBlock(head, nameBlockParameters(input, pattern), input), pattern }
}

/** Another new file would not be loaded, so a step goes beside the global ones, or else into the helper. */
export function findDestination(input: DestinationInput): Destination | undefined {
  const anchor = findAnchor(input, ({ statement }) => statement.parent?.type === 'program')
  if (anchor) return after(anchor)

  const { fixContext } = input
  const helper = fixContext.testFiles.find((file) => file.endsWith('turnip_helper.rb'))
  if (!helper) return inNewFile(posix.join(fixContext.root, 'spec/turnip_helper.rb'), fixContext, (code) => code)

  const editor = fixContext.open(helper)
  return editor && atEnd(editor)
}
