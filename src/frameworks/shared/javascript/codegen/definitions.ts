import { posix } from 'node:path'
import { callsAt } from '../../../../editing/nodes.js'
import { PLAIN_STYLE } from '../../../../editing/style.js'
import type { Pattern } from '../../../../model/definition.js'
import { keywordOf } from '../../../../model/feature.js'
import { quoteString } from '../../../../syntax/strings.js'
import { getOrAdd } from '../../../../util/collections.js'
import { type Anchor, addImport, after, findAnchor, inNewFile } from '../../codegen/destinations.js'
import type { Destination, DestinationInput } from '../../codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../../codegen/paths.js'
import { quoted, regexFor, type Snippet, type SnippetInput, slotsOf } from '../../codegen/snippets.js'
import { importBeside, importLine, isModule, isTypeScript, throwTodo } from './names.js'

const KEYWORD = /(Given|When|Then|And|But|Step|defineStep)$/i

export function isTyped({ files }: SnippetInput): boolean {
  return files.filter(isTypeScript).length * 2 > files.length
}

function parametersFor(input: SnippetInput, own: { name: string; type: string }[], tableType: string): string[] {
  const { step } = input
  const parameters = [
    ...own,
    ...(step.table ? [{ name: 'dataTable', type: tableType }] : []),
    ...(step.docString === undefined ? [] : [{ name: 'docString', type: 'string' }]),
  ]
  return parameters.map(({ name, type }) => (isTyped(input) ? `${name}: ${type}` : name))
}

export const arrow = (parameters: string[]): string => `(${parameters.join(', ')}) =>`

/** `header` writes the function's head from its parameters. */
export function stepSnippet(
  input: SnippetInput,
  header: (parameters: string[]) => string,
  { syntax = 'expression', tableType = 'DataTable' }: { syntax?: Pattern['syntax']; tableType?: string } = {},
): Snippet {
  const { callee, suggestion, text, style = PLAIN_STYLE } = input
  const source = syntax === 'regex' ? regexFor(input) : syntax === 'literal' ? text : suggestion.expression
  const own =
    syntax === 'regex' || syntax === 'literal'
      ? slotsOf(input).map(({ name }) => ({ name, type: 'string' }))
      : suggestion.parameters
  const head = header(parametersFor(input, own, tableType))
  return {
    code: `${callee}(${syntax === 'regex' ? `/${source}/` : quoted(source, input)}, ${head} {\n  ${throwTodo(style)}\n})${style.semicolon}`,
    pattern: { syntax, source },
  }
}

function calleeOf({ editor, definition }: Anchor): string {
  return callsAt(editor.source, definition.range)[0]?.childForFieldName('function')?.text ?? ''
}

interface ScriptRunner {
  /** The package that has `DataTable`, if the snippets name that. */
  types?: string
  /** For a suite in which there is no definition to follow. */
  newFile?: { usual: string; head(line: (names: string[], from: string) => string, semicolon: string): string }
}

/** After a definition that calls the runner directly, with the keyword taken from where that one has its own. */
export function scriptDestination({
  types,
  newFile,
}: ScriptRunner): (input: DestinationInput) => Destination | undefined {
  return (input) => {
    const { fixContext, feature } = input
    const anchor = findAnchor(
      input,
      (each) =>
        /^[\w$.]+$/.test(calleeOf(each)) && KEYWORD.test(calleeOf(each)) && each.definition.certainty === 'certain',
    )
    const typeImport = (code: string, quote: string, semicolon: string): string | undefined =>
      types && code.includes(': DataTable')
        ? `import type { DataTable } from ${quoteString(types, quote)}${semicolon}`
        : undefined
    if (!anchor) {
      const like = nearestFile(
        fixContext.testFiles.filter((file) => !/\b(support|hooks?|world)\b/i.test(file)),
        feature,
      )
      const extension = posix.extname(fixContext.testFiles[0] ?? 'steps.js')
      const path =
        newFile && newPath(fixContext, feature, { stem: stemOf(feature), like, usual: newFile.usual + extension })
      return inNewFile(path, fixContext, (code, _, file) => {
        const style = fixContext.style()
        const head = newFile?.head(
          (names, from) => importLine(names, from, isModule(file, fixContext), style),
          style.semicolon,
        )
        return `${[typeImport(code, style.quote, style.semicolon), head].filter(Boolean).join('\n')}\n\n${code}`
      })
    }

    const { editor, statement } = anchor
    const known = calleeOf(anchor)
    const named = (keyword: string): string =>
      known.replace(KEYWORD, (old) => (/^(given|when|then|and|but)$/.test(old) ? keyword.toLowerCase() : keyword))
    const found = new Map<string, ReturnType<typeof importBeside>>()
    const imports = (keyword: string): ReturnType<typeof importBeside> =>
      getOrAdd(found, keyword, () => importsFor(keyword))
    const importsFor = (keyword: string): ReturnType<typeof importBeside> =>
      known.includes('.')
        ? []
        : /^(defineStep|Step)$|^(Given|When|Then|And|But)$/i.test(known)
          ? importBeside(editor, known, named(keyword), statement.startIndex, fixContext)
          : undefined
    return {
      ...after(anchor, (_, { step }, code) => {
        const line = /\bDataTable\b/.test(editor.text)
          ? undefined
          : typeImport(code, editor.style.quote, editor.style.semicolon)
        return [
          ...(imports(keywordOf(step.kind)) ?? []),
          ...(line ? [addImport(editor, line, /^import_statement$/)] : []),
        ]
      }),
      // A keyword is only a label to these runners, so one that cannot be imported gives way.
      callee: (keyword) => (imports(keyword) ? named(keyword) : known),
    }
  }
}
