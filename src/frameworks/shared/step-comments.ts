import { TODO_MARKER } from '../../model/repair.js'
import type { TestCase, TestHeading, TestStep } from '../../model/test.js'
import type { Language } from '../../syntax/language.js'
import { type Comment, SourceFile } from '../../syntax/source-file.js'
import type { FunctionSyntax, Span } from '../../syntax/syntax.js'
import { dedent, escapeRegex } from '../../util/text.js'
import type { Project } from '../framework.js'

export const DEFAULT_PREFIX = '###'

/** Comments for tools describe no feature. */
const DIRECTIVE =
  /^[\s*]*(eslint|jshint|jslint|globals? |istanbul |[cv]8 |prettier-|biome-|tslint:|spec-sync-ignore|@ts-|@(type|satisfies) |[#@]__PURE__)/

/** Brackets and separators alone do nothing. */
const CODE = /[^\s{}()[\];,]/

function stepCommentPattern(prefix: string): string {
  return `//\\s*${escapeRegex(prefix)}[ \\t]*[\\p{L}*]`
}

/** Searches the text alone, so it only decides which files are worth parsing. */
export function mentionsStepComments(text: string, prefix: string): boolean {
  return new RegExp(stepCommentPattern(prefix), 'u').test(text)
}

/** A file that cannot be parsed is taken at its text, so that it joins its suite and is reported there. */
export function hasStepComments({ workspace, sources, prefix }: Project, file: string, languages: Language[]): boolean {
  if (!mentionsStepComments(workspace.textOf(file), prefix)) return false

  const source = sources.get(file, languages)
  if (!(source instanceof SourceFile) || source.error || source.unclearAt) return true

  const stepComment = new RegExp(`^${stepCommentPattern(prefix)}`, 'u')
  return source.comments().some((comment) => stepComment.test(source.slice(comment)))
}

/** Gives what follows the prefix. A row of the prefix's own characters is a ruler, not a step. */
export function prefixed(comment: Comment, prefix: string): string | undefined {
  const text = comment.text.trim()
  if (comment.block || !text.startsWith(prefix)) return undefined

  const rest = text.slice(prefix.length)
  const isRuler = !/[\p{L}\d]/u.test(rest) || rest.startsWith(prefix.at(-1) ?? ' ')
  return isRuler ? undefined : rest.trim()
}

function isStepComment(comment: Comment, prefix: string): boolean {
  return prefixed(comment, prefix)?.startsWith('@') === false
}

export function tagsIn(text: string): string[] {
  if (!text.includes('@')) return []
  return Array.from(text.matchAll(/(?:^|\s)@(\S+)/g), ([, tag = '']) => tag)
}

export function tagsAbove(file: SourceFile, offset: number, prefix: string): string[] {
  const texts = file.commentsAbove(offset).flatMap((comment) => prefixed(comment, prefix) ?? [])
  return tagsIn(texts.at(-1) ?? '')
}

/** Gives the text of a block comment, without its margin of stars and its indentation. */
export function blockText(comment: Comment): string {
  // A comment cannot hold its own closing delimiter in any other way.
  const lines = comment.text.replaceAll('*\\/', '*/').split('\n')
  const hasMargin = lines.length > 1 && lines.slice(1).every((line) => /^\s*(\*|$)/.test(line))
  const isStarred = comment.text.startsWith('*') || hasMargin
  const [first = '', ...rest] = isStarred ? lines.map((line) => line.replace(/^\s*\*/, '')) : lines

  // Text that starts on the line of the delimiter has no indentation to share with the rest.
  const below = dedent(rest.join('\n'))
  return first.trim() ? dedent(`${first.trim()}\n${below}`) : below
}

export function isDescription(comment: Comment): boolean {
  return comment.block && !DIRECTIVE.test(comment.text) && !comment.text.includes(TODO_MARKER)
}

/** Says whether a doc comment stands right above one of the statements. */
function documentsCode(file: SourceFile, comment: Comment, statements: Span[]): boolean {
  const followsDirectly = ({ start }: Span): boolean =>
    start >= comment.end && /^[ \t]*\n?[ \t]*$/.test(file.text.slice(comment.end, start))
  return comment.text.startsWith('*') && statements.some(followsDirectly)
}

/** Takes the first block comment directly in a body as its description. */
export function descriptionIn(
  file: SourceFile,
  syntax: FunctionSyntax,
  prefix: string,
): Pick<TestHeading, 'description' | 'descriptionIsLoose'> {
  const comments = syntax.body ? file.commentsIn(syntax.body) : []
  if (!comments.some(isDescription)) return { description: '' }

  const statements = syntax.statementSpans()
  const isNested = (comment: Comment): boolean =>
    statements.some(({ start, end }) => start < comment.start && comment.end <= end)
  const found = comments.find((comment) => isDescription(comment) && !isNested(comment))
  if (!found) return { description: '' }

  const code = statements.filter((span) => !/^['"]use strict/.test(file.slice(span)))
  const steps = comments.filter((comment) => isStepComment(comment, prefix))
  const comesLate = [...code, ...steps].some(({ start }) => start < found.start)
  return { description: blockText(found), descriptionIsLoose: documentsCode(file, found, code) || comesLate }
}

export function stepsIn(file: SourceFile, body: Span, prefix: string): Pick<TestCase, 'steps' | 'unfinished'> {
  const steps: TestStep[] = []
  const comments = file.commentsIn(body)
  for (const [index, comment] of comments.entries()) {
    const text = prefixed(comment, prefix)
    if (text !== undefined && !text.startsWith('@')) steps.push({ range: file.rangeOf(comment), text, body: 'nothing' })

    const step = steps.at(-1)
    if (!step || step.body === 'todo') continue

    // A scaffold's marker counts in code and in a plain comment alike.
    const code = file.text.slice(comment.end, comments[index + 1]?.start ?? body.end)
    if (code.includes(TODO_MARKER) || (text === undefined && comment.text.includes(TODO_MARKER))) step.body = 'todo'
    else if (CODE.test(code)) step.body = 'code'
  }

  const unfinished = steps.every((step) => step.body !== 'todo') && file.slice(body).includes(TODO_MARKER)
  return { steps, unfinished }
}
