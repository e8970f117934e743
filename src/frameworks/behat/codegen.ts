import { blockOf, declarationAt } from '../../editing/nodes.js'
import { PHP_REGEXES } from '../../languages/php/regex-dialect.js'
import type { Pattern } from '../../model/definition.js'
import { keywordOf } from '../../model/feature.js'
import { TODO_WORDS } from '../../model/repair.js'
import { inBlock } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import {
  pascalCase,
  patternFor,
  regexFor,
  type Snippet,
  type SnippetInput,
  slotsOf,
} from '../shared/codegen/snippets.js'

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

/** Attributes need PHP 8, so a context that has docblocks gets one more. */
function writeDeclaration({ step, beside }: SnippetInput, written: string): string {
  const keyword = keywordOf(step.kind)
  if (beside && !beside.sourceText.startsWith('#[')) return `/**\n * @${keyword} ${written}\n */`
  return `#[\\Behat\\Step\\${keyword}('${written.replace(/'|\\(?=['\\]|$)/g, '\\$&')}')]`
}

export function writeSnippet(input: SnippetInput): Snippet {
  const { step, words } = input
  const { pattern, written } = writePattern(input)

  const parameters = slotsOf(input).map(({ name }) => `$${name}`)
  if (step.table) parameters.push('\\Behat\\Gherkin\\Node\\TableNode $table')
  if (step.docString !== undefined) parameters.push('\\Behat\\Gherkin\\Node\\PyStringNode $text')

  const lines = [
    writeDeclaration(input, written),
    `public function step${pascalCase(words)}(${parameters.join(', ')}): void`,
    '{',
    `    throw new \\Behat\\Behat\\Tester\\Exception\\PendingException('${TODO_WORDS}');`,
    '}',
  ]
  return { code: lines.join('\n'), pattern }
}

/** A new step goes into the context of the feature's other steps, or else into the suite's first. */
export function findDestination({ fixContext, neighbours: [beside], home }: DestinationInput): Destination | undefined {
  const range = beside?.range ?? home
  const editor = range && fixContext.open(range.file)
  const body = editor && blockOf(declarationAt(editor.source, range, /^(class|trait)_declaration$/))
  return editor && body && { ...inBlock(editor, body), beside }
}
