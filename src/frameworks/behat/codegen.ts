import { blockOf, declarationAt } from '../../editing/nodes.js'
import { PHP_REGEXES } from '../../languages/php/regex-dialect.js'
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

export function snippet(input: SnippetInput): Snippet {
  const { step, beside, parts } = input
  // Behat's own syntax cannot escape its brackets and colons, and its placeholders take one word.
  const needsRegex = parts.some((part) =>
    typeof part === 'string' ? /[()"]|:\w|^[~#`{]/.test(part) : part.type === 'any',
  )
  const source = needsRegex
    ? regexFor(input)
    : patternFor(
        input,
        (text) => text.replaceAll('/', '\\/'),
        ({ name }) => `:${name}`,
      )
  const written = needsRegex ? `/${source}/` : source
  const keyword = keywordOf(step.kind)
  // Attributes need PHP 8, so a context that has doc comments gets one more.
  const head =
    beside && !beside.sourceText.startsWith('#[')
      ? `/**\n * @${keyword} ${written}\n */`
      : `#[\\Behat\\Step\\${keyword}('${written.replace(/'|\\(?=['\\]|$)/g, '\\$&')}')]`
  const parameters = [
    ...slotsOf(input).map(({ name }) => `$${name}`),
    ...(step.table ? ['\\Behat\\Gherkin\\Node\\TableNode $table'] : []),
    ...(step.docString === undefined ? [] : ['\\Behat\\Gherkin\\Node\\PyStringNode $text']),
  ]
  const body = `    throw new \\Behat\\Behat\\Tester\\Exception\\PendingException('${TODO_WORDS}');`
  return {
    code: `${head}\npublic function step${pascalCase(input.words)}(${parameters.join(', ')}): void\n{\n${body}\n}`,
    pattern: needsRegex ? { syntax: 'regex', source, dialect: PHP_REGEXES } : { syntax: 'turnip', source },
  }
}

/** The context of the feature's other steps, or else the suite's first. */
export function destination({ fixContext, neighbours: [beside], home }: DestinationInput): Destination | undefined {
  const range = beside?.range ?? home
  const editor = range && fixContext.open(range.file)
  const body = editor && blockOf(declarationAt(editor.source, range, /^(class|trait)_declaration$/))
  return editor && body && { ...inBlock(editor, body), beside }
}
