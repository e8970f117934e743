import { RUST_REGEXES } from '../../languages/rust/regex-dialect.js'
import { atEnd } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import {
  doubleQuoted,
  type Snippet,
  type SnippetInput,
  TODO_TEXT,
  typedParameters,
} from '../shared/codegen/snippets.js'

/** `callee` is the type of the World, where a destination has found it. */
export function snippet(input: SnippetInput): Snippet {
  const { step, suggestion, beside = input.definitions[0], callee } = input
  const pattern = { syntax: 'expression', source: suggestion.expression, dialect: RUST_REGEXES } as const
  // A table or a doc string is read from the step, and is no argument.
  const bare = { ...input, step: { ...step, table: undefined, docString: undefined } }
  const parameters = typedParameters(
    bare,
    pattern,
    { int: 'i64', number: 'f64', string: 'String', table: '' },
    (name, type) => `_${name}: ${type}`,
  )
  const kind = step.kind === 'unknown' ? 'given' : step.kind
  const world = beside?.parameters?.[0] ?? (input.style ? callee : 'World')
  const head = `async fn ${[kind, ...input.words].join('_')}(${[`_world: &mut ${world}`, ...parameters].join(', ')})`
  return {
    code: `#[cucumber::${kind}(expr = ${doubleQuoted(pattern.source)})]\n${head} {\n    todo!(${TODO_TEXT})\n}`,
    pattern,
    kind,
  }
}

/** A file that is not already a part of the program would not be compiled. */
export function destination({ fixContext, neighbours: [beside] }: DestinationInput): Destination | undefined {
  const world = (file: string): string | undefined =>
    /derive\([^)]*\bWorld\b[^)]*\)\][^{;]*?\bstruct (\w+)/.exec(fixContext.workspace.textOf(file))?.[1]
  const file = beside?.range.file ?? fixContext.testFiles.find(world)
  const editor = file === undefined ? undefined : fixContext.open(file)
  return editor && { ...atEnd(editor), beside, callee: () => world(editor.source.path) ?? 'World' }
}
