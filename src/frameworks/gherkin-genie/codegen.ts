import { newFile } from '../../editing/editor.js'
import { blockOf, declarationAt } from '../../editing/nodes.js'
import { PLAIN_STYLE } from '../../editing/style.js'
import { methodFor } from '../../patterns/method-name.js'
import { quoteString } from '../../syntax/strings.js'
import { inBlock } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput, Repairs } from '../shared/codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import { nameWords, pascalCase, type Snippet, type SnippetInput } from '../shared/codegen/snippets.js'
import { isTyped } from '../shared/javascript/codegen/definitions.js'
import { fileShows, relativePath, throwTodo } from '../shared/javascript/codegen/names.js'
import { writePreamble } from '../shared/javascript/codegen/preamble.js'
import { importOf } from '../shared/javascript/signs.js'
import { ORIGINAL_PACKAGE, OWN_RUNNER } from './packages.js'

export function snippet(input: SnippetInput): Snippet {
  const { name, head } = methodFor(input.step, input.text, isTyped(input))
  return {
    code: `${head} {\n  ${throwTodo(input.style ?? PLAIN_STYLE)}\n}`,
    pattern: { syntax: 'method', source: name },
  }
}

/** A new method goes into the class of the feature's other steps, or else into the first that it is bound to. */
export function destination({ fixContext, neighbours, home }: DestinationInput): Destination | undefined {
  const range = neighbours[0]?.range ?? home
  const editor = range && fixContext.open(range.file)
  const body = editor && blockOf(declarationAt(editor.source, range, /^class(_declaration)?$/))
  return editor && body && inBlock(editor, body)
}

export const repairs: Repairs = {
  /** The class is empty, so its steps are undefined until they are added in turn. */
  'load-feature'({ feature }, fixContext) {
    const like = nearestFile(fixContext.testFiles, feature)
    const path = newPath(fixContext, feature, { stem: stemOf(feature), like, usual: 'features/*.test.js' })
    if (path === undefined) return undefined

    const style = fixContext.style()
    const from = like && fileShows(fixContext, like, importOf([OWN_RUNNER])) ? OWN_RUNNER : ORIGINAL_PACKAGE
    const name = `${pascalCase(nameWords(feature.title, 'feature'))}Steps`
    const code = [
      ...writePreamble({ name: 'wish', from, path, like }, fixContext),
      `class ${name} {}`,
      `wish(${quoteString(relativePath(path, feature.range.file), style.quote)}, [${name}])${style.semicolon}`,
    ]
    return newFile(path, code.join('\n\n'), style)
  },
}
