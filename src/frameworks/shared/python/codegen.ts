import type { Editor } from '../../../editing/editor.js'
import type { Pattern } from '../../../model/definition.js'
import type { Edit } from '../../../model/edit.js'
import type { Step } from '../../../model/feature.js'
import { TODO_WORDS } from '../../../model/repair.js'
import { partsOf } from '../../../syntax/tree-sitter.js'
import { addImport, after, findAnchor, type Imports } from '../codegen/destinations.js'
import type { Destination, DestinationInput } from '../codegen/fix-context.js'
import { patternFor, quoted, type Snippet, type SnippetInput } from '../codegen/snippets.js'

/** PEP 8 puts two blank lines between functions. */
export const TWO_LINES = '\n\n'

/** Runners and their versions differ on what `*` continues, and `@step` fits every step. */
export function chooseDecorator({ kind, keyword }: Step): 'given' | 'when' | 'then' | 'step' {
  return kind === 'unknown' || keyword === '* ' ? 'step' : kind
}

/** Writes a step's text as a format of the `parse` package. */
export function writeParseFormat(input: SnippetInput): string {
  return patternFor(
    input,
    (text) => text.replace(/[{}]/g, '$&$&'),
    ({ name, type }) => ({ number: `{${name}:d}`, quoted: `"{${name}}"`, any: `{${name}}` })[type],
  )
}

/** `written` is the code of the decorator's argument. */
export function writeStepFunction(
  input: SnippetInput,
  pattern: Pattern,
  written: string,
  parameters: string[],
): Snippet {
  const decorator = chooseDecorator(input.step)
  const head = `def ${[decorator, ...input.words].join('_')}(${parameters.join(', ')}):`
  return {
    code: `@${decorator}(${written})\n${head}\n    raise NotImplementedError(${quoted(TODO_WORDS, input)})`,
    pattern,
    kind: decorator === 'step' ? undefined : decorator,
  }
}

export function importName(editor: Editor, module: string, name: string): Edit[] {
  const lists = editor.source.root.namedChildren
    .filter((node) => node.type === 'import_from_statement' && partsOf(node)[0]?.text === module)
    .map((node) => partsOf(node).slice(1))
  if (lists.flat().some(({ text }) => text === name || text === '*')) return []

  const last = lists[0]?.at(-1)
  if (last) return [editor.insert(last.endIndex, `, ${name}`)]
  return [addImport(editor, `from ${module} import ${name}`, /^(future_)?import/)]
}

/** Finds the place after a neighbour at the top level of its file. */
export function findPlaceAfterNeighbour(input: DestinationInput, imports: Imports): Destination | undefined {
  const anchor = findAnchor(
    input,
    ({ statement }) => statement.type === 'decorated_definition' && statement.parent?.type === 'module',
  )
  return anchor && after(anchor, imports, TWO_LINES)
}
