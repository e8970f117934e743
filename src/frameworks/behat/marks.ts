import type { SourceFile } from '../../syntax/source-file.js'
import { calledName, type Member } from '../../syntax/syntax.js'

/** A tag of a method's docblock, or one of its attributes. */
export interface Mark {
  /** It is in lower case. */
  name: string
  /** It is absent where it is computed, or goes on in another line. */
  argument?: string
  /** It is set for an attribute. */
  offset?: number
}

const DOCBLOCK_TAG = /^[ \t*]*@(\w+)(?:[ \t]+(.*\S))?/gm

export function listMarks(file: SourceFile, method: Member): Mark[] {
  const docblock = file.commentsAbove(method.start).findLast(({ text, block }) => block && text.startsWith('*'))
  const tags = Array.from(docblock?.text.matchAll(DOCBLOCK_TAG) ?? [], ([, name = '', argument = '']) => ({
    name: name.toLowerCase(),
    argument: argument.endsWith('\\') ? undefined : argument,
  }))

  const attributes = method.decorators.flatMap((attribute): Mark[] => {
    if (attribute.kind !== 'call') return []

    const { callee, args, start } = attribute
    const [first = { kind: 'literal', value: '' }] = args
    const name = callee.kind === 'import' ? (callee.name ?? '') : calledName(callee)
    return [
      { name: name.toLowerCase(), argument: first.kind === 'literal' ? String(first.value) : undefined, offset: start },
    ]
  })
  return [...tags, ...attributes]
}
