import type { DefinitionsResult, LinkedResult, MirrorResult } from '../frameworks/framework.js'
import type { StepDefinition } from '../model/definition.js'
import type { Feature, Pickle, Scenario, Step } from '../model/feature.js'
import type { RawFinding } from '../model/finding.js'
import type { Test, TestCase } from '../model/test.js'
import type { Compiled } from '../patterns/compiled.js'

export type ScenarioState = 'implemented' | 'unverified' | 'missing'

export interface ScenarioResult {
  feature: Feature
  scenario: Scenario
  /** Those that the tag filter lets through. */
  pickles: Pickle[]
  state: ScenarioState
  /** The definitions that its steps bind to. */
  definitions: Set<StepDefinition>
  /** The tests that mirror it, each with the runs that it stands for. */
  tests: { test: Test; testCase: TestCase; pickles: Pickle[] }[]
}

export interface DefinitionResult {
  definition: StepDefinition
  /** The step lines that it matches, once for each time that they run. */
  uses: Step[]
  /** It may be used in a way that cannot be seen. */
  possiblyUsed: boolean
}

/** What checking one suite has found so far. */
export class Ledger {
  readonly drafts: RawFinding[] = []
  readonly scenarios = new Map<Scenario, ScenarioResult>()
  readonly definitions = new Map<StepDefinition, DefinitionResult>()
  /** Where tests name their steps in calls: those that stand for a step, rightly worded or not. */
  readonly calls = new Map<
    Step,
    { call: StepDefinition; compiled: Compiled; scenarios: readonly Scenario[]; isBound: boolean }[]
  >()
  readonly unverified = new Set<Step>()
  /** Whether anything was found to be right or wrong. */
  decided = false

  report(draft: RawFinding): void {
    this.drafts.push(draft)
  }

  /** A scenario is as good as its worst part. */
  mark(scenario: Scenario, state: ScenarioState): void {
    const result = state === 'implemented' ? undefined : this.scenarios.get(scenario)
    if (result && result.state !== 'missing') result.state = state
    if (state !== 'unverified') this.decided = true
  }

  /** Empty for a scenario that the tag filter leaves out. */
  compilePickles(scenario: Scenario): Pickle[] {
    return this.scenarios.get(scenario)?.pickles ?? []
  }

  bind(step: Step, definition: StepDefinition, scenarios: readonly Scenario[]): void {
    this.resultOf(definition).uses.push(step)
    for (const scenario of scenarios) this.scenarios.get(scenario)?.definitions.add(definition)
  }

  resultOf(definition: StepDefinition): DefinitionResult {
    let result = this.definitions.get(definition)
    if (!result) {
      result = { definition, uses: [], possiblyUsed: false }
      this.definitions.set(definition, result)
    }
    return result
  }
}

export type ReadResult = Partial<DefinitionsResult & MirrorResult & LinkedResult> & Pick<MirrorResult, 'problems'>
