import { posix } from 'node:path'
import { blockOf, declarationAt, literalsIn } from '../../editing/nodes.js'
import { nested } from '../../editing/style.js'
import type { Titled } from '../../model/feature.js'
import type { PlannedCase } from '../../model/repair.js'
import { childOf, childrenOf } from '../../syntax/lowering.js'
import { hasCode } from '../../syntax/search.js'
import type { SourceFile } from '../../syntax/source-file.js'
import { type Node, spanOf } from '../../syntax/tree-sitter.js'
import { descriptionComment, tagComment } from '../shared/codegen/comments.js'
import type { FixContext, Repairs } from '../shared/codegen/fix-context.js'
import { type MirrorSyntax, mirrorRepairs, scaffoldBody } from '../shared/codegen/mirror.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import { doubleQuoted, freeName, nameWords, pascalCase, TODO_TEXT } from '../shared/codegen/snippets.js'
import { importClass, writeJavaFile } from '../shared/jvm/codegen.js'

const JUPITER = 'org.junit.jupiter.api'
const TAG_ANNOTATION = /@Tag\s*\(/

/** How one version of JUnit writes a test. */
interface Version {
  isKotlin?: boolean
  imports: string[]
  /** What `fail` is called on. */
  assertions: string
  visibility: string
  hasAnnotations: boolean
  hasDisplayNames: boolean
}

const JUNIT_3: Version = {
  imports: ['junit.framework.TestCase'],
  assertions: '',
  visibility: 'public ',
  hasAnnotations: false,
  hasDisplayNames: false,
}
const JUNIT_4: Version = {
  imports: ['org.junit.Test'],
  assertions: 'org.junit.Assert.',
  visibility: 'public ',
  hasAnnotations: true,
  hasDisplayNames: false,
}
const JUNIT_5: Version = {
  imports: [`${JUPITER}.DisplayName`, `${JUPITER}.Test`],
  assertions: `${JUPITER}.Assertions.`,
  visibility: '',
  hasAnnotations: true,
  hasDisplayNames: true,
}

/** Without a sign of any version, it is the newest. */
function findJavaVersion(file: SourceFile | undefined): Version {
  if (!file || hasCode(file, /org\.junit\.jupiter\.api/)) return JUNIT_5
  if (hasCode(file, /org\.junit/)) return JUNIT_4
  return hasCode(file, /junit\.framework/) ? JUNIT_3 : JUNIT_5
}

/** In Kotlin all is public, and `kotlin.test` has no display names. */
function findVersion(file: SourceFile | undefined, path = file?.path): Version {
  const version = findJavaVersion(file)
  if (!path?.endsWith('.kt')) return version

  const usesKotlinTest = file !== undefined && hasCode(file, /kotlin\.test\.(Test\b|\*)/)
  return {
    ...(usesKotlinTest ? { ...JUNIT_4, imports: ['kotlin.test.Test'] } : version),
    visibility: '',
    isKotlin: true,
  }
}

/** Java refuses the code after a `throw`, so this is a call. */
function writeTodo({ assertions, isKotlin }: Version): string {
  return isKotlin ? `error(${TODO_TEXT})` : `${assertions}fail(${TODO_TEXT});`
}

/** In a string of Kotlin, a dollar sign starts a template. */
function quote(text: string, { isKotlin }: Version): string {
  return isKotlin ? doubleQuoted(text).replaceAll('$', '\\$') : doubleQuoted(text)
}

function writeHeading({ title, tags }: Pick<Titled, 'title' | 'tags'>, version: Version, prefix: string): string[] {
  const titleLine = version.hasDisplayNames ? `@DisplayName(${quote(title, version)})` : `// ${prefix} ${title}`
  return [...tagComment(tags, prefix), titleLine]
}

function writeMethods(cases: PlannedCase[], version: Version, fileText: string, { prefix, names }: FixContext): string {
  const writeMethod = (planned: PlannedCase): string => {
    const name = freeName(`test${pascalCase(nameWords(planned.title, 'scenario'))}`, fileText, names)
    const lines = [
      ...writeHeading(planned, version, prefix),
      ...(version.hasAnnotations ? ['@Test'] : []),
      `${version.visibility}${version.isKotlin ? 'fun' : 'void'} ${name}() {`,
      nested(scaffoldBody(planned, prefix, writeTodo(version))),
      '}',
    ]
    return lines.join('\n')
  }
  return cases.map(writeMethod).join('\n\n')
}

function listTagAnnotations(declaration: Node): Node[] {
  return childrenOf(childOf(declaration, 'modifiers'), 'annotation').filter((annotation) =>
    /^@Tag\b/.test(annotation.text),
  )
}

/** A file that tags with `@Tag` goes on doing so. A stale tag is reworded if there is a new one, and else removed. */
const retag: MirrorSyntax['retag'] = (editor, { node }, repair) => {
  const added = hasCode(editor.source, TAG_ANNOTATION) ? repair.add : []
  const stale = listTagAnnotations(node).flatMap((annotation) =>
    literalsIn(annotation)
      .filter(({ value }) => repair.remove.includes(value.replace(/^@/, '')))
      .map((literal) => ({ annotation, literal })),
  )

  const changes = stale.map(({ annotation, literal }, index) => {
    const tag = added[index]
    return tag === undefined ? editor.remove(spanOf(annotation)) : editor.replace(literal, doubleQuoted(tag))
  })
  const additions = added.slice(stale.length).map((tag) => editor.above(node.startIndex, `@Tag(${doubleQuoted(tag)})`))
  return { edits: [...changes, ...additions], rest: { ...repair, add: repair.add.slice(added.length) } }
}

export const repairs: Repairs = mirrorRepairs({
  todo: (_, file) => writeTodo(findVersion(file)),
  retag,

  locate({ source }, { range }) {
    const node = declarationAt(source, range, /^(class|method|function)_declaration$/)
    return node && { node, body: blockOf(childOf(node, 'function_body') ?? node) }
  },

  cases(editor, cases, _, fixContext) {
    const version = findVersion(editor.source)
    return {
      code: writeMethods(cases, version, editor.text, fixContext),
      imports: version.hasAnnotations ? version.imports.flatMap((name) => importClass(editor, name)) : [],
    }
  },

  path: (feature, fixContext) =>
    newPath(fixContext, feature, {
      stem: pascalCase(nameWords(stemOf(feature), 'feature')),
      like: nearestFile(fixContext.testFiles, feature),
      usual: 'src/test/java/*Test.java',
    }),

  file(path, { feature, cases }, fixContext) {
    const neighbour = nearestFile(fixContext.testFiles, feature)
    const version = findVersion(neighbour === undefined ? undefined : fixContext.open(neighbour)?.source, path)
    const name = posix.parse(path).name.replace(/\W|^(?=\d)/g, '_')

    const parent = version.isKotlin ? ' : TestCase()' : ' extends TestCase'
    const members = [descriptionComment(feature.description).join('\n'), writeMethods(cases, version, '', fixContext)]
    const lines = [
      ...writeHeading(feature, version, fixContext.prefix),
      `${version.visibility}class ${name}${version.hasAnnotations ? '' : parent} {`,
      nested(members.filter(Boolean).join('\n\n')),
      '}',
    ]
    return writeJavaFile(path, version.imports, lines.join('\n'), fixContext)
  },
})
