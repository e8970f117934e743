import { newFile } from '../../editing/editor.js'
import { callsAt, statementAt } from '../../editing/nodes.js'
import { quoteString } from '../../syntax/strings.js'
import type { Destination, DestinationInput, FixContext, Repairs } from '../shared/codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import { importLine, isModule, relativePath } from '../shared/javascript/codegen/names.js'

/** For an instance that has no definition to follow: before the call that runs the feature. */
export function aboveRun({ fixContext, home }: DestinationInput): Destination | undefined {
  const editor = home && fixContext.open(home.file)
  const statement = editor && statementAt(editor.source, home)
  const instance =
    editor && /^([\w$]+)\.run$/.exec(callsAt(editor.source, home)[0]?.childForFieldName('function')?.text ?? '')?.[1]
  if (!editor || !statement || !instance) return undefined
  return {
    file: home.file,
    style: editor.style,
    callee: (keyword) => `${instance}.${keyword}`,
    put: (code) => [editor.above(statement.startIndex, code, '\n')],
  }
}

export const runnerRepairs: Repairs = {
  'load-feature'({ feature }, fixContext) {
    const like = nearestFile(
      fixContext.testFiles.filter((file) => /\.(test|spec)\./.test(file)),
      feature,
    )
    const path = newPath(fixContext, feature, { stem: stemOf(feature), like, usual: 'features/*.test.js' })
    if (path === undefined) return undefined
    const style = fixContext.style()
    const code = [
      ...runnerImports('Steps', path, like, fixContext),
      `const steps = new Steps()${style.semicolon}`,
      `steps.run(${quoteString(relativePath(path, feature.range.file), style.quote)})${style.semicolon}`,
    ]
    return newFile(path, code.join('\n\n'), style)
  },
}

/** The start of a new test. Where `like` has to name its test function, so has the new one. */
export function runnerImports(
  name: string,
  path: string,
  like: string | undefined,
  fixContext: FixContext,
  from = 'spec-sync/runner',
): string[] {
  const style = fixContext.style()
  const model = fixContext.workspace.textOf(like ?? '')
  const runner = /\b(testFn|setTestFn)\b/.test(model)
    ? /['"](node:test|vitest|@jest\/globals)['"]/.exec(model)?.[1]
    : undefined
  const line = (names: string[], source: string): string =>
    importLine([...new Set(names)], source, isModule(path, fixContext), style)
  return runner
    ? [`${line(['test'], runner)}\n${line([name, 'wish'], from)}`, `wish({ testFn: test })${style.semicolon}`]
    : [line([name], from)]
}
