import { Evaluator } from '../../../evaluate/evaluator.js'
import { handlerOf, patternRangeOf } from '../../../evaluate/handlers.js'
import type { Handled } from '../../../evaluate/host.js'
import { writtenAt } from '../../../evaluate/sites.js'
import {
  type Call,
  force,
  is,
  likely,
  type Native,
  native,
  type Site,
  struct,
  unknown,
  type Value,
} from '../../../evaluate/values.js'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import type { Pattern, StepDefinition } from '../../../model/definition.js'
import type { LinkedCase, LinkedTest } from '../../../model/linked-test.js'
import type { Problem } from '../../../model/problem.js'
import type { Range } from '../../../model/range.js'
import { TODO_MARKER } from '../../../model/repair.js'
import type { Sources } from '../../../syntax/sources.js'
import { unique } from '../../../util/collections.js'
import { FeatureLinks } from '../feature-links.js'
import { readStepFunction, type StepFunction } from './calls/step-function.js'
import { type FeatureUse, findUncollectedFeatures } from './collection/features.js'
import { TestCollection } from './collection/index.js'
import { FeatureSources } from './feature-sources.js'
import { describeFocus } from './focus.js'
import { findLoadProblems } from './loading/index.js'
import type { Scripts } from './signs.js'
import { WorkingFolders } from './working-folders.js'

/** What a handed-out function adds to. It is open where code that cannot be read may add more. */
export interface Owner {
  open?: boolean
}

/** The functions of hooks and mocks do not run while a test file loads. */
const RUNS_LATER = /^(before|after)(All|Each)?$|^(mock|doMock|fn)$/

export function readOption(options: Value, key: string): Value {
  return is(options, 'struct') ? force(options.fields.get(key)) : undefined
}

/** Makes the object that a callback is handed. A field that it lacks is unknown. */
export function handedObject(fields: [string, Value][]): Value {
  return { ...struct(fields), fallbacks: [unknown()] }
}

/** Reads tests that load a feature, and that are handed functions to name its steps. */
export abstract class LinkedReader {
  readonly evaluator: Evaluator
  readonly links: FeatureLinks
  readonly tests: LinkedTest[] = []
  /** The function of each step, where it is known. */
  readonly functions = new Map<StepDefinition, StepFunction | undefined>()
  protected readonly scripts: Scripts
  private readonly uses: FeatureUse[] = []
  /** The calls with `.only`, and the test files that have a scenario outside of any. */
  private readonly focus = { marks: [] as Range[], depth: 0, filesWithOthers: new Set<string>() }
  private readonly workingFolders: WorkingFolders
  private readonly owners = new Map<Value, Owner>()

  protected abstract readonly stepNames: readonly string[]

  constructor(
    sources: Sources,
    private readonly packages: string[],
    private readonly files: string[],
  ) {
    this.scripts = { sources, workspace: sources.workspace }
    this.workingFolders = new WorkingFolders(sources.workspace)
    this.links = new FeatureLinks(sources.workspace)
    this.evaluator = new Evaluator(sources, javascriptRuntime, {
      isRunner: (name) => packages.includes(name),
      onCall: (call) => this.onCall(call),
    })
  }

  protected abstract onRunnerCall(call: Call): Handled

  /** Reads the first argument of a step function. */
  protected abstract toPattern(value: Value): Pattern

  load(): this {
    for (const file of this.files) this.evaluator.modules.load(file)
    return this
  }

  /** Gives what is wrong with the test files, and marks the tests of those that are never collected. */
  review(runner: string): Problem[] {
    const { modules } = this.evaluator
    const collection = new TestCollection(this.scripts)
    const uncollected = findUncollectedFeatures(collection, this.uses)
    const droppedFeatures = new Set(uncollected.map(({ range }) => range.file))
    for (const test of this.tests) test.isDropped = droppedFeatures.has(test.featureFile)

    const running = unique(this.uses.map(({ testFile }) => testFile)).filter(
      (file) => !collection.explainOmission(file),
    )
    const { marks, filesWithOthers } = this.focus
    return [
      ...this.files.flatMap((file) => modules.loadFailures.get(file)?.problem ?? []),
      ...this.links.problems,
      ...uncollected,
      ...findLoadProblems(modules, running, { runner, isBundled: true }),
      ...marks.filter(({ file }) => filesWithOthers.has(file)).map((range) => describeFocus(range, '.only', 'file')),
    ]
  }

  /** Notes that a call makes the tests of a feature. */
  protected noteUse(featureFile: string, { file, syntax }: Site): void {
    this.links.loaded.add(featureFile)
    this.uses.push({
      featureFile,
      testFile: this.evaluator.modules.loading[0] ?? file.path,
      range: file.rangeOf(syntax),
    })
  }

  private onCall(call: Call): Handled {
    if (RUNS_LATER.test(call.name)) return { value: undefined }
    if (this.packages.includes(call.callee.module ?? '')) return this.onRunnerCall(call)

    const handed = call.args.flatMap((arg) => (is(arg, 'struct') ? [...arg.fields.values()] : [arg]))
    for (const slot of handed) {
      const owner = is(slot, 'native') ? this.owners.get(slot) : undefined
      if (owner) owner.open = true
    }
    return undefined
  }

  /** Lists where the runner may have been started, for a call whose first argument is a path. */
  protected workingFoldersOf({ file, args: [path] }: Call): string[] {
    return this.workingFolders.of(this.evaluator.modules.loading[0] ?? file.path, likely(path))
  }

  /** Finds the file whose text a call is given, unless the feature is written in the test. */
  protected findFileOfText(call: Call): string | undefined {
    return new FeatureSources(this.links).withContent(call.args[0], call, this.evaluator.isCertain).file
  }

  /** Makes a function for the test's own code, with modifiers such as `.skip`. */
  protected handOut(
    owner: Owner,
    onCall: (args: Value[], site: Site, modifier?: string) => void,
    modifiers: string[] = [],
  ): Native {
    const makeVariant = (modifier?: string): Native => {
      const variant = native((args, site) => {
        const isFocused = modifier === 'only'
        if (isFocused && this.evaluator.isCertain) this.focus.marks.push(site.file.rangeOf(site.syntax))

        this.focus.depth += Number(isFocused)
        onCall(args, site, modifier)
        this.focus.depth -= Number(isFocused)
        return undefined
      })
      this.owners.set(variant, owner)
      return variant
    }

    const plain = makeVariant()
    plain.fields = new Map(modifiers.map((modifier) => [modifier, makeVariant(modifier)]))
    return plain
  }

  /** Makes the step functions, each of which adds to `steps`. */
  protected handOutSteps(owner: Owner, steps: StepDefinition[]): Value {
    const makeStepFunction = (keyword: string): Native =>
      this.handOut(owner, (args, site) => steps.push(this.toDefinition(keyword, args, site)))
    return handedObject(this.stepNames.map((keyword) => [keyword, makeStepFunction(keyword)]))
  }

  protected callWith(callback: Value, args: Value[], site: Site, owner: Owner): void {
    if (is(callback, 'closure')) this.evaluator.call(callback, args, site)
    else owner.open = true
  }

  /** Adds the case that is written at a site. Its steps are still to be read. */
  protected addCase(
    test: LinkedTest,
    { file, syntax }: Site,
    heading: Pick<LinkedCase, 'title' | 'kind' | 'rule' | 'skipped'>,
  ): LinkedCase {
    const unfinished = file.slice(syntax).includes(TODO_MARKER)
    const testCase = { ...heading, range: file.rangeOf(syntax), steps: [], unfinished }
    test.cases.push(testCase)
    if (this.focus.depth === 0 && !heading.skipped && heading.kind !== 'Background')
      this.focus.filesWithOthers.add(file.path)

    // A computed title in a loop of unknown length stands for any number of cases.
    test.open ||= typeof heading.title !== 'string' && this.evaluator.loops.unbounded > 0
    return testCase
  }

  private toDefinition(keyword: string, args: Value[], site: Site): StepDefinition {
    const [pattern] = args
    const written = writtenAt({ ...site, args }, pattern, this.evaluator)
    const definition: StepDefinition = {
      range: written.file.rangeOf(written.syntax),
      patternRange: patternRangeOf(written, pattern),
      handler: args.map(handlerOf).findLast(Boolean),
      keyword,
      pattern: this.toPattern(pattern),
      sourceText: written.file.slice(written.syntax),
      certainty: this.evaluator.isCertain ? 'certain' : 'conditional',
    }
    this.functions.set(definition, readStepFunction(args[1], this.evaluator))
    return definition
  }
}
