import { newFile } from '../../editing/editor.js'
import { callsAt, statementAt } from '../../editing/nodes.js'
import { quoteString } from '../../syntax/strings.js'
import type { Destination, DestinationInput, Repairs } from '../shared/codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { arrowHead, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { relativePath } from '../shared/javascript/codegen/names.js'
import { writePreamble } from '../shared/javascript/codegen/preamble.js'
import { PACKAGE } from './packages.js'

export function snippet(input: SnippetInput): Snippet {
  // A snippet that has a style goes into a file, and its callee was taken from there.
  const callee = input.style ? input.callee : `steps.${input.callee}`
  return stepSnippet({ ...input, callee }, arrowHead, { tableType: 'Record<string, string>[]' })
}

/** The first definition of an instance goes before the call that runs the feature. */
function placeAboveRun({ fixContext, home }: DestinationInput): Destination | undefined {
  const editor = home && fixContext.open(home.file)
  if (!editor) return undefined

  const statement = statementAt(editor.source, home)
  const callee = callsAt(editor.source, home)[0]?.childForFieldName('function')?.text ?? ''
  const instance = /^([\w$]+)\.run$/.exec(callee)?.[1]
  if (!statement || !instance) return undefined

  return {
    file: home.file,
    style: editor.style,
    callee: (keyword) => `${instance}.${keyword}`,
    put: (code) => [editor.above(statement.startIndex, code, '\n')],
  }
}

export function destination(input: DestinationInput): Destination | undefined {
  return scriptDestination({})(input) ?? placeAboveRun(input)
}

export const repairs: Repairs = {
  'load-feature'({ feature }, fixContext) {
    const tests = fixContext.testFiles.filter((file) => /\.(test|spec)\./.test(file))
    const like = nearestFile(tests, feature)
    const path = newPath(fixContext, feature, { stem: stemOf(feature), like, usual: 'features/*.test.js' })
    if (path === undefined) return undefined

    const style = fixContext.style()
    const code = [
      ...writePreamble({ name: 'Steps', from: PACKAGE, path, like }, fixContext),
      `const steps = new Steps()${style.semicolon}`,
      `steps.run(${quoteString(relativePath(path, feature.range.file), style.quote)})${style.semicolon}`,
    ]
    return newFile(path, code.join('\n\n'), style)
  },
}
