import type * as Babel from '@babel/parser'
import type { File } from '@babel/types'
import { messageOf } from '../../util/errors.js'
import { loadLibrary } from '../../util/libraries.js'

const PROPOSALS: Babel.ParserPlugin[] = [
  'decoratorAutoAccessors',
  'exportDefaultFrom',
  'deprecatedImportAssert',
  'deferredImportEvaluation',
  'sourcePhaseImports',
]

/** The quickest that may do comes first. */
function dialectsFor(path: string, text: string): Babel.ParserPlugin[][] {
  const isTyped = /\.[cm]?tsx?$/.test(path)
  const base: Babel.ParserPlugin[] = path.endsWith('ts') ? ['typescript'] : [isTyped ? 'typescript' : 'flow', 'jsx']
  return [
    ...(isTyped || text.includes('@flow') ? [] : [[]]),
    [...base, 'decorators', ...PROPOSALS],
    [...base, 'decorators-legacy', ...PROPOSALS],
  ]
}

function parseAs(text: string, plugins: Babel.ParserPlugin[]): File {
  const file = loadLibrary<typeof Babel>('@babel/parser').parse(text, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    attachComment: false,
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    plugins,
  })
  // The other errors that Babel can recover from depend on settings that are not known here, so they do not count.
  const certain = file.errors?.find((error) =>
    /^(MissingSemicolon|Unexpected(Token)?|Unterminated\w+)$/.test(error.reasonCode),
  )
  if (certain) throw certain
  return file
}

/** Undefined where the file nests too deeply. */
export function parseScript(text: string, path: string): File | { offset: number; message: string } | undefined {
  let failure = { offset: -1, message: '' }
  for (const plugins of dialectsFor(path, text)) {
    try {
      return parseAs(text, plugins)
    } catch (error) {
      const offset = (error as { pos?: number }).pos
      if (offset === undefined) return undefined
      // The dialect that gets furthest is the one that was meant.
      if (offset >= failure.offset)
        failure = { offset, message: `${messageOf(error).replace(/\.? \(\d+:\d+\)$/, '')}.` }
    }
  }
  return { ...failure, offset: Math.min(failure.offset, text.trimEnd().length) }
}

export function spanOf({ start, end }: { start?: number | null; end?: number | null }): { start: number; end: number } {
  return { start: start ?? 0, end: end ?? 0 }
}
