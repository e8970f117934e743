import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, is, isPrimitive } from '../../evaluate/values.js'
import { backgroundOf } from '../../gherkin/pickles.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import { isInstalled } from '../../workspace/installed.js'
import type { BindingRules } from '../framework.js'
import { findStepFunction, type StepFunction } from '../shared/javascript/calls/step-function.js'
import { STEP_FUNCTIONS } from '../shared/javascript/glue.js'
import { type CallSettings, prepareStepCheck } from './calls.js'
import { HOOKS, Hooks } from './hooks.js'

function isFirstStep(step: Step, { feature, scenario }: Pickle): boolean {
  return step === (backgroundOf(feature, scenario)[0] ?? scenario.steps[0])
}

/** Watches the calls into the runner while the glue is read, to tell afterwards what would go wrong in a run. */
export class SupportCode {
  private readonly functions = new Map<StepDefinition, StepFunction | undefined>()
  private readonly hooks = new Hooks()
  private readonly refusals: Problem[] = []
  private isWrapped = false

  /** Only calls into these packages are judged. */
  constructor(private readonly packages: readonly string[]) {}

  /** A function of the same name from anywhere else may be a wrapper with rules of its own. */
  private isRunnerCall({ callee: { module = '', path } }: Call): boolean {
    return this.packages.includes(module) && path.length <= 2
  }

  noteCall(call: Call, evaluator: Evaluator): void {
    this.isWrapped ||= call.name === 'setDefinitionFunctionWrapper'
    if (!this.isRunnerCall(call) || isInstalled(evaluator.modules.sources.workspace, call.file.path)) return

    if (HOOKS.includes(call.name)) this.hooks.add(call, evaluator)
    else if (STEP_FUNCTIONS.includes(call.name) && evaluator.isCertain && !evaluator.exploring) this.noteForm(call)
  }

  private noteForm({ name, args, file, syntax }: Call): void {
    const last = args.at(-1)
    const isData = is(last, 'regex') || (isPrimitive(last) && last !== undefined)
    if (!isData || args.length > 2) return

    const message = `${name} is given no function, so cucumber-js stops at load. Add one after the pattern.`
    this.refusals.push({ kind: 'loadFailure', range: file.rangeOf(syntax), message })
  }

  noteDefinition(definition: StepDefinition, call: Call, evaluator: Evaluator): void {
    if (!this.isRunnerCall(call) || definition.certainty === 'unreached') return
    this.functions.set(definition, findStepFunction(call.args, evaluator))
  }

  problems(): Problem[] {
    return [...this.refusals, ...this.hooks.problems(this.isWrapped)]
  }

  callRules(evaluator: Evaluator, given: Omit<CallSettings, 'isWrapped'>): Pick<BindingRules, 'prepareCallCheck'> {
    const { functions, hooks, isWrapped } = this
    const settings = { ...given, isWrapped }
    const maySkip = hooks.prepareSkipTest(evaluator)
    const findHookFault = hooks.prepareFaultSearch(isWrapped)

    return {
      prepareCallCheck(target) {
        const { definition } = target
        const check = functions.has(definition)
          ? prepareStepCheck(target, functions.get(definition), settings)
          : undefined

        return (step, text, pickle) => {
          const hookFault = findHookFault(pickle)
          const fault = hookFault && isFirstStep(step, pickle) ? hookFault : check?.(step, text, pickle)
          return fault && maySkip(pickle) ? { ...fault, isTolerated: true } : fault
        }
      },
    }
  }
}
