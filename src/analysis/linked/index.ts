import { contentOf } from '../../check/content.js'
import type { Ledger } from '../../check/ledger.js'
import { unfinished } from '../../check/scaffolds.js'
import { guarded, slowPattern } from '../../check/slow-patterns.js'
import { linkedPartsOf } from '../../gherkin/linked-parts.js'
import type { ParameterTypeDefinition, StepDefinition } from '../../model/definition.js'
import type { Feature } from '../../model/feature.js'
import { type RawFinding, related } from '../../model/finding.js'
import type { LinkedCase, LinkedPart, LinkedStyle, LinkedTest } from '../../model/linked-test.js'
import type { Repair } from '../../model/repair.js'
import { couldBe, type MaybeText, showText } from '../../model/text.js'
import { compilePattern } from '../../patterns/compile.js'
import type { Compiled } from '../../patterns/compiled.js'
import { ParameterTypes } from '../../patterns/parameter-types.js'
import { pairBest } from '../../util/align.js'
import { getOrAdd, groupBy } from '../../util/collections.js'
import { similarity } from '../../util/text.js'
import { compareCalls, type StepComparison } from './steps.js'

class LinkedCheck {
  private readonly compiled = new Map<StepDefinition, Compiled>()
  private readonly types: ParameterTypes

  constructor(
    private readonly feature: Feature,
    private readonly test: LinkedTest,
    private readonly style: LinkedStyle,
    private readonly ledger: Ledger,
    configuredTypes: ParameterTypeDefinition[],
  ) {
    this.types = new ParameterTypes([...configuredTypes, ...test.parameterTypes])
  }

  private readonly patternOf = (definition: StepDefinition): Compiled =>
    getOrAdd(this.compiled, definition, () => compilePattern(definition.pattern, this.types))

  private report(draft: RawFinding, part?: LinkedPart): void {
    this.ledger.report({ ...draft, feature: this.feature.title, scenario: part?.title })
  }

  private hasTitle(title: MaybeText, wanted: string): boolean {
    return this.style === 'positional' && typeof title === 'string'
      ? title.toLowerCase() === wanted.toLowerCase()
      : couldBe(title, wanted)
  }

  private compare(part: LinkedPart, testCase: LinkedCase): StepComparison {
    const pickles =
      part.kind === 'Background' ? [] : part.scenarios.flatMap((scenario) => this.ledger.compilePickles(scenario))
    const { patternOf } = this
    return compareCalls({
      steps: part.steps,
      pickles,
      testCase,
      shared: this.test.shared,
      style: this.style,
      patternOf,
    })
  }

  private pair(parts: LinkedPart[]): [LinkedPart, LinkedCase][] {
    const isAlike = (part: LinkedPart, { kind }: LinkedCase): boolean =>
      (part.kind === 'Background') === (kind === 'Background')
    const ruleFit = (part: LinkedPart, { rule }: LinkedCase): number =>
      similarity(showText(rule?.title ?? ''), part.rule?.title ?? '')
    const exact = pairBest(parts, this.test.cases, (part, each) =>
      isAlike(part, each) && this.hasTitle(each.title, part.title)
        ? 1 + ruleFit(part, each) + 2 * Number(typeof each.title === 'string')
        : 0,
    )
    const taken = new Set(exact.flat())
    const near = pairBest(
      parts.filter((part) => !taken.has(part)),
      this.test.cases.filter((each) => !taken.has(each)),
      (part, each) => {
        const titles = similarity(part.title, showText(each.title))
        const { bound, nearlyBound } = this.compare(part, each)
        const steps =
          (bound.length + (titles >= 0.8 ? nearlyBound : 0)) / Math.max(part.steps.length, each.steps.length, 1)
        return isAlike(part, each) && (steps === 1 || (titles >= 0.6 && steps >= 0.5) || titles >= 0.93)
          ? titles + 2 * steps
          : 0
      },
    )
    return [...exact, ...near]
  }

  private headingDrafts(part: LinkedPart, { title, kind, rule, range }: LinkedCase): RawFinding[] {
    const [scenario] = part.scenarios
    const mismatch = (message: string, at = range, expected?: string, actual?: string): RawFinding[] => [
      {
        rule: 'title-mismatch',
        range: at,
        message,
        expected,
        actual,
        subject: message,
        repairs: expected && actual ? [{ kind: 'argument', range: at, from: actual, to: expected }] : [],
        related: [related((at === range ? scenario : part.rule)?.range ?? this.feature.range, 'In the feature')],
      },
    ]
    if (!this.hasTitle(title, part.title))
      return mismatch(
        `The scenario is called "${part.title}", not "${showText(title)}".`,
        range,
        part.title,
        showText(title),
      )
    if (kind && kind !== part.kind) return mismatch(`"${part.title}" needs ${part.kind}(), not ${kind}().`)
    if (this.style === 'positional' || (rule && part.rule ? couldBe(rule.title, part.rule.title) : !rule && !part.rule))
      return []
    if (rule && part.rule)
      return mismatch(
        `The rule is called "${part.rule.title}", not "${showText(rule.title)}".`,
        rule.range,
        part.rule.title,
        showText(rule.title),
      )
    return mismatch(
      part.rule
        ? `"${part.title}" belongs inside Rule("${part.rule.title}").`
        : `"${part.title}" is under no Rule in the feature.`,
    )
  }

  private checkPair(part: LinkedPart, testCase: LinkedCase): void {
    const { ledger } = this
    const { drafts, bound, reworded, unverified }: StepComparison = this.test.allows?.anySteps
      ? { drafts: [], bound: [], reworded: [], nearlyBound: 0, unverified: [] }
      : this.compare(part, testCase)
    const { range, skipped } = testCase
    const isBareScaffold = testCase.unfinished && testCase.steps.length === 0
    const skip: RawFinding[] = skipped
      ? [
          {
            rule: 'skipped-test',
            range,
            subject: part.title,
            message: `The test of "${part.title}" is skipped (${skipped}), so the scenario is not covered.`,
          },
        ]
      : []
    for (const draft of [
      ...this.headingDrafts(part, testCase),
      ...skip,
      ...(isBareScaffold ? [unfinished(range, `The test of "${part.title}"`)] : []),
      ...(skipped && testCase.steps.length === 0 ? [] : drafts),
    ])
      this.report(draft, part)
    for (const step of unverified) ledger.unverified.add(step)
    for (const call of [...testCase.steps, ...this.test.shared]) ledger.resultOf(call).possiblyUsed = true
    for (const [step, call] of bound) ledger.bind(step, call, part.scenarios)
    for (const pair of [...bound, ...reworded]) {
      const [step, call] = pair
      getOrAdd(ledger.calls, step, () => []).push({
        call,
        compiled: this.patternOf(call),
        scenarios: part.scenarios,
        isBound: !reworded.includes(pair),
      })
    }
    const isIncomplete = skipped || isBareScaffold || drafts.some(({ rule }) => rule === 'missing-step')
    for (const scenario of part.scenarios)
      ledger.mark(scenario, isIncomplete ? 'missing' : unverified.length > 0 ? 'unverified' : 'implemented')
    ledger.decided ||= bound.length > unverified.length
  }

  /** A Rule that the test lacks is written whole. */
  private scaffoldFor(part: LinkedPart): Repair {
    const { test, style } = this
    const rule = style === 'named' ? part.rule : undefined
    if (!rule) return { kind: 'add-parts', parts: [part], parent: test.range, inRule: false }
    const written = test.cases.find((each) => each.rule && couldBe(each.rule.title, rule.title))?.rule
    const parts = written ? [part] : linkedPartsOf(this.feature, style).filter((each) => each.rule === rule)
    return { kind: 'add-parts', parts, parent: (written ?? test).range, inRule: written !== undefined }
  }

  private reportMissing(part: LinkedPart): void {
    const { test, ledger } = this
    const isShared =
      part.kind === 'Background' && this.compare(part, { range: test.range, title: '', steps: [] }).drafts.length === 0
    const range = (part.kind === 'Background' ? part.steps[0] : part.scenarios[0])?.range
    if (isShared || !range) return
    const what = part.kind === 'Background' ? 'The Background' : `The scenario "${part.title}"`
    const about = { range, subject: part.title, related: [related(test.range, 'The test of its feature')] }
    for (const scenario of part.scenarios) ledger.mark(scenario, test.open ? 'unverified' : 'missing')
    if (test.open) {
      for (const step of part.steps) ledger.unverified.add(step)
      this.report(
        {
          ...about,
          rule: 'unverified-step',
          message: `${what} may have a test in code that cannot be read. Build titles from literals and constants, and install the dependencies before the check.`,
        },
        part,
      )
    } else if (!test.allows?.missingScenarios)
      this.report(
        {
          ...about,
          rule: 'missing-scenario',
          content: contentOf(part.scenarios).content,
          message: `${what} has no test.`,
          repairs: [this.scaffoldFor(part)],
        },
        part,
      )
  }

  /** Returns the parts that this test covers. */
  pickle(parts: LinkedPart[]): { covered: LinkedPart[]; reportMissing(part: LinkedPart): void } {
    const isChecked = ({ scenarios }: LinkedPart): boolean =>
      scenarios.some((scenario) => this.ledger.scenarios.has(scenario))
    const pairs = guarded(this.ledger, () => {
      const found = this.pair(parts)
      for (const [part, testCase] of found) if (isChecked(part)) this.checkPair(part, testCase)
      return found
    })
    for (const [call, compiled] of this.compiled) for (const draft of slowPattern(call, compiled)) this.report(draft)
    const paired = new Set(pairs.flat())
    for (const each of this.test.allows?.extraScenarios ? [] : this.test.cases) {
      if (paired.has(each) || typeof each.title !== 'string') continue
      const message =
        each.kind === 'Background'
          ? 'The feature has no Background here.'
          : `The test "${each.title}" has no scenario in the feature "${this.feature.title}".`
      this.report({
        rule: 'extra-scenario',
        range: each.range,
        message,
        subject: each.title,
        related: [related(this.feature.range, 'The feature')],
      })
    }
    return {
      covered: pairs.map(([part]) => part),
      reportMissing: (part) => isChecked(part) && guarded(this.ledger, () => this.reportMissing(part)),
    }
  }
}

export function checkLinkedTests(
  features: Feature[],
  tests: LinkedTest[],
  style: LinkedStyle,
  configuredTypes: ParameterTypeDefinition[],
  ledger: Ledger,
): void {
  const byFile = groupBy(tests, ({ featureFile }) => featureFile)
  for (const feature of features) {
    const parts = linkedPartsOf(feature, style)
    const results = (byFile.get(feature.range.file) ?? []).map((test) =>
      new LinkedCheck(feature, test, style, ledger, configuredTypes).pickle(parts),
    )
    // Several tests may share a feature between them, each with a tag filter of its own.
    const covered = new Set(results.flatMap((result) => result.covered))
    for (const part of parts) if (!covered.has(part)) results[0]?.reportMissing(part)
  }
}
