import { Evaluator } from '../../../../evaluate/evaluator.js'
import type { Handled } from '../../../../evaluate/host.js'
import type { LoadFailure } from '../../../../evaluate/modules.js'
import { writtenAt } from '../../../../evaluate/sites.js'
import { type Call, is, type Site, textOf, unknown, type Value } from '../../../../evaluate/values.js'
import { javascriptRuntime } from '../../../../languages/javascript/runtime.js'
import type { Problem } from '../../../../model/problem.js'
import { type Range, startOf } from '../../../../model/range.js'
import type { Test, TestCase, TestHeading } from '../../../../model/test.js'
import type { MaybeText } from '../../../../model/text.js'
import { getOrAdd, groupBy, unique } from '../../../../util/collections.js'
import { listSome } from '../../../../util/text.js'
import type { MirrorResult, ReadInput } from '../../../framework.js'
import { describeLoadFailures } from '../../load-failures.js'
import { descriptionIn, stepsIn, tagsAbove } from '../../step-comments.js'
import { COLLECT_CURE } from '../collection/features.js'
import { TestCollection } from '../collection/index.js'
import { describeFocus, type FocusReach } from '../focus.js'
import { isBuiltInTestModule } from '../known-packages.js'
import { type Body, bodyOf, findSkip, hasSubtests } from './bodies.js'
import { classify, type TestCall } from './calls.js'
import { eachTitle, expandEach } from './each.js'
import type { ScriptMirror } from './index.js'

const HOOK = /^(before|after|setup|teardown|suiteSetup|suiteTeardown)/

/** The context that a group's function is handed seems to come from this module, so that its subtests are read. */
const CONTEXT_MODULE = 'the context of a test'

interface OpenGroup {
  heading: TestHeading
  skipped?: string
}

/** What loading one test file gives. */
interface LoadedFile {
  tests: Test[]
  loadFailure?: LoadFailure
  /** The calls with `.only`. */
  focused: Range[]
  /** It has a case that is outside all of those, and would run without them. */
  hasOthers: boolean
}

/** A group may be given the class or the function that it is about, in place of a title. */
function titleOf(value: Value, { table }: TestCall): MaybeText {
  if (is(value, 'closure')) return ''

  const title = is(value, 'class') ? value.syntax.name : textOf(value)
  return table && typeof title === 'string' ? eachTitle(title) : title
}

/** A call such as `test.skip(condition, reason)` is no test, but is about the group that it stands in. */
function isAnnotation({ args }: Call, { kind }: TestCall): boolean {
  const [first, second] = args
  if (kind !== 'case' || typeof first === 'string') return false
  return args.length < 2 || typeof second === 'string' || is(first, 'closure')
}

function isSameCase(a: TestHeading, b: TestHeading): boolean {
  return a.range.line === b.range.line && JSON.stringify(a.title) === JSON.stringify(b.title)
}

class TestReader {
  private readonly evaluator: Evaluator
  private readonly tests: Test[] = []
  private readonly openGroups: OpenGroup[] = []
  private readonly anonymousTests = new Map<string, Test>()
  private readonly skippedFiles = new Map<string, string>()
  private readonly focused: Range[] = []
  private focusDepth = 0
  private hasOthers = false
  private currentTest?: Test

  private readonly isRunner = (name: string): boolean =>
    name === CONTEXT_MODULE || this.runnerModules.includes(name) || isBuiltInTestModule(name)

  constructor(
    private readonly input: ReadInput,
    private readonly runnerModules: string[],
  ) {
    this.evaluator = new Evaluator(input.sources, javascriptRuntime, {
      isRunner: this.isRunner,
      onCall: (call) => this.onCall(call),
    })
  }

  load(file: string): LoadedFile {
    const { modules } = this.evaluator
    this.hasOthers = false
    modules.load(file)
    modules.unload(file)
    return {
      tests: this.tests.splice(0),
      loadFailure: modules.loadFailures.get(file),
      focused: this.focused.splice(0),
      hasOthers: this.hasOthers,
    }
  }

  private onCall(call: Call): Handled {
    if (HOOK.test(call.name)) {
      const body = call.name.startsWith('before') ? bodyOf(call) : undefined
      this.skipGroup(call, body && findSkip(body))
      return { value: undefined }
    }

    const testCall = classify(call, this.evaluator, this.isRunner)
    if (!testCall) return undefined

    if (!isAnnotation(call, testCall)) this.readTestCall(call, testCall)
    else if (call.args.length === 0 || call.args[0] === true) this.skipGroup(call, testCall.skipped)
    return { value: undefined }
  }

  private skipGroup(call: Call, reason: string | undefined): void {
    if (!reason || !this.evaluator.isCertain) return

    const group = this.openGroups.at(-1)
    if (group) group.skipped = reason
    else this.skippedFiles.set(call.file.path, reason)
  }

  private readTestCall(call: Call, testCall: TestCall): void {
    if (testCall.only && this.evaluator.isCertain) this.focused.push(call.file.rangeOf(call.syntax))

    const [title] = call.args
    const site = writtenAt(call, title, this.evaluator)
    const body = bodyOf(site)
    const heading = this.readHeading(site, titleOf(title, testCall), testCall, body)

    this.focusDepth += Number(testCall.only)
    if (testCall.kind === 'group' || (body && hasSubtests(body))) this.readGroup(call, testCall, heading)
    else this.readCase(call, testCall, heading, body)
    this.focusDepth -= Number(testCall.only)
  }

  private readHeading(
    { file, syntax }: Site,
    title: MaybeText,
    { tags }: TestCall,
    body: Body | undefined,
  ): TestHeading {
    const { prefix } = this.input
    const commentTags = tagsAbove(file, syntax.start, prefix)
    const described = body && descriptionIn(body.file, body.syntax, prefix)
    return {
      marked: commentTags.length > 0,
      range: file.rangeOf(syntax),
      title,
      tags: unique([...commentTags, ...tags]),
      description: described?.description ?? '',
      descriptionIsLoose: described?.descriptionIsLoose,
    }
  }

  private readGroup(call: Call, { skipped, table }: TestCall, heading: TestHeading): void {
    if (this.openGroups.length === 0) {
      this.currentTest = { ...heading, cases: [] }
      this.tests.push(this.currentTest)
    }

    const callback = call.args.findLast((arg) => is(arg, 'closure'))
    if (!callback) return

    this.openGroups.push({ heading, skipped })
    try {
      if (table) this.evaluator.callBack(callback, call)
      else this.evaluator.call(callback, [{ kind: 'unknown', module: CONTEXT_MODULE, path: [] }], call, unknown())
    } finally {
      this.openGroups.pop()
    }
  }

  private readCase(call: Call, { skipped, table }: TestCall, heading: TestHeading, body: Body | undefined): void {
    const { evaluator, openGroups } = this
    const [title, ...otherArgs] = call.args
    const isPending = !body && otherArgs.every((arg) => !is(arg, 'unknown'))
    const rowCount = is(table?.rows, 'list') && !table.rows.doubtful ? table.rows.items.length : undefined
    const isInOpenLoop = evaluator.loops.unbounded > 0

    const skipReason =
      skipped ??
      openGroups.find((group) => group.skipped)?.skipped ??
      this.skippedFiles.get(heading.range.file) ??
      (isPending ? 'it has no body' : body && findSkip(body)) ??
      (rowCount === 0 ? 'its table is empty' : undefined)
    this.hasOthers ||= this.focusDepth === 0 && !skipReason

    const written = body?.syntax.body && stepsIn(body.file, body.syntax.body, this.input.prefix)
    const testCase: TestCase = Object.assign(heading, {
      groups: openGroups.slice(1).map((group) => group.heading),
      steps: written?.steps ?? (isPending ? [] : undefined),
      unfinished: written?.unfinished,
      skipped: skipReason,
      rowCount,
      repeated: table !== undefined || isInOpenLoop,
      expansions: table && typeof title === 'string' ? expandEach(title, table.rows, evaluator) : undefined,
    })

    // The evaluator goes twice through a loop whose length it cannot tell.
    const { cases } = this.testAround(heading)
    if (!isInOpenLoop || !cases.some((other) => isSameCase(other, testCase))) cases.push(testCase)
  }

  /** The cases that stand in no group make up one test for their file. */
  private testAround({ range: { file } }: TestHeading): Test {
    if (this.openGroups.length > 0 && this.currentTest) return this.currentTest

    return getOrAdd(this.anonymousTests, file, () => {
      const test: Test = { range: startOf(file), title: '', tags: [], description: '', cases: [], anonymous: true }
      this.tests.push(test)
      return test
    })
  }
}

function isSelfContained({ tests }: LoadedFile, file: string): boolean {
  return tests.length > 0 && tests.every((test) => [test, ...test.cases].every(({ range }) => range.file === file))
}

function findFocused(files: readonly LoadedFile[], reach: FocusReach): Problem[] {
  const isAnyLeftOut = reach === 'run' && files.some(({ hasOthers }) => hasOthers)
  const marks = files.flatMap(({ focused, hasOthers }) => (hasOthers || isAnyLeftOut ? focused : []))
  return marks.map((range) => describeFocus(range, '.only', reach))
}

function findUncollected(input: ReadInput, tests: readonly Test[]): Problem[] {
  const collection = new TestCollection(input)
  return [...groupBy(tests, ({ range }) => range.file)].flatMap(([file, [{ range }]]): Problem[] => {
    const reason = collection.explainOmission(file)
    const message = `The tests of this file never run: ${reason}. ${COLLECT_CURE}`
    return reason ? [{ kind: 'droppedTest', range, message, isTolerated: true }] : []
  })
}

/** `runnerModules` are those that export the runner's test functions. */
export function readTests(
  input: ReadInput,
  runnerModules: string[],
  { focus, collectsByConfig }: Pick<ScriptMirror, 'focus' | 'collectsByConfig'>,
): MirrorResult {
  const { testFiles, workspace, cache, prefix } = input
  const reader = new TestReader(input, runnerModules)
  const load = (file: string): LoadedFile => reader.load(file)
  const cacheName = `tests ${prefix} ${runnerModules}`
  const files = cache.mapFiles(cacheName, workspace, testFiles, load, isSelfContained)

  // A file that another one imports after it was freed is read twice.
  const tests = files.flatMap((file) => file.tests)
  const distinctTests = new Map(tests.map((test) => [JSON.stringify([test.range, test.title]), test]))

  const focused = focus ? [] : unique(files.flatMap((file) => file.focused.map((range) => range.file)))
  const { problems, unread } = describeLoadFailures(files.flatMap(({ loadFailure }) => loadFailure ?? []))
  return {
    notes: focused.length > 0 ? [`".only" in ${listSome(focused)} keeps other tests from running.`] : [],
    tests: [...distinctTests.values()],
    problems: [
      ...problems,
      ...(focus ? findFocused(files, focus) : []),
      ...(collectsByConfig ? findUncollected(input, tests) : []),
    ],
    unread,
  }
}
