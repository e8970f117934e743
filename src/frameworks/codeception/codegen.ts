import { TODO_WORDS } from '../../model/repair.js'
import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { pascalCase, patternFor, regexFor, slotsOf } from '../shared/codegen/snippets.js'
import { writeDeclaration } from '../shared/php/codegen.js'
import { toPattern } from './patterns.js'

/** It finds what Codeception would take for its syntax, or for the delimiter of its regex. None of that can be escaped. */
const HAS_SYNTAX = /:\w|\(\w\)|\/|"|#/

function writePattern(input: SnippetInput): string {
  const needsRegex = input.parts.some((part) =>
    typeof part === 'string' ? HAS_SYNTAX.test(part) : part.type === 'any',
  )
  return needsRegex ? `/${regexFor(input)}/` : patternFor(input, String, ({ name }) => `:${name}`)
}

/** A doc string has a placeholder already, since it is part of the step's text. */
export function writeSnippet(input: SnippetInput): Snippet {
  const written = writePattern(input)
  const parameters = [...slotsOf(input).map(({ name }) => `$${name}`), ...(input.step.table ? ['$table'] : [])]

  const lines = [
    writeDeclaration(input, written, '\\Codeception\\Attribute'),
    `public function step${pascalCase(input.words)}(${parameters.join(', ')}): void`,
    '{',
    `    throw new \\PHPUnit\\Framework\\IncompleteTestError('${TODO_WORDS}');`,
    '}',
  ]
  return { code: lines.join('\n'), pattern: toPattern(written) }
}
