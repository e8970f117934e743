import { type Editor, newFile } from '../../../editing/editor.js'
import { isBlock, rewordArgument } from '../../../editing/nodes.js'
import type { CodeStyle } from '../../../editing/style.js'
import type { Edit } from '../../../model/edit.js'
import type { Feature } from '../../../model/feature.js'
import type { PlannedCase, RepairOf } from '../../../model/repair.js'
import type { TestCase, TestHeading } from '../../../model/test.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import { type Node, partsOf, spanOf } from '../../../syntax/tree-sitter.js'
import { toList } from '../../../util/collections.js'
import { prefixed } from '../step-comments.js'
import { commentAt, descriptionComment, fitsComment, redescribe, retagComment, reword } from './comments.js'
import type { FixContext, Repairs } from './fix-context.js'

/** A test or a group in its file. */
export interface Written {
  /** Its statement or declaration. */
  node: Node
  body?: Node
}

/** The edits of the tags that are written as code, and what is left for the comment to do. */
export interface Retagged {
  edits: Edit[]
  rest: RepairOf<'tags'>
}

/** What differs between the languages of mirror tests. */
export interface MirrorSyntax {
  locate(editor: Editor, heading: TestHeading): Written | undefined
  /** Writes a statement that fails, and holds the marker. */
  todo(style: CodeStyle, file: SourceFile): string
  /** Edits the tags that are written as code. */
  retag?(editor: Editor, written: Written, repair: RepairOf<'tags'>): Retagged
  /** `like` is another test of the same file. */
  cases(
    editor: Editor,
    cases: PlannedCase[],
    like: TestCase | undefined,
    fixContext: FixContext,
  ): { code: string; imports: Edit[] }
  path(feature: Feature, fixContext: FixContext): string | undefined
  file(path: string, repair: RepairOf<'add-test'>, fixContext: FixContext): string
  /** These two add code to a body without braces. */
  atStart?(editor: Editor, written: Written, code: string): Edit | undefined
  atEnd?(editor: Editor, written: Written, code: string): Edit
}

/** Writes the body of a new test: its description, and a failing statement under each step. */
export function scaffoldBody({ description, steps }: PlannedCase, prefix: string, todo: string): string {
  const lines = steps.flatMap((step) => [`// ${prefix} ${step}`, todo])
  return [...descriptionComment(description), ...(lines.length > 0 ? lines : [todo])].join('\n')
}

/** A keyword before the title, and Playwright's tags after it, stay. */
function keepingAffixes(written: string, title: string): string {
  const [keyword = ''] = /^(Feature|Rule|Scenario( Outline| Template)?|Example): */.exec(written) ?? []
  const [tags = ''] = /( @\S+)+$/.exec(written) ?? []
  return `${title.startsWith(keyword) ? '' : keyword}${title}${/ @\S+$/.test(title) ? '' : tags}`
}

function canWrite(
  file: string,
  feature: Pick<Feature, 'description' | 'title'> | undefined,
  cases: PlannedCase[],
): boolean {
  const texts = [...toList(feature), ...cases].flatMap(({ title, description }) => [title, description])
  return [...texts, ...cases.flatMap(({ steps }) => steps)].every((text) => fitsComment(text, file))
}

/** Gives the offset above the comments that belong to a test. A block comment there may describe its group. */
function topOf(editor: Editor, { node }: Written, { range }: TestHeading): number {
  const title = commentAt(editor, editor.source.offsetAt(range))
  const comments = editor.source.commentsAbove(node.startIndex)
  const first = comments.findLastIndex((comment) => comment.block && comment !== title) + 1
  return comments[first]?.start ?? node.startIndex
}

function addStep(
  editor: Editor,
  { body }: Written,
  { testCase, after, text }: RepairOf<'add-step'>,
  lines: string,
): Edit | undefined {
  const { source } = editor
  const steps = testCase.steps ?? []
  if (!body || !fitsComment(text, source.path) || steps.some(({ range }) => range.file !== source.path))
    return undefined

  const offsets = steps.map(({ range }) => source.offsetAt(range))
  const spacing = offsets.slice(1).some((offset) => editor.hasBlankAbove(offset)) ? '\n' : ''
  const blockAround = (offset: number | undefined): Node | undefined => {
    const parent = offset === undefined ? undefined : source.nodesAt(offset)[1]
    return isBlock(parent) ? parent : undefined
  }

  const next = offsets[after ? steps.indexOf(after) + 1 : 0]
  if (next !== undefined) return blockAround(next) && editor.above(next, lines, spacing)

  // Code after a return would never run, and so never fail. Java does not even compile it after a throw.
  const ends = source.path.endsWith('.java') ? /^(return|throw)_statement$/ : /^return_statement$/
  const open = [body, blockAround(offsets.at(-1))].find(
    (block) => block && !ends.test(partsOf(block).at(-1)?.type ?? ''),
  )
  return open && editor.atEndOf(spanOf(open), lines, spacing)
}

export function mirrorRepairs(syntax: MirrorSyntax): Repairs {
  function inTest<T>(
    heading: TestHeading,
    fixContext: FixContext,
    edit: (editor: Editor, written: Written) => T,
  ): T | undefined {
    const editor = fixContext.open(heading.range.file)
    const written = editor && syntax.locate(editor, heading)
    return editor && written && edit(editor, written)
  }

  return {
    title: ({ heading, title }, fixContext) =>
      inTest(heading, fixContext, (editor, { node }) => {
        if (typeof heading.title !== 'string') return undefined

        const comment = commentAt(editor, editor.source.offsetAt(heading.range))
        const wanted = keepingAffixes(heading.title, title)
        if (comment) return reword(editor, comment, heading.title, wanted)
        if (!heading.titleIsName) return rewordArgument(editor, heading.range, heading.title, wanted)

        // Other code may use the name, so a comment gives the title.
        return fitsComment(title, heading.range.file)
          ? editor.above(node.startIndex, `// ${fixContext.prefix} ${title}`)
          : undefined
      }),

    tags: (repair, fixContext) =>
      inTest(repair.heading, fixContext, (editor, written) => {
        const { edits, rest } = syntax.retag?.(editor, written, repair) ?? { edits: [], rest: repair }

        const { startIndex } = written.node
        const title = commentAt(editor, editor.source.offsetAt(repair.heading.range))
        const top = title && prefixed(title, fixContext.prefix) ? title.start : startIndex
        const declaration = Math.max(startIndex, title ? 0 : editor.source.offsetAt(repair.heading.range))
        const isCall = written.node.type === 'expression_statement'
        return [...edits, ...retagComment(editor, isCall ? declaration : startIndex, top, rest, fixContext.prefix)]
      }),

    description: (repair, fixContext) =>
      inTest(repair.heading, fixContext, (editor, written) => {
        const { body, node } = written
        const insert = (code: string): Edit =>
          syntax.atStart?.(editor, written, code) ?? editor.atStartOf(spanOf(body ?? node), code)
        return body || syntax.atStart ? redescribe(editor, spanOf(body ?? node), repair, insert) : undefined
      }),

    'step-comment'({ step, text }, fixContext) {
      const editor = fixContext.open(step.range.file)
      const comment = editor && commentAt(editor, editor.source.offsetAt(step.range))
      return editor && comment && reword(editor, comment, step.text, text)
    },

    'add-step': (repair, fixContext) =>
      inTest(repair.testCase, fixContext, (editor, written) =>
        addStep(
          editor,
          written,
          repair,
          `// ${fixContext.prefix} ${repair.text}\n${syntax.todo(editor.style, editor.source)}`,
        ),
      ),

    'add-cases'({ cases, parent, neighbour, before }, fixContext) {
      const editor = fixContext.open(parent.range.file)
      if (!editor || !canWrite(parent.range.file, undefined, cases)) return undefined

      const { root } = editor.source
      const written = parent.anonymous ? { node: root, body: root } : syntax.locate(editor, parent)
      if (!written || !(written.body ?? syntax.atEnd)) return undefined

      const like = neighbour?.range.file === parent.range.file ? neighbour : undefined
      const { code, imports } = syntax.cases(editor, cases, like, fixContext)

      const sibling = like && syntax.locate(editor, like)
      const holder = written.body ?? written.node
      // The neighbour may be inside a loop or a group, which the new test stays out of.
      const node =
        sibling && editor.source.nodesAt(sibling.node.startIndex).find(({ parent: outer }) => outer?.equals(holder))
      if (node && like)
        return [
          ...imports,
          before ? editor.above(topOf(editor, { node }, like), code, '\n') : editor.below(spanOf(node), code, '\n'),
        ]

      if (parent.anonymous) return [...imports, editor.atEndOfFile(code, '\n')]
      const edit =
        syntax.atEnd?.(editor, written, code) ?? (written.body && editor.atEndOf(spanOf(written.body), code, '\n'))
      return edit && [...imports, edit]
    },

    'add-test'(repair, fixContext) {
      const path = repair.file ?? syntax.path(repair.feature, fixContext)
      if (path === undefined || !canWrite(path, repair.feature, repair.cases)) return undefined

      const code = syntax.file(path, repair, fixContext)
      if (!fixContext.workspace.kindOf(path)) return newFile(path, code, fixContext.style())

      // A file that exists is filled only if it is empty.
      const editor = fixContext.open(path)
      return editor?.text.trim() === '' ? editor.atEndOfFile(code) : undefined
    },
  }
}
