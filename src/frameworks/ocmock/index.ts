import { findLoadFailure } from '../../evaluate/modules.js'
import { MIRROR_GHERKIN } from '../../gherkin/parse.js'
import { objectiveC } from '../../languages/objective-c/index.js'
import type { Test, TestCase, TestHeading } from '../../model/test.js'
import { SourceFile } from '../../syntax/source-file.js'
import type { ClassSyntax } from '../../syntax/syntax.js'
import { groupBy } from '../../util/collections.js'
import type { Framework, MirrorResult, ReadInput } from '../framework.js'
import { classDescription, methodBody, nameOf, prefixedAbove } from '../shared/class-tests.js'
import { detectMirrors } from '../shared/mirror-detection.js'
import { readingOf } from '../shared/reading.js'
import { ocmockRepairs } from './codegen.js'

function toTest(file: SourceFile, syntax: ClassSyntax, prefix: string): Test[] {
  const heading = (offset: number, name: string): Omit<TestHeading, 'description'> => {
    const { tags, title } = prefixedAbove(file, offset, prefix)
    return {
      range: title?.range ?? file.rangeAt(offset),
      title: title?.title ?? name,
      alias: name,
      titleIsName: !title,
      tags,
      marked: tags.length > 0 || title !== undefined,
    }
  }
  // XCTest runs the instance methods that start with `test` and take no argument.
  const methods = syntax.members.filter((method) => !method.isStatic && /^test[^:]*$/.test(nameOf(method)))
  const cases = methods.map((method): TestCase => {
    const statements = method.value.kind === 'function' ? method.value.statementSpans() : []
    const skips = statements.some((span) => /^XCTSkip\s*\(/.test(file.slice(span)))
    return {
      ...heading(method.start, nameOf(method)),
      ...methodBody(file, method, prefix),
      groups: [],
      skipped: skips ? 'XCTSkip' : method.modifiers?.[0],
    }
  })
  const own = heading(syntax.start, syntax.name)
  return cases.length > 0 || own.title !== syntax.name
    ? [{ ...own, ...classDescription(file, syntax, new Set()), cases }]
    : []
}

function read({ testFiles, sources, prefix }: ReadInput): MirrorResult {
  const files = testFiles.map((path) => ({ path, file: sources.get(path, [objectiveC]) }))
  const tests = files.flatMap(({ file }) => {
    if (!(file instanceof SourceFile) || file.error) return []
    return file
      .body()
      .flatMap((statement) =>
        statement.kind === 'declare' && statement.value?.kind === 'class' ? toTest(file, statement.value, prefix) : [],
      )
  })
  // A category adds its methods to its class.
  const classes = [...groupBy(tests, ({ alias }) => alias).values()].map((parts) => ({
    ...(parts.find(({ titleIsName }) => !titleIsName) ?? parts[0]),
    cases: parts.flatMap(({ cases }) => cases),
  }))
  return { tests: classes, ...readingOf(files.flatMap(({ path, file }) => findLoadFailure(path, file) ?? [])) }
}

const ocmock: Framework = {
  name: 'ocmock',
  languages: [objectiveC],
  style: 'mirror',
  repairs: ocmockRepairs,
  gherkin: MIRROR_GHERKIN,
  recognizes: (text) => text.includes('@implementation'),
  detect: (project) =>
    detectMirrors(project, {
      isTest: (file) => /\.mm?$/.test(file) && project.workspace.textOf(file).includes('@implementation'),
      titlesIn: () => [],
      homeOf: () => '.',
    }),
  read,
}

export default ocmock
