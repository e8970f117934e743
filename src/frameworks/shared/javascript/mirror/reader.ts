import { Evaluator } from '../../../../evaluate/evaluator.js'
import type { Handled } from '../../../../evaluate/host.js'
import type { LoadFailure } from '../../../../evaluate/modules.js'
import { writtenAt } from '../../../../evaluate/sites.js'
import { type Call, is, type Site, textOf, unknown, type Value } from '../../../../evaluate/values.js'
import { javascriptRuntime } from '../../../../languages/javascript/runtime.js'
import { startOf } from '../../../../model/range.js'
import type { Test, TestCase, TestHeading } from '../../../../model/test.js'
import type { SourceFile } from '../../../../syntax/source-file.js'
import type { Expr, FunctionSyntax } from '../../../../syntax/syntax.js'
import { getOrAdd, unique } from '../../../../util/collections.js'
import { listSome } from '../../../../util/text.js'
import type { MirrorResult, ReadInput } from '../../../framework.js'
import { readingOf } from '../../reading.js'
import { descriptionIn, stepsIn, tagsAbove } from '../../step-comments.js'
import { classify, type TestCall } from './calls.js'
import { eachTitle, expandEach } from './each.js'

const TEST_PACKAGES = [
  'mocha',
  'vitest',
  '@jest/globals',
  'node:test',
  '@playwright/test',
  'playwright/test',
  'bun:test',
]
const HOOK = /^(before|after|setup|teardown|suiteSetup|suiteTeardown)/

interface Body {
  file: SourceFile
  syntax: FunctionSyntax
}

interface OpenGroup {
  heading: TestHeading
  skipped?: string
}

function isRunner(name: string): boolean {
  return TEST_PACKAGES.includes(name)
}

function functionIn(args: readonly Expr[]): FunctionSyntax | undefined {
  for (const arg of args.toReversed()) {
    const found = arg.kind === 'function' ? arg : arg.kind === 'call' ? functionIn(arg.args) : undefined
    if (found) return found
  }
  return undefined
}

/** The function as written at the call, even inside a wrapper such as `retry(async () => {})`; or else the one passed. */
function bodyOf({ file, syntax, args }: Site & { args: Value[] }): Body | undefined {
  const inline = functionIn(syntax.args ?? [])
  const passed = args.findLast((arg) => is(arg, 'closure'))
  return inline ? { file, syntax: inline } : passed && { file: passed.scope.file, syntax: passed.syntax }
}

/** `this.skip()`, `t.skip()` or `test.fixme()` under no condition. */
function skipsItself({ file, syntax }: Body): string | undefined {
  if (!/\b(skip|fixme|todo)\(/.test(file.slice(syntax))) return undefined
  const statements = syntax.statementSpans().map((span) => file.slice(span))
  return statements
    .map((text) => /^(?:return )?(\w+\.(?:skip|fixme|todo)(?=\((?:\)|true\b|['"`]))|skip(?=\(\)))/.exec(text)?.[1])
    .find(Boolean)
}

/** In node:test, a test whose context starts subtests is a group. */
function hasSubtests({ file, syntax }: Body): boolean {
  if (!file.slice(syntax).includes('.test(')) return false
  const [context] = syntax.lower().parameters
  return (
    context?.kind === 'name' &&
    new RegExp(`(?<![\\w.])${context.name.replaceAll('$', '\\$')}\\.test\\(`).test(file.slice(syntax))
  )
}

class TestReader {
  readonly evaluator: Evaluator
  readonly tests: Test[] = []
  private readonly open: OpenGroup[] = []
  private readonly anonymous = new Map<string, Test>()
  private readonly skippedFiles = new Map<string, string>()
  /** The files that use `.only`. */
  readonly focused = new Set<string>()
  private current?: Test

  constructor(private readonly input: ReadInput) {
    this.evaluator = new Evaluator(input.sources, javascriptRuntime, { isRunner, onCall: (call) => this.onCall(call) })
  }

  private skipGroup(call: Call, reason: string | undefined): void {
    const group = this.open.at(-1)
    if (!reason || !this.evaluator.isCertain) return
    if (group) group.skipped = reason
    else this.skippedFiles.set(call.file.path, reason)
  }

  private onCall(call: Call): Handled {
    if (HOOK.test(call.name)) {
      const hook = call.name.startsWith('before') ? bodyOf(call) : undefined
      this.skipGroup(call, hook && skipsItself(hook))
      return { value: undefined }
    }
    const found = classify(call, this.evaluator, isRunner)
    if (!found) return undefined
    const [title] = call.args
    if (
      found.kind === 'case' &&
      typeof title !== 'string' &&
      (call.args.length < 2 || typeof call.args[1] === 'string' || is(title, 'closure'))
    ) {
      // Playwright's `test.skip(condition, reason)` is about the group that it stands in.
      this.skipGroup(call, call.args.length === 0 || title === true ? found.skipped : undefined)
      return { value: undefined }
    }
    if (found.only) this.focused.add(call.file.path)
    const site = writtenAt(call, title, this.evaluator)
    const body = bodyOf(site)
    const { prefix } = this.input
    const named = is(title, 'class') ? title.syntax.name : is(title, 'closure') ? '' : textOf(title)
    const commented = tagsAbove(site.file, site.syntax.start, prefix)
    const described = body && descriptionIn(body.file, body.syntax, prefix)
    const heading: TestHeading = {
      marked: commented.length > 0,
      range: site.file.rangeOf(site.syntax),
      title: found.table && typeof named === 'string' ? eachTitle(named) : named,
      tags: unique([...commented, ...found.tags]),
      description: described?.description ?? '',
      descriptionIsLoose: described?.descriptionIsLoose,
    }
    if (found.kind === 'group' || (body && hasSubtests(body))) this.readGroup(call, found, heading)
    else this.readCase(call, found, heading, body)
    return { value: undefined }
  }

  private readGroup(call: Call, found: TestCall, heading: TestHeading): void {
    const { evaluator } = this
    if (this.open.length === 0) {
      this.current = { ...heading, cases: [] }
      this.tests.push(this.current)
    }
    this.open.push({ heading, skipped: found.skipped })
    try {
      const callback = call.args.findLast((arg) => is(arg, 'closure'))
      const context: Value = { kind: 'unknown', module: 'node:test', path: [] }
      if (callback && found.table) evaluator.callBack(callback, call)
      else if (callback) evaluator.call(callback, [context], call, unknown())
    } finally {
      this.open.pop()
    }
  }

  private readCase(call: Call, found: TestCall, heading: TestHeading, body: Body | undefined): void {
    const { evaluator, open } = this
    const [title, ...rest] = call.args
    const isPending = !body && rest.every((arg) => !is(arg, 'unknown'))
    const skipped =
      found.skipped ??
      open.find((group) => group.skipped)?.skipped ??
      this.skippedFiles.get(heading.range.file) ??
      (isPending ? 'it has no body' : body && skipsItself(body))
    const rows = found.table?.rows
    const isEmptyTable = is(rows, 'list') && rows.items.length === 0 && !rows.doubtful
    const written = body?.syntax.body && stepsIn(body.file, body.syntax.body, this.input.prefix)
    const testCase: TestCase = Object.assign(heading, {
      groups: open.slice(1).map((group) => group.heading),
      steps: written?.steps ?? (isPending ? [] : undefined),
      unfinished: written?.unfinished,
      skipped: skipped ?? (isEmptyTable ? 'its table is empty' : undefined),
      rowCount: is(rows, 'list') && !rows.doubtful ? rows.items.length : undefined,
      repeated: Boolean(found.table) || evaluator.loops.unbounded > 0,
      expansions: found.table && typeof title === 'string' ? expandEach(title, rows, evaluator) : undefined,
    })
    const { cases } = (open.length > 0 && this.current) || this.anonymousTest(heading.range.file)
    // The evaluator goes twice through a loop whose length it cannot tell.
    const isRepeat =
      evaluator.loops.unbounded > 0 &&
      cases.some(
        (other) =>
          other.range.line === heading.range.line && JSON.stringify(other.title) === JSON.stringify(heading.title),
      )
    if (!isRepeat) cases.push(testCase)
  }

  private anonymousTest(file: string): Test {
    return getOrAdd(this.anonymous, file, () => {
      const test: Test = { range: startOf(file), title: '', tags: [], description: '', cases: [], anonymous: true }
      this.tests.push(test)
      return test
    })
  }
}

/** What loading one test file gives. */
interface Loaded {
  tests: Test[]
  loadFailure?: LoadFailure
  focused: string[]
}

function isSelfContained({ tests }: Loaded, file: string): boolean {
  return tests.length > 0 && tests.every((test) => [test, ...test.cases].every(({ range }) => range.file === file))
}

export function readTests(input: ReadInput): MirrorResult {
  const { testFiles, workspace, cache, prefix } = input
  const reader = new TestReader(input)
  const { modules } = reader.evaluator
  const load = (file: string): Loaded => {
    reader.focused.clear()
    modules.load(file)
    modules.unload(file)
    return { tests: reader.tests.splice(0), loadFailure: modules.loadFailures.get(file), focused: [...reader.focused] }
  }
  const all = cache?.mapFiles(`tests ${prefix}`, workspace, testFiles, load, isSelfContained) ?? testFiles.map(load)
  // A file that another one imports after it was freed is read twice.
  const tests = new Map(
    all.flatMap((each) => each.tests).map((test) => [JSON.stringify([test.range, test.title]), test]),
  )
  const focused = unique(all.flatMap((each) => each.focused))
  const notes = focused.length > 0 ? [`".only" in ${listSome(focused)} keeps other tests from running.`] : []
  return { notes, tests: [...tests.values()], ...readingOf(all.flatMap(({ loadFailure }) => loadFailure ?? [])) }
}
