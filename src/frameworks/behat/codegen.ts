import { PHP_REGEXES } from '../../languages/php/regex-dialect.js'
import type { Pattern } from '../../model/definition.js'
import { TODO_WORDS } from '../../model/repair.js'
import {
  pascalCase,
  patternFor,
  regexFor,
  type Snippet,
  type SnippetInput,
  slotsOf,
} from '../shared/codegen/snippets.js'
import { writeDeclaration } from '../shared/php/codegen.js'

/** Turnip's syntax cannot escape its brackets and colons, and its placeholders take one word. */
function needsRegex({ parts }: SnippetInput): boolean {
  return parts.some((part) => (typeof part === 'string' ? /[()"]|:\w|^[~#`{]/.test(part) : part.type === 'any'))
}

function writePattern(input: SnippetInput): { pattern: Pattern; written: string } {
  if (needsRegex(input)) {
    const source = regexFor(input)
    return { pattern: { syntax: 'regex', source, dialect: PHP_REGEXES }, written: `/${source}/` }
  }

  const source = patternFor(
    input,
    (text) => text.replaceAll('/', '\\/'),
    ({ name }) => `:${name}`,
  )
  return { pattern: { syntax: 'turnip', source }, written: source }
}

export function writeSnippet(input: SnippetInput): Snippet {
  const { step, words } = input
  const { pattern, written } = writePattern(input)

  const parameters = slotsOf(input).map(({ name }) => `$${name}`)
  if (step.table) parameters.push('\\Behat\\Gherkin\\Node\\TableNode $table')
  if (step.docString !== undefined) parameters.push('\\Behat\\Gherkin\\Node\\PyStringNode $text')

  const lines = [
    writeDeclaration(input, written, '\\Behat\\Step'),
    `public function step${pascalCase(words)}(${parameters.join(', ')}): void`,
    '{',
    `    throw new \\Behat\\Behat\\Tester\\Exception\\PendingException('${TODO_WORDS}');`,
    '}',
  ]
  return { code: lines.join('\n'), pattern }
}
