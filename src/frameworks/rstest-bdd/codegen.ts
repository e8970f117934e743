import { posix } from 'node:path'
import { atEnd } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import type { Slot, Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { doubleQuoted, patternFor, slotsOf, TODO_TEXT } from '../shared/codegen/snippets.js'
import { isUnder } from '../shared/detection.js'
import { findBindings } from './bindings.js'

const PLACEHOLDERS: Record<Slot['type'], (name: string) => string> = {
  number: (name) => `{${name}:u32}`,
  quoted: (name) => `"{${name}}"`,
  any: (name) => `{${name}}`,
}

export function writeSnippet(input: SnippetInput): Snippet {
  const { step, words } = input
  const kind = step.kind === 'unknown' ? 'given' : step.kind
  const source = patternFor(
    input,
    (text) => text.replace(/[{}\\]/g, '$&$&'),
    ({ name, type }) => PLACEHOLDERS[type](name),
  )

  // The runner knows a table and a doc string by these names.
  const parameters = slotsOf(input).map(({ name, type }) => `${name}: ${type === 'number' ? 'u32' : 'String'}`)
  if (step.table) parameters.push('datatable: Vec<Vec<String>>')
  if (step.docString !== undefined) parameters.push('docstring: String')

  const attribute = `#[rstest_bdd_macros::${kind}(${doubleQuoted(source)})]`
  const head = `fn ${[kind, ...words].join('_')}(${parameters.join(', ')})`
  return {
    code: `${attribute}\n${head} {\n    todo!(${TODO_TEXT})\n}`,
    pattern: { syntax: 'placeholders', source },
    kind,
  }
}

/** There is never a new file, since one that is not yet a part of the program would not be compiled. */
export function findDestination({
  fixContext,
  feature,
  neighbours: [beside],
}: DestinationInput): Destination | undefined {
  const bindsFeature = (path: string): boolean =>
    findBindings(fixContext.open(path)?.source).some((binding) =>
      isUnder(posix.join(fixContext.root, binding.path).replace(/\/$/, ''), `${feature.range.file}/`),
    )
  const file = beside?.range.file ?? fixContext.testFiles.find(bindsFeature)
  const editor = file === undefined ? undefined : fixContext.open(file)
  return editor && { ...atEnd(editor), beside }
}
