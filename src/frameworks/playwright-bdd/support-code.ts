import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Call } from '../../evaluate/values.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import type { BindingRules, ReadInput } from '../framework.js'
import { maySkipScenarios } from '../shared/javascript/calls/unchecked.js'
import { findLoadProblems, listLoadedFiles } from '../shared/javascript/loading/index.js'
import { findRefusedHookTags } from '../shared/javascript/tag-expressions.js'
import { versionOf } from '../shared/javascript/versions.js'
import { type BddStep, prepareBddCheck, readBddStep } from './calls.js'
import { PACKAGES } from './configs.js'
import type { PlaywrightBddOptions } from './detect.js'
import { findExtendedCreation, findHiddenTest } from './test-instance.js'

const TAGGED_HOOK = /^(Before|After)(Scenario|Step)?$/

/** Watches the calls into the runner while the glue is read, to tell afterwards what would go wrong in a run. */
export class SupportCode {
  private readonly steps = new Map<StepDefinition, BddStep | undefined>()
  private readonly creations: (Call | undefined)[] = []
  private readonly refusals: Problem[] = []

  constructor(private readonly input: ReadInput<PlaywrightBddOptions>) {}

  private isVersion(range: string): boolean {
    return versionOf(this.input.workspace, this.input.root, 'playwright-bdd').isWithin(range)
  }

  noteCall(call: Call, evaluator: Evaluator): void {
    const isHook = TAGGED_HOOK.test(call.name) && PACKAGES.includes(call.callee.module ?? '')
    if (isHook) this.refusals.push(...findRefusedHookTags(call, evaluator, 'bddgen'))
  }

  noteDefinition(definition: StepDefinition, call: Call, evaluator: Evaluator): void {
    this.creations.push(findExtendedCreation(call))
    if (definition.certainty !== 'unreached') this.steps.set(definition, readBddStep(call, evaluator))
  }

  problems(evaluator: Evaluator, isAllRead: boolean): Problem[] {
    const { testFiles, options, configured } = this.input
    const loaded = listLoadedFiles(evaluator.modules, testFiles, !configured)
    const guessesTest = isAllRead && !configured && options?.guessesTest && this.isVersion('>=8')
    return [
      ...this.refusals,
      ...findLoadProblems(evaluator.modules, loaded, { runner: 'bddgen' }),
      ...(guessesTest ? findHiddenTest(this.creations, testFiles, evaluator) : []),
    ]
  }

  callRules(evaluator: Evaluator): Pick<BindingRules, 'prepareCallCheck'> {
    const { steps, input } = this
    const checksArity = this.isVersion('>=9') ? input.options?.checksArity : undefined
    const settings = { checksArity, maySkip: maySkipScenarios(evaluator) }
    return {
      prepareCallCheck(target) {
        const step = steps.get(target.definition)
        return step && prepareBddCheck(target, step, settings)
      },
    }
  }
}
