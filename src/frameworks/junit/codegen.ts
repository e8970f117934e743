import { posix } from 'node:path'
import { blockOf, declarationAt, literalsIn } from '../../editing/nodes.js'
import { nested } from '../../editing/style.js'
import type { Titled } from '../../model/feature.js'
import type { PlannedCase } from '../../model/repair.js'
import { childOf, childrenOf } from '../../syntax/lowering.js'
import { spanOf } from '../../syntax/tree-sitter.js'
import { descriptionComment, tagComment } from '../shared/codegen/comments.js'
import type { FixContext } from '../shared/codegen/fix-context.js'
import { type MirrorSyntax, mirrorRepairs, scaffoldBody } from '../shared/codegen/mirror.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import { doubleQuoted, freeName, nameWords, pascalCase, TODO_TEXT } from '../shared/codegen/snippets.js'
import { importClass, javaFile } from '../shared/jvm/codegen.js'

const JUPITER = 'org.junit.jupiter.api'

type Version = 3 | 4 | 5

function versionIn(text: string): Version {
  return text.includes(JUPITER) ? 5 : text.includes('org.junit') ? 4 : text.includes('junit.framework') ? 3 : 5
}

/** Java refuses the code after a `throw`, so this is a call. */
function todo(version: Version): string {
  return `${{ 3: '', 4: 'org.junit.Assert.', 5: `${JUPITER}.Assertions.` }[version]}fail(${TODO_TEXT});`
}

function heading({ title, tags }: Pick<Titled, 'title' | 'tags'>, version: Version, prefix: string): string[] {
  return [...tagComment(tags, prefix), version === 5 ? `@DisplayName(${doubleQuoted(title)})` : `// ${prefix} ${title}`]
}

function methods(cases: PlannedCase[], version: Version, text: string, { prefix, names }: FixContext): string {
  const method = (each: PlannedCase): string => {
    const name = freeName(`test${pascalCase(nameWords(each.title, 'scenario'))}`, text, names)
    const head = [
      ...heading(each, version, prefix),
      ...(version > 3 ? ['@Test'] : []),
      `${version < 5 ? 'public ' : ''}void ${name}() {`,
    ]
    return [...head, nested(scaffoldBody(each, prefix, todo(version))), '}'].join('\n')
  }
  return cases.map(method).join('\n\n')
}

const IMPORTS = {
  3: ['junit.framework.TestCase'],
  4: ['org.junit.Test'],
  5: [`${JUPITER}.DisplayName`, `${JUPITER}.Test`],
}

/** A file that tags with `@Tag` goes on doing so. */
const retag: MirrorSyntax['retag'] = (editor, { node }, repair) => {
  const annotations = childrenOf(childOf(node, 'modifiers'), 'annotation').filter((each) =>
    /^@Tag\s*\(/.test(each.text),
  )
  const stale = annotations.flatMap(literalsIn).filter(({ value }) => repair.remove.includes(value.replace(/^@/, '')))
  const added = /@Tag\s*\(/.test(editor.text) ? repair.add : []
  const annotationOf = ({ start }: { start: number }): { start: number; end: number } =>
    spanOf(annotations.find(({ endIndex }) => endIndex > start) ?? node)
  const edits = [
    ...stale.map((each, index) =>
      index < added.length
        ? editor.replace(each, doubleQuoted(added[index] as string))
        : editor.remove(annotationOf(each)),
    ),
    ...added.slice(stale.length).map((tag) => editor.above(node.startIndex, `@Tag(${doubleQuoted(tag)})`)),
  ]
  return { edits, rest: { ...repair, add: repair.add.slice(added.length) } }
}

export const junitRepairs = mirrorRepairs({
  todo: (_, text) => todo(versionIn(text)),
  retag,
  locate({ source }, { range }) {
    const node = declarationAt(source, range, /^(class|method)_declaration$/)
    return node && { node, body: blockOf(node) }
  },
  cases(editor, cases, _, fixContext) {
    const version = versionIn(editor.text)
    return {
      code: methods(cases, version, editor.text, fixContext),
      imports: version > 3 ? IMPORTS[version].flatMap((name) => importClass(editor, name)) : [],
    }
  },
  path: (feature, fixContext) =>
    newPath(fixContext, feature, {
      stem: pascalCase(nameWords(stemOf(feature), 'feature')),
      like: nearestFile(fixContext.testFiles, feature),
      usual: 'src/test/java/*Test.java',
    }),
  file(path, { feature, cases }, fixContext) {
    const version = versionIn(fixContext.workspace.textOf(nearestFile(fixContext.testFiles, feature) ?? ''))
    const name = posix.basename(path, '.java').replace(/\W|^(?=\d)/g, '_')
    const head = `${version < 5 ? 'public ' : ''}class ${name}${version === 3 ? ' extends TestCase' : ''} {`
    const members = [
      descriptionComment(feature.description).join('\n'),
      methods(cases, version, '', fixContext),
    ].filter(Boolean)
    return javaFile(
      path,
      IMPORTS[version],
      [...heading(feature, version, fixContext.prefix), head, nested(members.join('\n\n')), '}'].join('\n'),
      fixContext,
    )
  },
})
