import { posix } from 'node:path'
import type { Editor } from '../../editing/editor.js'
import type { Edit } from '../../model/edit.js'
import { field } from '../../syntax/lowering.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import { newPath, stemOf } from '../shared/codegen/paths.js'
import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { nameWords, pascalCase } from '../shared/codegen/snippets.js'
import { pathBetween } from '../shared/detection.js'
import { writePendingBlock, writeRubyString } from '../shared/ruby/codegen.js'
import { isClassOrModule } from '../shared/ruby/modules.js'
import { toClassName, toPattern } from './names.js'

/** A step of Spinach has no arguments. */
export function writeSnippet(input: SnippetInput): Snippet {
  const head = `step ${writeRubyString(input.text, input)}`
  return { code: writePendingBlock(head, [], input), pattern: toPattern(input.text) }
}

/** A step goes into the feature's own class, which is made if there is none. */
export function findDestination({ fixContext, feature, home }: DestinationInput): Destination | undefined {
  if (home) {
    const editor = fixContext.open(home.file)
    const declaration = editor?.source.nodesAt(editor.source.offsetAt(home)).find(isClassOrModule)
    return editor && declaration && inClass(editor, declaration)
  }

  const stem = nameWords(stemOf(feature)).join('_')
  const sibling = fixContext.testFiles.find((file) => !/(^|\/)support\//.test(file))
  const folder = sibling ? pathBetween(fixContext.root, posix.dirname(sibling)) : 'features/steps'
  const path = newPath(fixContext, feature, { stem, like: undefined, usual: `${folder}/*.rb` })

  return inNewFile(path, fixContext, (code, input) => {
    const name = toClassName(feature.title)
    const isConstant = /^[A-Z]/.test(name)
    const head = `class Spinach::Features::${isConstant ? name : pascalCase(['feature', ...nameWords(stem)])} < Spinach::FeatureSteps`
    const title = isConstant ? '' : `feature ${writeRubyString(feature.title, input)}\n\n`
    return `${head}\n${`${title}${code}`.replace(/^(?=.)/gm, '  ')}\nend`
  })
}

function inClass(editor: Editor, declaration: Node): Destination {
  const last = partsOf(field(declaration, 'body')).at(-1)
  const head = field(declaration, 'superclass') ?? field(declaration, 'name') ?? declaration
  const put = (code: string): Edit[] => [
    last ? editor.below(spanOf(last), code, '\n') : editor.below(spanOf(head), code.replace(/^(?=.)/gm, '  ')),
  ]
  return { file: editor.source.path, style: editor.style, put }
}
