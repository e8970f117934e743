import { type Editor, newFile } from '../../../editing/editor.js'
import { isInLoopOrBranch, statementAt } from '../../../editing/nodes.js'
import type { StepDefinition } from '../../../model/definition.js'
import type { Edit } from '../../../model/edit.js'
import { type Node, spanOf } from '../../../syntax/tree-sitter.js'
import type { Destination, DestinationInput, FixContext } from './fix-context.js'
import type { SnippetInput } from './snippets.js'

// These are the places that new definitions can go to.

export type Imports = (editor: Editor, input: SnippetInput, code: string) => Edit[]

export interface Anchor {
  editor: Editor
  definition: StepDefinition
  /** The statement or member that holds it. */
  statement: Node
}

/** Finds the first neighbour that is written out as a statement of its own, so that another can follow it. */
export function findAnchor(
  { neighbours, fixContext }: DestinationInput,
  suits: (anchor: Anchor) => boolean = () => true,
): Anchor | undefined {
  for (const definition of neighbours) {
    const editor = fixContext.open(definition.range.file)
    const statement = editor && statementAt(editor.source, definition.range)
    const anchor = editor && statement && { editor, definition, statement }
    if (anchor && !isInLoopOrBranch(anchor.statement) && suits(anchor)) return anchor
  }
  return undefined
}

function within(editor: Editor, insert: (code: string) => Edit, imports: Imports | undefined): Destination {
  return {
    file: editor.source.path,
    style: editor.style,
    put: (code, input) => [...(imports?.(editor, input, code) ?? []), insert(code)],
  }
}

export function after({ editor, definition, statement }: Anchor, imports?: Imports, spacing = '\n'): Destination {
  return {
    ...within(editor, (code) => editor.below(spanOf(statement), code, spacing), imports),
    beside: definition,
  }
}

export function inBlock(editor: Editor, block: Node, imports?: Imports): Destination {
  return within(editor, (code) => editor.atEndOf(spanOf(block), code, '\n'), imports)
}

export function atEnd(editor: Editor, imports?: Imports, spacing = '\n'): Destination {
  return within(editor, (code) => editor.atEndOfFile(code, spacing), imports)
}

/** `around` writes the whole file for its first definition. */
export function inNewFile(
  file: string | undefined,
  fixContext: FixContext,
  around: (code: string, input: SnippetInput, file: string) => string,
): Destination | undefined {
  if (file === undefined) return undefined

  const style = fixContext.style()
  return { file, style, put: (code, input) => [newFile(file, around(code, input, file), style)] }
}

/** Adds a line after the last of some statements at the top of a file, or else at its start. */
export function addImport(editor: Editor, line: string, types: RegExp): Edit {
  const last = editor.source.root.namedChildren.findLast(({ type }) => types.test(type))
  return last ? editor.below(spanOf(last), line) : editor.insert(0, `${line}\n`)
}
