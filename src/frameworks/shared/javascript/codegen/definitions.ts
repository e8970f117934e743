import { posix } from 'node:path'
import { callsAt } from '../../../../editing/nodes.js'
import { type CodeStyle, PLAIN_STYLE } from '../../../../editing/style.js'
import type { Pattern } from '../../../../model/definition.js'
import type { Edit } from '../../../../model/edit.js'
import { keywordOf } from '../../../../model/feature.js'
import { quoteString } from '../../../../syntax/strings.js'
import { getOrAdd, once } from '../../../../util/collections.js'
import { type Anchor, addImport, after, findAnchor, inNewFile } from '../../codegen/destinations.js'
import type { Destination, DestinationInput, FixContext } from '../../codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../../codegen/paths.js'
import { quoted, regexFor, type Snippet, type SnippetInput, slotsOf } from '../../codegen/snippets.js'
import { isShownIn, useOf } from '../signs.js'
import { importBeside } from './imports.js'
import { importLine, isModule, isTypeScript, throwTodo } from './names.js'

interface Parameter {
  name: string
  type: string
}

interface ScriptRunner {
  /** The package that has `DataTable`, if the snippets name that. */
  types?: string
  /** It is for a suite in which there is no definition to follow. */
  newFile?: {
    usual: string
    head(writeImport: (names: string[], from: string) => string, semicolon: string): string
  }
}

const ENDS_IN_KEYWORD = /(Given|When|Then|And|But|Step|defineStep)$/i
const IMPORTABLE_KEYWORD = /^(Given|When|Then|And|But|Step|defineStep)$/i
const LOWER_CASE_KEYWORD = /^(given|when|then|and|but)$/
const SUPPORT_FILE = /\b(support|hooks?|world)\b/i

/** A snippet has types where most of the suite's files do. */
export function isTyped({ files }: SnippetInput): boolean {
  return files.filter(isTypeScript).length > files.length / 2
}

export function arrowHead(parameters: string[]): string {
  return `(${parameters.join(', ')}) =>`
}

function writeParameters(input: SnippetInput, ofPattern: Parameter[], tableType: string): string[] {
  const parameters = [...ofPattern]
  if (input.step.table) parameters.push({ name: 'dataTable', type: tableType })
  if (input.step.docString !== undefined) parameters.push({ name: 'docString', type: 'string' })

  return parameters.map(({ name, type }) => (isTyped(input) ? `${name}: ${type}` : name))
}

function writePattern(input: SnippetInput, syntax: Pattern['syntax']): { source: string; parameters: Parameter[] } {
  const { suggestion, text } = input
  if (syntax !== 'regex' && syntax !== 'literal')
    return { source: suggestion.expression, parameters: suggestion.parameters }

  const parameters = slotsOf(input).map(({ name }) => ({ name, type: 'string' }))
  return { source: syntax === 'regex' ? regexFor(input) : text, parameters }
}

/** `writeHead` writes the function's head from its parameters. */
export function stepSnippet(
  input: SnippetInput,
  writeHead: (parameters: string[]) => string,
  { syntax = 'expression', tableType = 'DataTable' }: { syntax?: Pattern['syntax']; tableType?: string } = {},
): Snippet {
  const { callee, style = PLAIN_STYLE } = input
  const { source, parameters } = writePattern(input, syntax)
  const literal = syntax === 'regex' ? `/${source}/` : quoted(source, input)
  const head = writeHead(writeParameters(input, parameters, tableType))
  return {
    code: `${callee}(${literal}, ${head} {\n  ${throwTodo(style)}\n})${style.semicolon}`,
    pattern: { syntax, source },
  }
}

function calleeOf({ editor, definition }: Anchor): string {
  return callsAt(editor.source, definition.range)[0]?.childForFieldName('function')?.text ?? ''
}

function callsRunnerDirectly(anchor: Anchor): boolean {
  const callee = calleeOf(anchor)
  return /^[\w$.]+$/.test(callee) && ENDS_IN_KEYWORD.test(callee) && anchor.definition.certainty === 'certain'
}

function writeTypeImport(
  { types }: ScriptRunner,
  snippet: string,
  { quote, semicolon }: CodeStyle,
): string | undefined {
  if (!types || !snippet.includes(': DataTable')) return undefined
  return `import type { DataTable } from ${quoteString(types, quote)}${semicolon}`
}

function placeInNewFile(runner: ScriptRunner, { fixContext, feature }: DestinationInput): Destination | undefined {
  const { newFile } = runner
  if (!newFile) return undefined

  const stepFiles = fixContext.testFiles.filter((file) => !SUPPORT_FILE.test(file))
  const usual = newFile.usual + posix.extname(fixContext.testFiles[0] ?? 'steps.js')
  const path = newPath(fixContext, feature, { stem: stemOf(feature), like: nearestFile(stepFiles, feature), usual })

  return inNewFile(path, fixContext, (code, _, file) => {
    const style = fixContext.style()
    const head = newFile.head(
      (names, from) => importLine(names, from, isModule(file, fixContext), style),
      style.semicolon,
    )
    const imports = [writeTypeImport(runner, code, style), head].filter(Boolean)
    return `${imports.join('\n')}\n\n${code}`
  })
}

/** The keyword is taken from where the anchor has its own. */
function placeAfter(runner: ScriptRunner, anchor: Anchor, fixContext: FixContext): Destination {
  const { editor, statement } = anchor
  const known = calleeOf(anchor)
  const calleeFor = (keyword: string): string =>
    known.replace(ENDS_IN_KEYWORD, (written) => (LOWER_CASE_KEYWORD.test(written) ? keyword.toLowerCase() : keyword))

  const importsByKeyword = new Map<string, Edit[] | undefined>()
  const importKeyword = (keyword: string): Edit[] | undefined =>
    getOrAdd(importsByKeyword, keyword, () => {
      if (known.includes('.')) return []
      if (!IMPORTABLE_KEYWORD.test(known)) return undefined
      return importBeside(editor, known, calleeFor(keyword), statement.startIndex, fixContext)
    })

  const hasTableType = once(() => isShownIn(editor.source, useOf(['DataTable'])))
  const importType = (code: string): Edit[] => {
    const line = writeTypeImport(runner, code, editor.style)
    return line && !hasTableType() ? [addImport(editor, line, /^import_statement$/)] : []
  }

  return {
    ...after(anchor, (_, { step }, code) => [...(importKeyword(keywordOf(step.kind)) ?? []), ...importType(code)]),
    // A keyword is only a label to these runners, so one that cannot be imported gives way.
    callee: (keyword) => (importKeyword(keyword) ? calleeFor(keyword) : known),
  }
}

/** New definitions follow one that calls the runner directly, or else go into a new file. */
export function scriptDestination(runner: ScriptRunner): (input: DestinationInput) => Destination | undefined {
  return (input) => {
    const anchor = findAnchor(input, callsRunnerDirectly)
    return anchor ? placeAfter(runner, anchor, input.fixContext) : placeInNewFile(runner, input)
  }
}
