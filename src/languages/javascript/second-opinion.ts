import type * as Babel from '@babel/parser'
import { messageOf } from '../../model/errors.js'
import type { SecondOpinion } from '../language.js'
import { requireParser } from '../tree-sitter.js'

interface BabelNode {
  type: string
  start: number
  end: number
  importKind?: string
  exportKind?: string
  declare?: boolean
}

/** Syntax that has no effect when the code runs. It is where the grammars fall short. */
const TYPE_ONLY =
  /^(TS)?(TypeAnnotation|TypeParameter(Declaration|Instantiation)|TypeAlias(Declaration)?|InterfaceDeclaration|OpaqueType|Declare\w+)$/

function isTypeOnly(node: BabelNode): boolean {
  const kind = node.type.endsWith('Declaration') ? (node.importKind ?? node.exportKind) : undefined
  return TYPE_ONLY.test(node.type) || kind === 'type' || kind === 'typeof' || node.declare === true
}

function withoutTypes(text: string, program: object): string {
  const characters = text.split('')
  const blank = (start: number, end: number): void => {
    for (let at = start; at < end; at++) if (characters[at] !== '\n') characters[at] = ' '
  }
  const pending: unknown[] = [program]
  while (pending.length > 0) {
    const item = pending.pop()
    if (!item || typeof item !== 'object') continue
    const node = item as BabelNode & { expression?: BabelNode; source?: BabelNode; attributes?: unknown[] }
    if (typeof node.type === 'string' && isTypeOnly(node)) blank(node.start, node.end)
    else if (node.source && node.attributes?.length) blank(node.source.end, node.end)
    else if (/^TS(As|Satisfies)Expression$/.test(node.type) && node.expression) {
      const keyword = /\b(as|satisfies)\b/.exec(text.slice(node.expression.end, node.end))
      if (keyword) blank(node.expression.end + keyword.index, node.end)
      pending.push(node.expression)
    } else for (const [key, child] of Object.entries(item)) if (key !== 'loc') pending.push(child)
  }
  return characters.join('')
}

export function secondOpinion(text: string, path: string): SecondOpinion {
  const { parse } = requireParser<typeof Babel>('babel.cjs')
  const dialect: Babel.ParserPlugin[] = /\.[cm]?ts$/.test(path)
    ? ['typescript']
    : [path.endsWith('.tsx') ? 'typescript' : 'flow', 'jsx']
  try {
    // Errors that Babel can recover from depend on settings that are not known here, so they do not count.
    const { program, errors } = parse(text, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      plugins: [...dialect, 'decorators', 'decoratorAutoAccessors', 'exportDefaultFrom', 'deprecatedImportAssert'],
    })
    const certain = errors?.find((error) =>
      /^(MissingSemicolon|Unexpected(Token)?|Unterminated\w+)$/.test(error.reasonCode),
    )
    if (certain) throw certain
    return { broken: false, text: withoutTypes(text, program) }
  } catch (error) {
    const offset = (error as { pos?: number }).pos
    if (offset === undefined) return { broken: false, text }
    const message = `${messageOf(error).replace(/\.? \(\d+:\d+\)$/, '')}.`
    return { broken: true, offset: Math.min(offset, text.trimEnd().length), message }
  }
}
