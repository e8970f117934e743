import type { Editor } from '../../../../editing/editor.js'
import { argumentsOf, blockOf, callbackAt, callsAt, literalsIn, statementAt } from '../../../../editing/nodes.js'
import type { CodeStyle } from '../../../../editing/style.js'
import type { Titled } from '../../../../model/feature.js'
import type { PlannedCase } from '../../../../model/repair.js'
import { quoteString } from '../../../../syntax/strings.js'
import { partsOf, spanOf } from '../../../../syntax/tree-sitter.js'
import { groupBy } from '../../../../util/collections.js'
import { descriptionComment, retagged, tagComment } from '../../codegen/comments.js'
import type { Repairs } from '../../codegen/fix-context.js'
import { type MirrorSyntax, mirrorRepairs, scaffoldBody } from '../../codegen/mirror.js'
import { nearestFile, newPath, stemOf } from '../../codegen/paths.js'
import { callWithBlock, importBeside, importLine, isModule, throwTodo } from './names.js'

/** How a runner's tests are written where no other test shows it. */
export interface Idiom {
  group: string
  test: string
  /** The head of a test's function. */
  head: string
  /** The package that has them, where they are not globals. */
  from?: string
  usual: string
}

/** The names and the kind of function that a file uses. */
function idiomIn(text: string, usual: Idiom): Idiom {
  const [, group = usual.group] = /^\s*(describe|context|suite|test\.describe)\s*\(/m.exec(text) ?? []
  const [, test, async = '', keyword] =
    /^\s*(it|test|specify|await \w+\.test)\s*\(\s*['"`].*?(async )?(?:(function)\b|\([^()]*\)[^(),]*=>|\w+ =>)/m.exec(
      text,
    ) ?? []
  return {
    ...usual,
    group,
    test: test ?? (group === 'suite' && usual.test === 'it' ? 'test' : usual.test),
    head: test ? `${async}${keyword ? 'function ()' : '() =>'}` : usual.head,
  }
}

function block(
  callee: string,
  head: string,
  { title, tags }: Pick<Titled, 'title' | 'tags'>,
  body: string,
  style: CodeStyle,
  prefix: string,
): string {
  return [
    ...tagComment(tags, prefix),
    callWithBlock(`${callee}(${quoteString(title, style.quote)}, ${head}`, body, style),
  ].join('\n')
}

function testsFor(cases: PlannedCase[], { test, head }: Idiom, style: CodeStyle, prefix: string): string {
  return cases
    .map((each) => block(test, head, each, scaffoldBody(each, prefix, throwTodo(style)), style, prefix))
    .join('\n\n')
}

/** The `tag` or `tags` option of Playwright and Vitest. */
const retag: MirrorSyntax['retag'] = (editor: Editor, _, repair) => {
  const option = callsAt(editor.source, repair.heading.range)
    .flatMap(argumentsOf)
    .flatMap((arg) => (arg.type === 'object' ? partsOf(arg) : []))
    .find((pair) => /^['"]?tags?['"]?$/.test(pair.childForFieldName('key')?.text ?? ''))
  const value = option?.childForFieldName('value')
  const literals = value ? literalsIn(value) : []
  if (!value || literals.length !== (value.type === 'array' ? partsOf(value).length : 1))
    return { edits: [], rest: repair }
  const sign = (literals[0]?.value ?? (option?.text.startsWith('tags') ? '' : '@')).startsWith('@') ? '@' : ''
  const tags = retagged(
    literals.map((each) => each.value.replace(/^@/, '')),
    repair,
  )
  const items = tags.map((tag) => quoteString(sign + tag, editor.text[literals[0]?.start ?? -1] ?? editor.style.quote))
  const text = value.type === 'array' || items.length !== 1 ? `[${items.join(', ')}]` : items.join()
  return { edits: [editor.replace(spanOf(value), text)], rest: { ...repair, add: [] } }
}

export function scriptMirrorRepairs(usual: Idiom): Repairs {
  return mirrorRepairs({
    todo: throwTodo,
    retag,
    locate({ source }, { range }) {
      const node = statementAt(source, range)
      // A call inside another statement has no line of its own to put anything above or beside.
      const isStatement =
        node && /^((await|void|return)\s+)?$/.test(source.text.slice(node.startIndex, source.offsetAt(range)))
      return node && isStatement ? { node, body: blockOf(callbackAt(source, range)) } : undefined
    },
    cases(editor, cases, like, fixContext) {
      const own = like ? editor.text.slice(editor.lineStart(editor.source.offsetAt(like.range))) : ''
      const idiom = idiomIn(own, idiomIn(editor.text, usual))
      const isUsed = new RegExp(`\\b${idiom.test}[.(]`).test(editor.text)
      const imports = isUsed
        ? []
        : (importBeside(editor, idiom.group, idiom.test, editor.text.length, fixContext) ?? [])
      return { code: testsFor(cases, idiom, editor.style, fixContext.prefix), imports }
    },
    path: (feature, fixContext) =>
      newPath(fixContext, feature, {
        stem: stemOf(feature),
        like: nearestFile(fixContext.testFiles, feature),
        usual: usual.usual,
      }),
    file(path, { feature, cases }, fixContext) {
      const { prefix, workspace } = fixContext
      const style = fixContext.style()
      const model = workspace.textOf(nearestFile(fixContext.testFiles, feature) ?? '')
      const seen = idiomIn(model, usual)
      const idiom = seen.test.includes('.') ? { ...seen, test: usual.test } : seen
      const head = idiom.head.replace('async ', '')
      const group = (heading: Titled, inside: string[]): string =>
        block(
          idiom.group,
          head,
          heading,
          [descriptionComment(heading.description).join('\n'), ...inside].filter(Boolean).join('\n\n'),
          style,
          prefix,
        )
      const parts = [...groupBy(cases, ({ rule }) => rule)].map(([rule, own]) => {
        const tests = testsFor(own, idiom, style, prefix)
        return rule ? group({ ...rule, title: `${rule.keyword}: ${rule.title}` }, [tests]) : tests
      })
      const from = usual.from ?? (model.includes('@jest/globals') ? '@jest/globals' : undefined)
      const names = [...new Set([idiom.group.replace(/\..*/, ''), idiom.test])]
      const imports = from ? [importLine(names, from, from === 'vitest' || isModule(path, fixContext), style)] : []
      return [...imports, group(feature, parts)].join('\n\n')
    },
  })
}
