import { blockOf, declarationAt } from '../../../editing/nodes.js'
import { keywordOf } from '../../../model/feature.js'
import { inBlock } from '../codegen/destinations.js'
import type { Destination, DestinationInput } from '../codegen/fix-context.js'
import type { SnippetInput } from '../codegen/snippets.js'

/** Attributes need PHP 8, so a context that has docblocks gets one more. `namespace` is that of the attributes. */
export function writeDeclaration({ step, beside }: SnippetInput, written: string, namespace: string): string {
  const keyword = keywordOf(step.kind)
  if (beside && !beside.sourceText.startsWith('#[')) return `/**\n * @${keyword} ${written}\n */`
  return `#[${namespace}\\${keyword}('${written.replace(/'|\\(?=['\\]|$)/g, '\\$&')}')]`
}

/** A new step goes into the context of the feature's other steps, or else into the suite's first. */
export function findContextDestination({
  fixContext,
  neighbours: [beside],
  home,
}: DestinationInput): Destination | undefined {
  const range = beside?.range ?? home
  const editor = range && fixContext.open(range.file)
  const body = editor && blockOf(declarationAt(editor.source, range, /^(class|trait)_declaration$/))
  return editor && body && { ...inBlock(editor, body), beside }
}
