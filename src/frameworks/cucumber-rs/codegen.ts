import type { Editor } from '../../editing/editor.js'
import { attributesOf } from '../../languages/rust/modules.js'
import { RUST_REGEXES } from '../../languages/rust/regex-dialect.js'
import { field } from '../../syntax/lowering.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { atEnd } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import {
  doubleQuoted,
  type Snippet,
  type SnippetInput,
  TODO_TEXT,
  typedParameters,
} from '../shared/codegen/snippets.js'
import { findWorldOf } from './read.js'

const TYPES = { int: 'i64', number: 'f64', string: 'String', table: '' }
const USUAL_WORLD = 'World'

/** Where a destination has given a style, it has also given the name of the World as `callee`. */
function chooseWorld({ beside, definitions, style, callee }: SnippetInput): string {
  const neighbour = beside ?? definitions[0]
  return (neighbour && findWorldOf(neighbour)) ?? (style ? callee : USUAL_WORLD)
}

export function writeSnippet(input: SnippetInput): Snippet {
  const { step, suggestion, words } = input
  const kind = step.kind === 'unknown' ? 'given' : step.kind
  const pattern = { syntax: 'expression', source: suggestion.expression, dialect: RUST_REGEXES } as const

  // A table or a doc string is read from the step, and is no argument.
  const bare = { ...input, step: { ...step, table: undefined, docString: undefined } }
  const parameters = [
    `_world: &mut ${chooseWorld(input)}`,
    ...typedParameters(bare, pattern, TYPES, (name, type) => `_${name}: ${type}`),
  ]
  if (step.table || step.docString !== undefined) parameters.push('#[step] _step: &cucumber::gherkin::Step')

  const attribute = `#[cucumber::${kind}(expr = ${doubleQuoted(pattern.source)})]`
  const head = `async fn ${[kind, ...words].join('_')}(${parameters.join(', ')})`
  return { code: `${attribute}\n${head} {\n    todo!(${TODO_TEXT})\n}`, pattern, kind }
}

function derivesWorld(item: Node): boolean {
  return attributesOf(item)
    .map((attribute) => attribute.descendantsOfType('identifier').map(({ text }) => text))
    .some((names) => names[0] === 'derive' && names.includes('World'))
}

function findDeclaredWorld(editor: Editor | undefined): string | undefined {
  return field(editor?.source.root.descendantsOfType('struct_item').find(derivesWorld), 'name')?.text
}

/** There is never a new file, since one that is not yet a part of the program would not be compiled. */
export function findDestination({ fixContext, neighbours: [beside] }: DestinationInput): Destination | undefined {
  const file = beside?.range.file ?? fixContext.testFiles.find((path) => findDeclaredWorld(fixContext.open(path)))
  const editor = file === undefined ? undefined : fixContext.open(file)
  return editor && { ...atEnd(editor), beside, callee: () => findDeclaredWorld(editor) ?? USUAL_WORLD }
}
