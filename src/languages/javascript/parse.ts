import type * as Babel from '@babel/parser'
import type { File } from '@babel/types'
import { isStackOverflow } from '../../syntax/overflow.js'
import type { Span } from '../../syntax/syntax.js'
import { loadLibrary } from '../../util/libraries.js'

const PROPOSALS: Babel.ParserPlugin[] = [
  'decoratorAutoAccessors',
  'exportDefaultFrom',
  'deprecatedImportAssert',
  'deferredImportEvaluation',
  'sourcePhaseImports',
]

/** Babel can recover from other errors too, but they depend on settings that are not known here, so they do not count. */
const CERTAIN_ERROR = /^(MissingSemicolon|Unexpected(Token)?|Unterminated\w+|AwaitNotInAsyncContext)$/

export interface ScriptError {
  offset: number
  message: string
}

/** Lists the sets of plugins that may parse a file, quickest first. */
function listPluginSets(path: string, text: string): Babel.ParserPlugin[][] {
  const isTypeScript = /\.[cm]?tsx?$/.test(path)
  const types: Babel.ParserPlugin = isTypeScript ? 'typescript' : 'flow'
  // In a `.ts` file, `<T>value` is a cast and not an element.
  const base: Babel.ParserPlugin[] = path.endsWith('ts') ? ['typescript'] : [types, 'jsx']

  const extended: Babel.ParserPlugin[][] = [
    [...base, 'decorators', ...PROPOSALS],
    [...base, 'decorators-legacy', ...PROPOSALS],
  ]
  return isTypeScript || text.includes('@flow') ? extended : [[], ...extended]
}

/** Babel marks its own objections with a position. Any other exception says nothing about the file. */
function isParseError(error: unknown): error is Babel.ParseError {
  return error instanceof SyntaxError && 'reasonCode' in error && 'pos' in error
}

function describeParseError({ pos, message }: Babel.ParseError): ScriptError {
  return { offset: pos, message: `${message.replace(/\.? \(\d+:\d+\)$/, '')}.` }
}

/** Gives undefined where the stack runs out. */
function parseWith(text: string, plugins: Babel.ParserPlugin[]): File | ScriptError | undefined {
  const { parse } = loadLibrary<typeof Babel>('@babel/parser')
  try {
    const file = parse(text, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      plugins,
    })
    const certain = file.errors?.find(({ reasonCode }) => CERTAIN_ERROR.test(reasonCode))
    return certain ? describeParseError(certain) : file
  } catch (error) {
    if (isParseError(error)) return describeParseError(error)
    if (isStackOverflow(error)) return undefined
    throw error
  }
}

/** Parses JavaScript or TypeScript. Gives undefined where the file nests too deeply. */
export function parseScript(text: string, path: string): File | ScriptError | undefined {
  let furthest: ScriptError = { offset: -1, message: '' }

  for (const plugins of listPluginSets(path, text)) {
    const result = parseWith(text, plugins)
    if (!result || !('offset' in result)) return result
    // The plugins that get furthest are those that the author meant.
    if (result.offset >= furthest.offset) furthest = result
  }

  return { ...furthest, offset: Math.min(furthest.offset, text.trimEnd().length) }
}

export function spanOf({ start, end }: { start?: number | null; end?: number | null }): Span {
  return { start: start ?? 0, end: end ?? 0 }
}
