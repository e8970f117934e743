import { findLoadFailure } from '../../evaluate/modules.js'
import { objectiveC } from '../../languages/objective-c/index.js'
import type { Test, TestCase, TestHeading } from '../../model/test.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { ClassSyntax, Member, Span } from '../../syntax/syntax.js'
import { groupBy } from '../../util/collections.js'
import type { MirrorResult, ReadInput } from '../framework.js'
import { classDescription, methodBody, nameOf, prefixedAbove } from '../shared/class-tests.js'
import { describeLoadFailures } from '../shared/load-failures.js'

function readHeading(
  file: SourceFile,
  declaration: Span,
  name: string,
  prefix: string,
): Omit<TestHeading, 'description'> {
  const { tags, title } = prefixedAbove(file, declaration.start, prefix)
  return {
    range: title?.range ?? file.rangeOf(declaration),
    title: title?.title ?? name,
    alias: name,
    titleIsName: !title,
    tags,
    marked: tags.length > 0 || title !== undefined,
  }
}

/** A test is an instance method that starts with `test` and takes no argument. */
function isTestMethod(method: Member): boolean {
  return !method.isStatic && /^test[^:]*$/.test(nameOf(method))
}

function readCase(file: SourceFile, method: Member, prefix: string): TestCase {
  const statements = method.value.kind === 'function' ? method.value.statementSpans() : []
  const skips = statements.some((statement) => /^XCTSkip\s*\(/.test(file.slice(statement)))
  return {
    ...readHeading(file, method, nameOf(method), prefix),
    ...methodBody(file, method, prefix),
    groups: [],
    skipped: skips ? 'XCTSkip' : method.modifiers?.[0],
  }
}

/** A class without tests is a helper, unless it has a title. */
function readClass(file: SourceFile, syntax: ClassSyntax, prefix: string): Test | undefined {
  const heading = readHeading(file, syntax, syntax.name, prefix)
  const cases = syntax.members.filter(isTestMethod).map((method) => readCase(file, method, prefix))
  if (cases.length === 0 && heading.title === syntax.name) return undefined
  return { ...heading, ...classDescription(file, syntax, new Set()), cases }
}

function readFile(file: SourceFile | Error, prefix: string): Test[] {
  if (file instanceof Error || file.error) return []

  return file.body().flatMap((statement) => {
    if (statement.kind !== 'declare' || statement.value?.kind !== 'class') return []
    return readClass(file, statement.value, prefix) ?? []
  })
}

/** A category adds its methods to its class. */
function mergeCategories(tests: Test[]): Test[] {
  return [...groupBy(tests, ({ alias }) => alias).values()].map((parts) => ({
    ...(parts.find(({ titleIsName }) => !titleIsName) ?? parts[0]),
    cases: parts.flatMap(({ cases }) => cases),
  }))
}

export function read({ testFiles, sources, prefix }: ReadInput): MirrorResult {
  const files = testFiles.map((path) => ({ path, file: sources.get(path, [objectiveC]) }))
  const tests = mergeCategories(files.flatMap(({ file }) => readFile(file, prefix)))
  return { tests, ...describeLoadFailures(files.flatMap(({ path, file }) => findLoadFailure(path, file) ?? [])) }
}
