import type { LinkedResult } from '../../frameworks/framework.js'
import { linkedPartsOf } from '../../gherkin/linked-parts.js'
import type { ParameterTypeDefinition, StepDefinition } from '../../model/definition.js'
import type { Feature, Step } from '../../model/feature.js'
import type { LinkedCase, LinkedPart, LinkedStyle, LinkedTest } from '../../model/linked-test.js'
import type { Repair } from '../../model/repair.js'
import { couldBe, type MaybeText, showText } from '../../model/text.js'
import { compilePattern } from '../../patterns/compile.js'
import type { Compiled } from '../../patterns/compiled.js'
import { ParameterTypes } from '../../patterns/parameter-types.js'
import { PairPool } from '../../util/align.js'
import { getOrAdd } from '../../util/collections.js'
import { similarity } from '../../util/text.js'
import { observeFaults, stopsScenario } from '../bindings/calls.js'
import type { Observation } from '../observations.js'
import { type PartialResult, type Selection, type StepCall, verdictsFor } from '../results.js'
import { findFaultyCalls } from './calls.js'
import type { LinkedHeadingDifference } from './observations.js'
import { type CallComparison, compareCalls } from './steps.js'

/** How alike two titles must be for a case to stand for a scenario, by how many of their steps agree. */
const TITLE_LIKENESS = { withHalfTheSteps: 0.6, forSlipsToCount: 0.8, alone: 0.93 }

const NOT_COMPARED: CallComparison = { differences: [], bound: [], reworded: [], nearlyBound: 0 }

/** Compares a feature with one test that loads it. Its methods change nothing, so they are safe to repeat. */
export class LinkedComparison {
  private readonly compiled = new Map<StepDefinition, Compiled>()
  private readonly types: ParameterTypes

  constructor(
    private readonly feature: Feature,
    private readonly test: LinkedTest,
    private readonly style: LinkedStyle,
    private readonly selection: Selection,
    configuredTypes: ParameterTypeDefinition[],
    private readonly prepareCallCheck?: LinkedResult['linked']['prepareCallCheck'],
  ) {
    this.types = new ParameterTypes([...configuredTypes, ...test.parameterTypes])
  }

  private readonly patternOf = (definition: StepDefinition): Compiled =>
    getOrAdd(this.compiled, definition, () => compilePattern(definition.pattern, this.types))

  private hasTitle(title: MaybeText, wanted: string): boolean {
    if (this.style === 'positional' && typeof title === 'string') return title.toLowerCase() === wanted.toLowerCase()
    return couldBe(title, wanted)
  }

  private compare(part: LinkedPart, testCase: LinkedCase): CallComparison {
    const { test, style, selection, patternOf } = this
    const pickles =
      part.kind === 'Background' ? [] : part.scenarios.flatMap((scenario) => selection.get(scenario) ?? [])
    return compareCalls({ steps: part.steps, pickles, testCase, shared: test.shared, style, patternOf })
  }

  /** Says how sure it is that a case with another title stands for a part, or 0 if it does not. */
  private nearness(part: LinkedPart, testCase: LinkedCase): number {
    const titles = similarity(part.title, showText(testCase.title))
    const { bound, nearlyBound } = this.compare(part, testCase)
    const agreeing = bound.length + (titles >= TITLE_LIKENESS.forSlipsToCount ? nearlyBound : 0)
    const steps = agreeing / Math.max(part.steps.length, testCase.steps.length, 1)

    const isNear =
      steps === 1 || (titles >= TITLE_LIKENESS.withHalfTheSteps && steps >= 1 / 2) || titles >= TITLE_LIKENESS.alone
    return isNear ? titles + 2 * steps : 0
  }

  pair(parts: LinkedPart[]): [LinkedPart, LinkedCase][] {
    const isSameSort = (part: LinkedPart, { kind }: LinkedCase): boolean =>
      (part.kind === 'Background') === (kind === 'Background')
    const exactness = (part: LinkedPart, testCase: LinkedCase): number => {
      if (!isSameSort(part, testCase) || !this.hasTitle(testCase.title, part.title)) return 0
      const ruleLikeness = similarity(showText(testCase.rule?.title ?? ''), part.rule?.title ?? '')
      return 1 + ruleLikeness + 2 * Number(typeof testCase.title === 'string')
    }

    const pool = new PairPool(parts, this.test.cases)
    const exact = pool.takeBest(exactness)
    const near = pool.takeBest((part, testCase) => (isSameSort(part, testCase) ? this.nearness(part, testCase) : 0))
    const pairs = [...exact, ...near]
    if (this.style === 'positional') return pairs

    // In the named style, several cases may name one scenario, and each runs.
    const others = this.test.cases.filter((testCase) => !pairs.some(([, paired]) => paired === testCase))
    const repeats = others.flatMap((testCase) =>
      typeof testCase.title === 'string' ? new PairPool(parts, [testCase]).takeBest(exactness) : [],
    )
    return [...pairs, ...repeats]
  }

  private compareHeading(part: LinkedPart, { title, kind, rule }: LinkedCase): LinkedHeadingDifference | undefined {
    if (!this.hasTitle(title, part.title)) return { aspect: 'title' }
    if (kind && kind !== part.kind) return { aspect: 'function' }

    if (this.style === 'positional' || (!rule && !part.rule)) return undefined
    if (!rule || !part.rule) return { aspect: 'nesting' }
    return couldBe(rule.title, part.rule.title) ? undefined : { aspect: 'ruleTitle', rule: part.rule, written: rule }
  }

  /**
   * A step stays called once a case has called it, so a later case of the same scenario may leave it out.
   * See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/models/Stepable.ts
   */
  private compareAfter(earlier: LinkedCase[], part: LinkedPart, testCase: LinkedCase): CallComparison {
    const comparison = this.compare(part, testCase)
    const called = new Set(earlier.flatMap((other) => this.compare(part, other).bound).map(([step]) => step))
    const differences = comparison.differences.filter((found) => found.kind !== 'missing' || !called.has(found.step))
    return { ...comparison, differences }
  }

  /** `casesOfPart` are all the cases that stand for the part. */
  analysePair(part: LinkedPart, testCase: LinkedCase, casesOfPart: LinkedCase[]): PartialResult {
    const { feature, test } = this
    const { scenarios } = part
    const earlier = casesOfPart.filter((other) => test.cases.indexOf(other) < test.cases.indexOf(testCase))
    const { differences, bound, reworded } = test.allows?.anySteps
      ? NOT_COMPARED
      : this.compareAfter(earlier, part, testCase)
    const unverifiedSteps = differences.flatMap((difference) =>
      difference.kind === 'undecided' || difference.kind === 'possiblyMissing' ? [difference.step] : [],
    )

    const isEmpty = testCase.steps.length === 0
    const isBareScaffold = isEmpty && testCase.unfinished === true
    const isIdle = testCase.skipped || test.isDropped
    const isIncomplete = isIdle || isBareScaffold || differences.some(({ kind }) => kind === 'missing')
    const stateIfComplete = unverifiedSteps.length > 0 ? 'unverified' : 'implemented'
    const definitions = new Set(bound.map(([, call]) => call))

    const toCall = ([step, call]: [Step, StepDefinition], isBound: boolean): StepCall => ({
      step,
      call,
      compiled: this.patternOf(call),
      scenarios,
      isBound,
    })
    const boundCalls = bound.map((pair) => toCall(pair, true))
    const [pickle] = isIdle ? [] : scenarios.flatMap((scenario) => this.selection.get(scenario) ?? [])
    const faulty = findFaultyCalls(boundCalls, pickle, this.prepareCallCheck)
    const isStopped = faulty.some(([, { fault }]) => stopsScenario(fault))

    const heading = this.compareHeading(part, testCase)
    const calls = testCase.skipped && isEmpty ? [] : differences
    return {
      observations: [
        { kind: 'linkedCase', feature, part, testCase, heading, isBareScaffold, calls },
        ...faulty.flatMap(([step, call]) => observeFaults(step, [call])),
      ],
      scenarios: scenarios.map((scenario) => ({
        scenario,
        state: isIncomplete || isStopped ? 'missing' : stateIfComplete,
        definitions,
      })),
      uses: bound.map(([step, definition]) => ({ definition, step })),
      possiblyUsed: new Map([...testCase.steps, ...test.shared].map((call) => [call, 'linkedCall'])),
      unverifiedSteps,
      calls: [...boundCalls, ...reworded.map((pair) => toCall(pair, false))],
      isDecided: bound.length > unverifiedSteps.length,
    }
  }

  /** A Rule that the test lacks is written whole. */
  private planScaffold(part: LinkedPart): Repair {
    const { test, style } = this
    const rule = style === 'named' ? part.rule : undefined
    if (!rule) return { kind: 'add-parts', parts: [part], parent: test.range, inRule: false }

    const written = test.cases.find((testCase) => testCase.rule && couldBe(testCase.rule.title, rule.title))?.rule
    if (written) return { kind: 'add-parts', parts: [part], parent: written.range, inRule: true }
    const parts = linkedPartsOf(this.feature, style).filter((other) => other.rule === rule)
    return { kind: 'add-parts', parts, parent: test.range, inRule: false }
  }

  /** Looks at a part that no case stands for. */
  analyseUncovered(part: LinkedPart): PartialResult {
    const { feature, test } = this
    const isBackground = part.kind === 'Background'
    const range = (isBackground ? part.steps[0] : part.scenarios[0])?.range
    const isDoneBySharedSteps =
      isBackground && this.compare(part, { range: test.range, title: '', steps: [] }).differences.length === 0
    if (isDoneBySharedSteps || !range) return {}

    if (test.open)
      return {
        observations: [{ kind: 'partWithPossibleCase', feature, part, range, test }],
        scenarios: verdictsFor(part.scenarios, 'unverified'),
        unverifiedSteps: part.steps,
      }

    const scenarios = verdictsFor(part.scenarios, 'missing')
    if (test.allows?.missingScenarios) return { scenarios }
    return {
      scenarios,
      observations: [{ kind: 'partWithoutCase', feature, part, range, test, repair: this.planScaffold(part) }],
    }
  }

  /** Looks at the cases that stand for no part, and at the patterns that had to be stopped. */
  analyseRest(paired: readonly LinkedCase[]): PartialResult {
    const { feature, test } = this
    const observations: Observation[] = []
    for (const [definition, { stoppedOn: text }] of this.compiled)
      if (text !== undefined) observations.push({ kind: 'stoppedPattern', definition, text, feature })

    for (const testCase of test.allows?.extraScenarios ? [] : test.cases) {
      const { title } = testCase
      if (typeof title === 'string' && !paired.includes(testCase))
        observations.push({ kind: 'caseWithoutPart', feature, testCase, title })
    }
    return { observations }
  }
}
