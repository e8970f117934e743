import type { Editor } from '../../../editing/editor.js'
import type { Edit } from '../../../model/edit.js'
import type { RepairOf } from '../../../model/repair.js'
import type { Comment } from '../../../syntax/source-file.js'
import type { Span } from '../../../syntax/syntax.js'
import { dedent, escapeRegex, normalizeWhitespace, similarity } from '../../../util/text.js'
import { blockText, isDescription, prefixed, tagsIn } from '../step-comments.js'

// These edit the comments of mirror tests: steps, tags, titles and descriptions.

/** A comment that is this similar to the description was meant as one. */
const MIN_SIMILARITY = 0.5

/** Java decodes `\u` even in a comment, and C joins a line that ends in a backslash to the next. */
export function fitsComment(text: string, file: string): boolean {
  if (file.endsWith('.java')) return !/(?<!\\)(\\\\)*\\u/.test(text)
  return !/\.mm?$/.test(file) || !/\\$/m.test(text)
}

export function commentAt({ source }: Editor, offset: number): Comment | undefined {
  return source.comments().find(({ start, end }) => start <= offset && offset < end)
}

/** Changes the words of a comment, and leaves its marks and the space around them. */
export function reword(editor: Editor, comment: Comment, from: string, to: string): Edit | undefined {
  const space = comment.block ? '[\\s*]+' : '\\s+'
  const words = new RegExp(from.trim().split(/\s+/).map(escapeRegex).join(space), 'g')

  const written = editor.source.slice(comment)
  const found = comment.block ? words.exec(written) : [...written.matchAll(words)].at(-1)
  if (!found || !fitsComment(to, editor.source.path)) return undefined

  const start = comment.start + found.index
  return editor.replace({ start, end: start + found[0].length }, comment.block ? inBlockComment(to) : to)
}

function inBlockComment(text: string): string {
  return text.replaceAll('*/', '*\\/')
}

export function tagComment(tags: readonly string[], prefix: string): string[] {
  return tags.length > 0 ? [`// ${prefix} ${tags.map((tag) => `@${tag}`).join(' ')}`] : []
}

/** Tags that were in the feature's order stay so. */
export function retagged(
  written: string[],
  { add, remove, order }: Omit<RepairOf<'tags'>, 'heading' | 'kind'>,
): string[] {
  const rank = (tag: string): number => order.indexOf(tag) + 1 || order.length + 1
  const kept = written.filter((tag) => !remove.includes(tag))

  const isInOrder = kept.every((tag, index) => index === 0 || rank(kept[index - 1] as string) <= rank(tag))
  return isInOrder ? [...kept, ...add].sort((a, b) => rank(a) - rank(b)) : [...kept, ...add]
}

function tagCommentAbove(
  editor: Editor,
  offset: number,
  prefix: string,
): { comment: Comment; tags: string[] } | undefined {
  const comment = editor.source.commentsAbove(offset).findLast((above) => prefixed(above, prefix)?.startsWith('@'))
  return comment && { comment, tags: tagsIn(prefixed(comment, prefix) ?? '') }
}

/** `offset` is where the declaration starts, and `top` where a new comment goes. */
export function retagComment(
  editor: Editor,
  offset: number,
  top: number,
  repair: RepairOf<'tags'>,
  prefix: string,
): Edit[] {
  const { comment, tags = [] } = tagCommentAbove(editor, offset, prefix) ?? {}
  const wanted = retagged(tags, repair)
  if (!comment) return tagComment(wanted, prefix).map((line) => editor.above(top, line))
  if (wanted.length === 0) return [editor.remove(comment)]
  if (wanted.join() === tags.join()) return []

  const text = wanted.map((tag) => `@${tag}`).join(' ')
  const edit = reword(editor, comment, prefixed(comment, prefix) ?? '', text)
  return edit ? [edit] : []
}

/** How a block comment is laid out. */
interface BlockForm {
  opening: string
  /** What starts each line of its text; absent where the text stands between the delimiters on one line. */
  margin?: string
  closing: string
}

const STARRED: BlockForm = { opening: '/*', margin: ' * ', closing: ' */' }

function formOf(editor: Editor, comment: Comment): BlockForm {
  const base = editor.indentAt(comment.start)
  const [first = '', ...rest] = editor.source.slice(comment).split('\n')
  const opening = /^\/\*+/.exec(first)?.[0] ?? '/*'
  if (rest.length === 0) return { opening, closing: ' */' }

  const inside = rest.map((line) => (line.startsWith(base) ? line.slice(base.length) : line))
  const closing = /^\s*\*+\/$/.exec(inside.at(-1) ?? '')?.[0] ?? ' */'
  return { opening, margin: /^\s*(\* ?)?/.exec(inside.find((line) => /[^\s*/]/.test(line)) ?? ' * ')?.[0], closing }
}

/** Gives the lines of a comment. Stars are kept where the text has its own, which would otherwise be taken for the margin. */
function layOut(description: string, form: BlockForm): string[] {
  const lines = inBlockComment(description).split('\n')
  const hasStars = lines.some((line) => /^\s*\*/.test(line))
  if (form.margin === undefined && lines.length === 1) return [`${form.opening} ${lines[0]}${form.closing}`]

  const { opening, margin, closing } =
    form.margin === undefined || hasStars ? { ...STARRED, opening: form.opening } : form
  return [opening, ...lines.map((line) => `${margin}${line}`.trimEnd()), closing]
}

export function descriptionComment(description: string, form = STARRED): string[] {
  return description === '' ? [] : layOut(description, form)
}

/** A comment that may be about the code, or be code, is the person's own. */
function isWorthKeeping({ heading, description }: RepairOf<'description'>): boolean {
  const looksLikeCode = /[;{}]\s*$|=>|\w\(.*\)\s*$/m.test(heading.description)
  const isNear =
    similarity(normalizeWhitespace(heading.description), normalizeWhitespace(description)) >= MIN_SIMILARITY
  return !isNear && (looksLikeCode || heading.descriptionIsLoose === true)
}

/** `insert` puts lines at the start of the body. */
export function redescribe(
  editor: Editor,
  body: Span,
  repair: RepairOf<'description'>,
  insert: (code: string) => Edit,
): Edit | undefined {
  const { heading, description } = repair
  if (!fitsComment(description, editor.source.path)) return undefined

  const comment = editor.source
    .commentsIn(body)
    .find((found) => isDescription(found) && heading.description !== '' && blockText(found) === heading.description)
  if (comment && !isWorthKeeping(repair)) {
    const lines = descriptionComment(dedent(description), formOf(editor, comment))
    return lines.length > 0
      ? editor.replace(comment, lines.join(`\n${editor.indentAt(comment.start)}`).replace(/[ \t]+$/gm, ''))
      : editor.remove(comment)
  }
  if (description === '') return undefined

  // Another description in the file shows the form. A doc comment would be taken for a title.
  const model = editor.source
    .comments()
    .find((other) => isDescription(other) && editor.indentAt(other.start) !== '' && editor.startsLine(other.start))
  const form = model && { ...formOf(editor, model), ...(editor.source.path.endsWith('.java') && { opening: '/*' }) }
  return insert(descriptionComment(description, form).join('\n'))
}
