import type { Editor } from '../../../../editing/editor.js'
import { argumentsOf, blockOf, callbackAt, callsAt, literalsIn, statementAt } from '../../../../editing/nodes.js'
import type { CodeStyle } from '../../../../editing/style.js'
import type { Titled } from '../../../../model/feature.js'
import type { PlannedCase, RepairOf } from '../../../../model/repair.js'
import type { TestHeading } from '../../../../model/test.js'
import { quoteString } from '../../../../syntax/strings.js'
import { type Node, partsOf, spanOf } from '../../../../syntax/tree-sitter.js'
import { groupBy, unique } from '../../../../util/collections.js'
import { descriptionComment, retagged, tagComment } from '../../codegen/comments.js'
import type { FixContext, Repairs } from '../../codegen/fix-context.js'
import { mirrorRepairs, type Retagged, scaffoldBody, type Written } from '../../codegen/mirror.js'
import { nearestFile, newPath, stemOf } from '../../codegen/paths.js'
import { importOf, isShownIn, type Sign } from '../signs.js'
import { callIn } from '../syntax-tree.js'
import { findIdiom, type Idiom } from './idiom.js'
import { importBeside } from './imports.js'
import { callWithBlock, importLine, isModule, throwTodo } from './names.js'

/** Only these may stand between the start of a statement and its call. */
const BEFORE_CALL = /^((await|void|return)\s+)?$/

function writeCall(
  callee: string,
  head: string,
  { title, tags }: Pick<Titled, 'title' | 'tags'>,
  body: string,
  style: CodeStyle,
  prefix: string,
): string {
  const call = callWithBlock(`${callee}(${quoteString(title, style.quote)}, ${head}`, body, style)
  return [...tagComment(tags, prefix), call].join('\n')
}

function writeTests(cases: PlannedCase[], { test, head }: Idiom, style: CodeStyle, prefix: string): string {
  return cases
    .map((planned) => writeCall(test, head, planned, scaffoldBody(planned, prefix, throwTodo(style)), style, prefix))
    .join('\n\n')
}

function findTagOption({ source }: Editor, { range }: TestHeading): Node | undefined {
  return callsAt(source, range)
    .flatMap(argumentsOf)
    .flatMap((arg) => (arg.type === 'object' ? partsOf(arg) : []))
    .find((pair) => /^['"]?tags?['"]?$/.test(pair.childForFieldName('key')?.text ?? ''))
}

/** Rewrites a `tag` or `tags` option, if it holds nothing but literals. */
function retagOption(editor: Editor, repair: RepairOf<'tags'>): Retagged {
  const option = findTagOption(editor, repair.heading)
  const value = option?.childForFieldName('value')
  if (!option || !value) return { edits: [], rest: repair }

  const isList = value.type === 'array'
  const literals = literalsIn(value)
  if (literals.length !== (isList ? partsOf(value).length : 1)) return { edits: [], rest: repair }

  // Where no tag shows the custom, `tag` is written with an `@` and `tags` without.
  const [first] = literals
  const hasSign = first ? first.value.startsWith('@') : !option.text.startsWith('tags')
  const quote = first ? editor.text.charAt(first.start) : editor.style.quote

  const written = literals.map((literal) => literal.value.replace(/^@/, ''))
  const items = retagged(written, repair).map((tag) => quoteString(hasSign ? `@${tag}` : tag, quote))
  const text = isList || items.length !== 1 ? `[${items.join(', ')}]` : items.join()
  return { edits: [editor.replace(spanOf(value), text)], rest: { ...repair, add: [] } }
}

/** A call inside another statement has no line of its own to put anything above or beside. */
function locate({ source }: Editor, { range }: TestHeading): Written | undefined {
  const node = statementAt(source, range)
  if (!node || !BEFORE_CALL.test(source.text.slice(node.startIndex, source.offsetAt(range)))) return undefined
  return { node, body: blockOf(callbackAt(source, range)) }
}

/** Looks for a call of a test function, with or without modifiers. */
function callOfTest({ test }: Idiom): Sign {
  const callee = test.replace(/^await /, '')
  return {
    hint: new RegExp(`\\b${callee}[.(]`),
    isShownBy: (node) => `${callIn(node)?.callee}.`.startsWith(`${callee}.`),
  }
}

function writeFile(
  usual: Idiom,
  path: string,
  { feature, cases }: RepairOf<'add-test'>,
  fixContext: FixContext,
): string {
  const { prefix, testFiles } = fixContext
  const style = fixContext.style()
  const like = nearestFile(testFiles, feature)
  const model = like === undefined ? undefined : fixContext.open(like)?.source

  // A subtest needs the context of its parent, which a new file does not have.
  const seen = findIdiom(model, usual)
  const idiom = seen.test.includes('.') ? { ...seen, test: usual.test } : seen

  const writeGroup = (heading: Titled, inside: string[]): string => {
    const body = [descriptionComment(heading.description).join('\n'), ...inside].filter(Boolean).join('\n\n')
    return writeCall(idiom.group, idiom.head.replace('async ', ''), heading, body, style, prefix)
  }
  const parts = [...groupBy(cases, ({ rule }) => rule)].map(([rule, ownCases]) => {
    const tests = writeTests(ownCases, idiom, style, prefix)
    return rule ? writeGroup({ ...rule, title: `${rule.keyword}: ${rule.title}` }, [tests]) : tests
  })

  const { optionallyFrom, isAlwaysModule } = usual
  const importsGlobals = optionallyFrom && model && isShownIn(model, importOf([optionallyFrom]))
  const from = importsGlobals ? optionallyFrom : usual.from
  const names = unique([idiom.group.replace(/\..*/, ''), idiom.test])
  const imports = from ? [importLine(names, from, isAlwaysModule || isModule(path, fixContext), style)] : []
  return [...imports, writeGroup(feature, parts)].join('\n\n')
}

export function scriptMirrorRepairs(usual: Idiom): Repairs {
  return mirrorRepairs({
    todo: throwTodo,
    retag: (editor, _, repair) => retagOption(editor, repair),
    locate,
    cases(editor, cases, like, fixContext) {
      const { source, style, text } = editor
      const ofFile = findIdiom(source, usual)
      const idiom = like ? findIdiom(source, ofFile, editor.lineStart(source.offsetAt(like.range))) : ofFile

      const isInUse = isShownIn(source, callOfTest(idiom))
      const imports = isInUse ? [] : importBeside(editor, idiom.group, idiom.test, text.length, fixContext)
      return { code: writeTests(cases, idiom, style, fixContext.prefix), imports: imports ?? [] }
    },
    path(feature, fixContext) {
      const like = nearestFile(fixContext.testFiles, feature)
      return newPath(fixContext, feature, { stem: stemOf(feature), like, usual: usual.usual })
    },
    file: (path, repair, fixContext) => writeFile(usual, path, repair, fixContext),
  })
}
