import { argument, namedArgument } from '../../evaluate/arguments.js'
import { Evaluator } from '../../evaluate/evaluator.js'
import type { LoadFailure } from '../../evaluate/modules.js'
import { type Call, type ClassValue, is, list, textOf, type Value } from '../../evaluate/values.js'
import { jvmRuntime, packageOf } from '../../languages/java/runtime.js'
import type { Test, TestCase, TestHeading } from '../../model/test.js'
import { ANY_TEXT, fromPieces } from '../../model/text.js'
import { hasCode } from '../../syntax/search.js'
import type { Comment, SourceFile } from '../../syntax/source-file.js'
import type { ClassSyntax, Member } from '../../syntax/syntax.js'
import { unique } from '../../util/collections.js'
import type { MirrorResult, ReadInput } from '../framework.js'
import { Annotations } from '../shared/annotations.js'
import { classDescription, docTitle, methodBody, nameOf, prefixedAbove } from '../shared/class-tests.js'
import { describeLoadFailures } from '../shared/load-failures.js'

const REPEATED = ['ParameterizedTest', 'TestTemplate', 'TestFactory']
const TESTS = ['Test', 'RepeatedTest', ...REPEATED]

/** A method with one of these is no test, even if it has step comments. */
const NOT_TESTS = [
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

/** What a class passes on to its nested classes and its parents. */
interface Surroundings {
  groups: TestHeading[]
  skipped?: string
}

class JunitReader {
  private readonly evaluator: Evaluator
  private readonly annotations = new Annotations()
  /** A comment that gave a title cannot also be a description. */
  private readonly titleComments = new Set<Comment | undefined>()

  constructor(private readonly input: ReadInput) {
    this.evaluator = new Evaluator(input.sources, jvmRuntime, {
      isRunner: (name) => /^(org\.)?junit\b/.test(name),
      onCall: (call, evaluator) => (this.annotations.record(call, evaluator) ? { value: undefined } : undefined),
    })
  }

  readFile(path: string): Test[] {
    const { modules } = this.evaluator
    modules.load(path)
    return modules.classesIn(path).flatMap((owner) => this.readClass(owner) ?? [])
  }

  listLoadFailures(): LoadFailure[] {
    return this.input.testFiles.flatMap((file) => this.evaluator.modules.loadFailures.get(file) ?? [])
  }

  private has(target: ClassSyntax | Member, ...annotations: string[]): boolean {
    return this.annotations.on(target, ...annotations).length > 0
  }

  private readValue(annotation: Call): Value {
    return argument(annotation, 0, 'value', this.evaluator)
  }

  private findSkip(target: ClassSyntax | Member): string | undefined {
    const [annotation] = this.annotations.on(target, 'Disabled', 'Ignore')
    return annotation && `@${annotation.name}`
  }

  private readClass(owner: ClassValue): Test | undefined {
    const { syntax } = owner
    const { file } = owner.scope
    const fullName = [packageOf(file.text), syntax.name].filter(Boolean).join('.')
    const heading = this.readHeading(file, syntax, fullName)
    const title = heading.title === fullName ? syntax.name : heading.title
    const cases = this.listCases(owner, { groups: [], skipped: this.findSkip(syntax) })

    // A class without tests is a helper, unless it has a title and is named or derived as a test.
    const head = { start: syntax.start, end: syntax.body.start }
    const isEmptyTest = title !== syntax.name && hasCode(file, /Test/, head)
    if (syntax.modifiers?.includes('abstract') || (cases.length === 0 && !isEmptyTest)) return undefined

    return { ...heading, title, ...classDescription(file, syntax, this.titleComments), cases }
  }

  /** The title is that of `@DisplayName`, or else of a prefixed comment, or else of the doc comment. */
  private readHeading(file: SourceFile, target: ClassSyntax | Member, name: string): Omit<TestHeading, 'description'> {
    const [displayName] = this.annotations.on(target, 'DisplayName')
    const { tags, title: commented } = prefixedAbove(file, target.start, this.input.prefix)
    const written = displayName ? undefined : (commented ?? docTitle(file, target.start))
    this.titleComments.add(written?.comment)

    const annotatedTags = this.annotations
      .on(target, 'Tag')
      .map((annotation) => this.readValue(annotation))
      .filter((tag) => typeof tag === 'string')

    return {
      range: written?.range ?? file.rangeOf(displayName?.syntax ?? target),
      title: displayName ? textOf(this.readValue(displayName)) : (written?.title ?? name),
      alias: name,
      titleIsName: !displayName && !written,
      marked: tags.length > 0 || commented !== undefined,
      tags: unique([...tags, ...annotatedTags.map((tag) => tag.replace(/^@/, ''))]),
    }
  }

  /** Kotlin lists the rows as arguments, with no array around them. */
  private readRows(source: Call): Value {
    const listed = source.args.filter((arg) => typeof arg === 'string')
    return listed.length > 1 ? list(listed) : this.readValue(source)
  }

  /** The rows are counted only where one source lists them in the code. */
  private countRows(method: Member): number | undefined {
    const [source, ...others] = this.annotations.on(method).filter(({ name }) => name.endsWith('Source'))
    if (!source || others.length > 0) return undefined

    let rows: Value
    if (source.name === 'CsvSource') rows = this.readRows(source)
    if (source.name === 'ValueSource')
      rows = ['ints', 'longs', 'doubles', 'strings']
        .map((key) => namedArgument(source, key, this.evaluator))
        .find(Boolean)
    return is(rows, 'list') ? rows.items.length : undefined
  }

  /** The `name` of a parameterized test is its title, if it starts with words and there is no `@DisplayName`. */
  private readRowTitle(method: Member): Partial<TestCase> {
    const [annotation] = this.annotations.on(method, 'ParameterizedTest')
    const name = annotation && namedArgument(annotation, 'name', this.evaluator)
    if (typeof name !== 'string' || !/^[^{]*\p{L}/u.test(name) || this.has(method, 'DisplayName')) return {}
    return { title: fromPieces(name.split(/\{\w+\}/)), titleIsName: false }
  }

  private readCase(file: SourceFile, method: Member, { groups, skipped }: Surroundings): TestCase {
    // A factory makes its tests when it runs, with any titles.
    const body = this.has(method, 'TestFactory')
      ? { title: ANY_TEXT, description: '' }
      : methodBody(file, method, this.input.prefix)
    const isPrivate = method.modifiers?.includes('private')

    return {
      ...this.readHeading(file, method, nameOf(method)),
      ...this.readRowTitle(method),
      ...body,
      rowCount: this.countRows(method),
      groups,
      skipped: skipped ?? this.findSkip(method) ?? (isPrivate ? 'it is private' : undefined),
      repeated: this.has(method, ...REPEATED),
    }
  }

  /** A project may compose an annotation of its own from `@Test`, so any annotation will do beside step comments. */
  private isAnnotatedTest(file: SourceFile, method: Member): boolean {
    if (this.has(method, ...TESTS)) return true
    if (method.decorators.length === 0 || this.has(method, ...NOT_TESTS)) return false
    return Boolean(methodBody(file, method, this.input.prefix).steps?.length)
  }

  /** JUnit 3 has no annotations. It runs the public methods whose names start with `test`. */
  private selectTests({ parent, scope: { file } }: ClassValue, methods: Member[]): Member[] {
    const annotated = methods.filter((method) => this.isAnnotatedTest(file, method))

    const extendsTestCase = is(parent, 'unknown') && parent.path.at(-1) === 'TestCase'
    const mayInheritTestCase = parent !== undefined && annotated.length === 0 && !hasCode(file, /\borg\.junit\b/)
    if (!extendsTestCase && !mayInheritTestCase) return annotated

    return methods.filter((method) => nameOf(method).startsWith('test') && method.modifiers?.includes('public'))
  }

  private listNestedCases(owner: ClassValue, member: Member, { groups, skipped }: Surroundings): TestCase[] {
    if (member.value.kind !== 'class' || !this.has(member.value, 'Nested')) return []

    const inner = this.evaluator.member(owner, nameOf(member))
    if (!is(inner, 'class')) return []

    const { file } = inner.scope
    const group: TestHeading = { ...this.readHeading(file, inner.syntax, inner.syntax.name), description: '' }
    const cases = this.listCases(inner, { groups: [...groups, group], skipped: skipped ?? this.findSkip(inner.syntax) })

    // The description comes last, when the comments that are titles of the cases are known.
    Object.assign(group, classDescription(file, inner.syntax, this.titleComments))
    return cases
  }

  /** A class runs the tests of its parents too. `heirs` are the classes that led here, whose methods override these. */
  private listCases(owner: ClassValue, surroundings: Surroundings, heirs: ClassValue[] = []): TestCase[] {
    const listMethods = ({ syntax }: ClassValue): Member[] => syntax.members.filter(({ role }) => role === 'method')
    const overridden = heirs.flatMap(listMethods).map(nameOf)

    const own = this.selectTests(owner, listMethods(owner))
      .filter((method) => !overridden.includes(nameOf(method)))
      .map((method) => this.readCase(owner.scope.file, method, surroundings))
    const nested = owner.syntax.members.flatMap((member) => this.listNestedCases(owner, member, surroundings))

    // Code that does not compile may inherit in a circle.
    const lineage = [...heirs, owner]
    const inherited = [owner.parent, ...owner.mixins()]
      .filter((parent) => is(parent, 'class'))
      .flatMap((parent) => (lineage.includes(parent) ? [] : this.listCases(parent, surroundings, lineage)))
    return [...own, ...nested, ...inherited]
  }
}

export function read(input: ReadInput): MirrorResult {
  const reader = new JunitReader(input)
  const tests = input.testFiles.flatMap((file) => reader.readFile(file))
  return { tests, ...describeLoadFailures(reader.listLoadFailures()) }
}
