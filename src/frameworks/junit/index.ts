import { argument, keywordsOf } from '../../evaluate/arguments.js'
import { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, type ClassValue, is, textOf, type Value } from '../../evaluate/values.js'
import { MIRROR_GHERKIN } from '../../gherkin/parse.js'
import { java } from '../../languages/java/index.js'
import type { Test, TestCase, TestHeading } from '../../model/test.js'
import { ANY_TEXT, fromPieces } from '../../model/text.js'
import type { Comment } from '../../syntax/source-file.js'
import type { ClassSyntax, Member } from '../../syntax/syntax.js'
import { unique } from '../../util/collections.js'
import type { Framework, MirrorResult, ReadInput } from '../framework.js'
import { Annotations } from '../shared/annotations.js'
import { classDescription, docTitle, methodBody, nameOf, prefixedAbove } from '../shared/class-tests.js'
import { jvmRuntime, moduleOf, packageOf } from '../shared/jvm/runtime.js'
import { detectMirrors } from '../shared/mirror-detection.js'
import { readingOf } from '../shared/reading.js'
import { junitRepairs } from './codegen.js'

const REPEATED = ['ParameterizedTest', 'TestTemplate', 'TestFactory']
const TESTS = ['Test', 'RepeatedTest', ...REPEATED]
const HOOKS = [
  'Before',
  'BeforeEach',
  'BeforeAll',
  'BeforeClass',
  'After',
  'AfterEach',
  'AfterAll',
  'AfterClass',
  'Override',
  'SuppressWarnings',
]
const USES_JUNIT =
  /@\w+Test\b|@(Test|ParameterizedTest|RepeatedTest|TestFactory)\b|\bvoid\s+test\w*\s*\(|@DisplayName\b/

class JunitReader {
  readonly evaluator: Evaluator
  private readonly annotations = new Annotations()
  private readonly titleComments = new Set<Comment | undefined>()

  constructor(private readonly input: ReadInput) {
    this.evaluator = new Evaluator(input.sources, jvmRuntime, {
      isRunner: (name) => /^(org\.)?junit\b/.test(name),
      onCall: (call, evaluator) => (this.annotations.record(call, evaluator) ? { value: undefined } : undefined),
    })
  }

  private heading(
    { scope: { file } }: ClassValue,
    target: ClassSyntax | Member,
    name: string,
  ): Omit<TestHeading, 'description'> {
    const value = (call: { args: Value[] }): Value => argument(call, 0, 'value', this.evaluator)
    const [displayName] = this.annotations.on(target, 'DisplayName')
    const { tags, title: commented } = prefixedAbove(file, target.start, this.input.prefix)
    const written = displayName ? undefined : (commented ?? docTitle(file, target.start))
    const annotated = this.annotations
      .on(target, 'Tag')
      .map(value)
      .filter((tag) => typeof tag === 'string')
    this.titleComments.add(written?.comment)
    return {
      range: written?.range ?? file.rangeOf(displayName?.syntax ?? target),
      title: displayName ? textOf(value(displayName)) : (written?.title ?? name),
      alias: name,
      titleIsName: !displayName && !written,
      marked: tags.length > 0 || commented !== undefined,
      tags: unique([...tags, ...annotated.map((tag) => tag.replace(/^@/, ''))]),
    }
  }

  private skipOf(target: ClassSyntax | Member): string | undefined {
    return this.annotations.on(target, 'Disabled', 'Ignore').map(({ name }) => `@${name}`)[0]
  }

  private parameterized(method: Member): Partial<TestCase> {
    const named = (call: Call, key: string): Value => this.evaluator.member(keywordsOf(call.args), key)
    const name = this.annotations.on(method, 'ParameterizedTest').map((call) => named(call, 'name'))[0]
    const [source, ...others] = this.annotations.on(method).filter((call) => call.name.endsWith('Source'))
    const rows =
      source?.name === 'CsvSource'
        ? argument(source, 0, 'value', this.evaluator)
        : source?.name === 'ValueSource'
          ? ['ints', 'longs', 'doubles', 'strings'].map((key) => named(source, key)).find(Boolean)
          : undefined
    const hasOwnTitle =
      typeof name === 'string' && /^[^{]*\p{L}/u.test(name) && this.annotations.on(method, 'DisplayName').length === 0
    return {
      rowCount: is(rows, 'list') && others.length === 0 ? rows.items.length : undefined,
      ...(hasOwnTitle && { title: fromPieces(name.split(/\{\w+\}/)), titleIsName: false }),
    }
  }

  /** A class runs the tests of its parents too. */
  private casesOf(
    owner: ClassValue,
    groups: TestHeading[],
    skipped: string | undefined,
    overridden: string[] = [],
  ): TestCase[] {
    const { syntax, parent, scope } = owner
    const methods = syntax.members.filter(({ role }) => role === 'method')
    // A project may compose an annotation of its own from @Test, so any annotation will do beside step comments.
    const hasSteps = (method: Member): boolean =>
      method.decorators.length > 0 &&
      this.annotations.on(method, ...HOOKS).length === 0 &&
      Boolean(methodBody(scope.file, method, this.input.prefix).steps?.length)
    const annotated = methods.filter((method) => this.annotations.on(method, ...TESTS).length > 0 || hasSteps(method))
    const isJunit3 =
      is(parent, 'unknown') && parent.path.at(-1) === 'TestCase'
        ? true
        : parent !== undefined && annotated.length === 0 && !/\borg\.junit\b/.test(scope.file.text)
    const tests = isJunit3
      ? methods.filter((method) => nameOf(method).startsWith('test') && method.modifiers?.includes('public'))
      : annotated
    const own = tests
      .filter((method) => !overridden.includes(nameOf(method)))
      .map((method): TestCase => {
        const isFactory = this.annotations.on(method, 'TestFactory').length > 0
        return {
          ...this.heading(owner, method, nameOf(method)),
          ...this.parameterized(method),
          ...(isFactory ? { title: ANY_TEXT, description: '' } : methodBody(scope.file, method, this.input.prefix)),
          groups,
          skipped:
            skipped ?? this.skipOf(method) ?? (method.modifiers?.includes('private') ? 'it is private' : undefined),
          repeated: this.annotations.on(method, ...REPEATED).length > 0,
        }
      })
    const nested = syntax.members.flatMap((member) => {
      const inner =
        member.value.kind === 'class' && this.annotations.on(member.value, 'Nested').length > 0
          ? this.evaluator.member(owner, nameOf(member))
          : undefined
      if (!is(inner, 'class')) return []
      const group: TestHeading = { ...this.heading(inner, inner.syntax, inner.syntax.name), description: '' }
      const cases = this.casesOf(inner, [...groups, group], skipped ?? this.skipOf(inner.syntax))
      Object.assign(group, classDescription(scope.file, inner.syntax, this.titleComments))
      return cases
    })
    const parents = overridden.length < 1000 ? [parent, ...owner.mixins()].filter((each) => is(each, 'class')) : []
    const inherited = parents.flatMap((each) =>
      each === owner ? [] : this.casesOf(each, groups, skipped, [...overridden, '', ...methods.map(nameOf)]),
    )
    return [...own, ...nested, ...inherited]
  }

  testsIn(path: string): Test[] {
    const { modules } = this.evaluator
    modules.load(path)
    return modules.classesIn(path).flatMap((owner) => {
      const { syntax, scope } = owner
      const heading = this.heading(owner, syntax, [packageOf(scope.file.text), syntax.name].filter(Boolean).join('.'))
      const cases = this.casesOf(owner, [], this.skipOf(syntax))
      const title = heading.title === heading.alias ? syntax.name : heading.title
      // A class without tests is a helper, unless it has a title and is named or derived as a test.
      const isTest =
        !syntax.modifiers?.includes('abstract') &&
        (cases.length > 0 ||
          (title !== syntax.name &&
            /Test/.test(`${syntax.name} ${scope.file.slice({ start: syntax.start, end: syntax.body.start })}`)))
      return isTest ? [{ ...heading, title, ...classDescription(scope.file, syntax, this.titleComments), cases }] : []
    })
  }
}

function read(input: ReadInput): MirrorResult {
  const reader = new JunitReader(input)
  const tests = input.testFiles.flatMap((file) => reader.testsIn(file))
  return {
    tests,
    ...readingOf(input.testFiles.flatMap((file) => reader.evaluator.modules.loadFailures.get(file) ?? [])),
  }
}

const junit: Framework = {
  name: 'junit',
  languages: [java],
  style: 'mirror',
  repairs: junitRepairs,
  gherkin: MIRROR_GHERKIN,
  recognizes: (text) => USES_JUNIT.test(text),
  detect: (project) =>
    detectMirrors(project, {
      isTest: (file) => file.endsWith('.java') && USES_JUNIT.test(project.workspace.textOf(file)),
      titlesIn: (text) =>
        Array.from(
          text.matchAll(/@DisplayName\(\s*"(.*)"|\/\*\*[\s*]*(.*?)\s*(?:\*\/|\n)/g),
          (match) => match[1] ?? match[2] ?? '',
        ),
      homeOf: (file) => moduleOf(project.workspace, file),
    }),
  read,
}

export default junit
