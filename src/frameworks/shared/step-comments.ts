import { TODO_MARKER } from '../../model/repair.js'
import type { TestCase, TestHeading, TestStep } from '../../model/test.js'
import type { Comment, SourceFile } from '../../syntax/source-file.js'
import type { FunctionSyntax, Span } from '../../syntax/syntax.js'
import { dedent, escapeRegex } from '../../util/text.js'

export const DEFAULT_PREFIX = '###'

/** Comments for tools, which describe no feature. */
const DIRECTIVE =
  /^[\s*]*(eslint|jshint|jslint|globals? |istanbul |[cv]8 |prettier-|biome-|tslint:|spec-sync-ignore|@ts-|@(type|satisfies) |[#@]__PURE__)/

export function mentionsStepComments(text: string, prefix: string): boolean {
  return new RegExp(`//\\s*${escapeRegex(prefix)}[ \\t]*[\\p{L}*]`, 'u').test(text)
}

/** What follows the prefix. A row of the prefix's own characters is a ruler, not a step. */
export function prefixed(comment: Comment, prefix: string): string | undefined {
  const text = comment.text.trim()
  if (comment.block || !text.startsWith(prefix)) return undefined
  const rest = text.slice(prefix.length)
  return /[\p{L}\d]/u.test(rest) && !rest.startsWith(prefix.at(-1) ?? ' ') ? rest.trim() : undefined
}

export function tagsIn(text: string): string[] {
  if (!text.includes('@')) return []
  return Array.from(text.matchAll(/(?:^|\s)@(\S+)/g), (match) => match[1] as string)
}

export function tagsAbove(file: SourceFile, offset: number, prefix: string): string[] {
  const texts = file.commentsAbove(offset).flatMap((comment) => prefixed(comment, prefix) ?? [])
  return tagsIn(texts.at(-1) ?? '')
}

export function blockText(comment: Comment): string {
  // A comment cannot hold its own closing delimiter in any other way.
  const lines = comment.text.replaceAll('*\\/', '*/').split('\n')
  const starred =
    comment.text.startsWith('*') || (lines.length > 1 && lines.slice(1).every((line) => /^\s*(\*|$)/.test(line)))
  const [first = '', ...rest] = starred ? lines.map((line) => line.replace(/^\s*\*/, '')) : lines
  // Text that starts on the line of the delimiter has no indentation to share with the rest.
  return first.trim() ? dedent(`${first.trim()}\n${dedent(rest.join('\n'))}`) : dedent(rest.join('\n'))
}

export function isDescription(comment: Comment): boolean {
  return comment.block && !DIRECTIVE.test(comment.text) && !comment.text.includes(TODO_MARKER)
}

/** The first block comment directly in a body. */
export function descriptionIn(
  file: SourceFile,
  body: FunctionSyntax,
  prefix: string,
): Pick<TestHeading, 'description' | 'descriptionIsLoose'> {
  const comments = body.body ? file.commentsIn(body.body) : []
  if (!comments.some(isDescription)) return { description: '' }
  const statements = body.statementSpans()
  const isNested = (comment: Comment): boolean =>
    statements.some(({ start, end }) => start < comment.start && comment.end <= end)
  const found = comments.find((comment) => isDescription(comment) && !isNested(comment))
  if (!found) return { description: '' }
  const code = statements.filter((span) => !/^['"]use strict/.test(file.slice(span)))
  const documentsCode =
    found.text.startsWith('*') &&
    code.some(({ start }) => start >= found.end && /^[ \t]*\n?[ \t]*$/.test(file.text.slice(found.end, start)))
  const before = [
    ...code,
    ...comments.filter((comment) => prefixed(comment, prefix) && !prefixed(comment, prefix)?.startsWith('@')),
  ]
  return {
    description: blockText(found),
    descriptionIsLoose: documentsCode || before.some((span) => span.start < found.start),
  }
}

export function stepsIn(file: SourceFile, body: Span, prefix: string): Pick<TestCase, 'steps' | 'unfinished'> {
  const steps: TestStep[] = []
  const comments = file.commentsIn(body)
  for (const [index, comment] of comments.entries()) {
    const text = prefixed(comment, prefix)
    if (text !== undefined && !text.startsWith('@')) steps.push({ range: file.rangeOf(comment), text, body: 'nothing' })
    const step = steps.at(-1)
    if (!step || step.body === 'todo') continue
    const code = file.text.slice(comment.end, comments[index + 1]?.start ?? body.end)
    if (code.includes(TODO_MARKER) || (text === undefined && comment.text.includes(TODO_MARKER))) step.body = 'todo'
    else if (/[^\s{}()[\];,]/.test(code)) step.body = 'code'
  }
  return { steps, unfinished: steps.every((step) => step.body !== 'todo') && file.slice(body).includes(TODO_MARKER) }
}
