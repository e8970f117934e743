import type { Range } from '../../model/range.js'
import type { TestCase, TestHeading } from '../../model/test.js'
import type { Comment, SourceFile } from '../../syntax/source-file.js'
import type { ClassSyntax, Member } from '../../syntax/syntax.js'
import { normalizeWhitespace } from '../../util/text.js'
import { blockText, descriptionIn, isDescription, prefixed, stepsIn, tagsIn } from './step-comments.js'

/** For frameworks in which a class mirrors a feature and its methods mirror scenarios. */

export interface WrittenTitle {
  title: string
  range: Range
  comment: Comment
}

export function nameOf({ key }: Member): string {
  return key.kind === 'literal' ? String(key.value) : ''
}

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

/** The first paragraph of the doc comment above a declaration. */
export function docTitle(file: SourceFile, offset: number): WrittenTitle | undefined {
  const comment = file.commentsAbove(offset).findLast(({ block }) => block)
  const title = comment?.text.startsWith('*')
    ? normalizeWhitespace(blockText(comment).split(/\n\s*\n|(?:^|\n)\s*(?:@\w|<p>)/)[0] ?? '')
    : ''
  return comment && title
    ? { title, range: file.rangeAt(comment.start + 2 + comment.text.search(/[^\s*]/)), comment }
    : undefined
}

/** The first block comment in a class that is neither inside a member nor a title. */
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
  return {
    description: blockText(found),
    descriptionIsLoose:
      documentsMember ||
      next !== members[0] ||
      /^@implementation[^\n{]*\s*\{[^}]*$/.test(file.text.slice(body.start, found.start)),
  }
}

export function methodBody(
  file: SourceFile,
  { value }: Member,
  prefix: string,
): Pick<TestCase, 'description' | 'descriptionIsLoose' | 'steps' | 'unfinished'> {
  if (value.kind !== 'function' || !value.body) return { description: '' }
  return { ...descriptionIn(file, value, prefix), ...stepsIn(file, value.body, prefix) }
}
