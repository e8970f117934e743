import type { Range } from '../../model/range.js'
import type { TestCase, TestHeading } from '../../model/test.js'
import type { Comment, SourceFile } from '../../syntax/source-file.js'
import type { ClassSyntax, Member } from '../../syntax/syntax.js'
import { normalizeWhitespace } from '../../util/text.js'
import { blockText, descriptionIn, isDescription, prefixed, stepsIn, tagsIn } from './step-comments.js'

// These serve the frameworks in which a class mirrors a feature, and its methods mirror scenarios.

export interface WrittenTitle {
  title: string
  range: Range
  comment: Comment
}

/** A blank line, a block tag or `<p>` ends the first paragraph of a doc comment. */
const PARAGRAPH_END = /\n\s*\n|(?:^|\n)\s*(?:@\w|<p>)/

/** The braces after the name of an Objective-C class hold its variables. */
const OPEN_VARIABLES = /^@implementation[^\n{]*\s*\{[^}]*$/

export function nameOf({ key }: Member): string {
  return key.kind === 'literal' ? String(key.value) : ''
}

/** Reads the tags and the title from the prefixed comments above a declaration. */
export function prefixedAbove(
  file: SourceFile,
  offset: number,
  prefix: string,
): { tags: string[]; title?: WrittenTitle } {
  const comments = file.commentsAbove(offset).flatMap((comment) => {
    const title = prefixed(comment, prefix)
    return title === undefined ? [] : [{ title, range: file.rangeOf(comment), comment }]
  })

  const tags = comments.findLast(({ title }) => title.startsWith('@'))
  return { tags: tagsIn(tags?.title ?? ''), title: comments.findLast(({ title }) => !title.startsWith('@')) }
}

/** The title has lost its line breaks and margins, so its end is found word by word. */
function locateTitle(file: SourceFile, comment: Comment, title: string): Range {
  const textStart = comment.start + '/*'.length
  const first = comment.text.search(/[^\s*]/)

  let last = first
  for (const word of title.split(' ')) {
    const found = comment.text.indexOf(word, last)
    if (found >= 0) last = found + word.length
  }
  return file.rangeOf({ start: textStart + first, end: textStart + last })
}

/** Takes the first paragraph of the doc comment above a declaration as its title. */
export function docTitle(file: SourceFile, offset: number): WrittenTitle | undefined {
  const comment = file.commentsAbove(offset).findLast(({ block }) => block)
  if (!comment?.text.startsWith('*')) return undefined

  const title = normalizeWhitespace(blockText(comment).split(PARAGRAPH_END)[0] ?? '')
  return title ? { title, range: locateTitle(file, comment, title), comment } : undefined
}

/** Takes the first block comment in a class that is neither inside a member nor a title as its description. */
export function classDescription(
  file: SourceFile,
  { body, members }: ClassSyntax,
  titles: Set<Comment | undefined>,
): Pick<TestHeading, 'description' | 'descriptionIsLoose'> {
  const isInMember = ({ start }: Comment): boolean =>
    members.some((member) => member.start <= start && start < member.end)
  const found = file
    .commentsIn(body)
    .find((comment) => isDescription(comment) && !titles.has(comment) && !isInMember(comment))
  if (!found) return { description: '' }

  const next = members.find(({ start }) => start > found.start)
  const documentsMember = next !== undefined && file.commentsAbove(next.start).at(-1) === found
  const followsMember = next !== members[0]
  const isAmongVariables = OPEN_VARIABLES.test(file.text.slice(body.start, found.start))
  return { description: blockText(found), descriptionIsLoose: documentsMember || followsMember || isAmongVariables }
}

export function methodBody(
  file: SourceFile,
  { value }: Member,
  prefix: string,
): Pick<TestCase, 'description' | 'descriptionIsLoose' | 'steps' | 'unfinished'> {
  if (value.kind !== 'function' || !value.body) return { description: '' }
  return { ...descriptionIn(file, value, prefix), ...stepsIn(file, value.body, prefix) }
}
