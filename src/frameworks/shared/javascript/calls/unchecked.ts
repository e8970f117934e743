import type { Evaluator } from '../../../../evaluate/evaluator.js'
import type { Call } from '../../../../evaluate/values.js'
import type { StepDefinition } from '../../../../model/definition.js'
import type { BindingRules, CallCheck, CallTarget, DefinitionsResult, ReadInput } from '../../../framework.js'
import { GlueReader, type GlueRules } from '../../glue-reader.js'
import { isScaffold } from '../../unfinished.js'
import { findLoadProblems, type Loader, listLoadedFiles } from '../loading/index.js'
import { isShownIn, type Sign } from '../signs.js'
import { callIn, stringIn } from '../syntax-tree.js'
import { countCaptures, findUnfilledParameter, judgeByShape } from './arguments.js'
import { findStepFunction, type StepFunction } from './step-function.js'
import { describeStub } from './stubs.js'

/** How a runner that counts no arguments calls a step's function. */
export interface CallingRules {
  /** The name of the runner, for the messages. */
  runner: string
  /** The number of arguments that come before those of the step. Without it, the arguments are not judged. */
  leading?: number
}

const SKIPS: Sign = {
  hint: /\.(skip|fixme|fail)\b|skipped/,
  isShownBy: (node) =>
    /\.(skip|fixme)$|test\w*\.fail$/i.test(callIn(node)?.callee ?? '') ||
    (node.type === 'ReturnStatement' && stringIn(node.argument) === 'skipped'),
}

/** Says whether the glue may skip a scenario while it runs, so that a step of it is never called. */
export function maySkipScenarios({ modules }: Evaluator): boolean {
  return modules.all().some(({ scope: { file } }) => isShownIn(file, SKIPS))
}

export function tolerate(check: CallCheck): CallCheck {
  return (...call) => {
    const fault = check(...call)
    return fault && { ...fault, isTolerated: true }
  }
}

/** Judges the calls of a runner that counts no arguments. A stub fails there too, and so does the use of a missing value. */
export function prepareUncheckedCall(
  target: Pick<CallTarget, 'definition' | 'compiled'>,
  stepFunction: StepFunction | undefined,
  { runner, leading }: CallingRules,
): CallCheck | undefined {
  if (!stepFunction || isScaffold(target.definition.sourceText)) return undefined

  const stub = describeStub(stepFunction, runner)
  if (stub || leading === undefined) return stub && (() => stub)
  return judgeByShape(countCaptures(target, 'all'), (given) => findUnfilledParameter(stepFunction, given, leading))
}

/** Keeps the functions of the definitions of such a runner while its glue is read. */
export class UncheckedCalls {
  private readonly functions = new Map<StepDefinition, StepFunction | undefined>()

  constructor(private readonly rules: CallingRules) {}

  /** It serves as a reader's `onDefine`. The function follows the pattern. */
  readonly onDefine = (definition: StepDefinition, { args }: Call, { evaluator }: GlueReader): void => {
    if (definition.certainty !== 'unreached') this.functions.set(definition, findStepFunction(args, evaluator, 1))
  }

  callRules(evaluator: Evaluator): Pick<BindingRules, 'prepareCallCheck'> {
    const { functions, rules } = this
    const maySkip = maySkipScenarios(evaluator)
    return {
      prepareCallCheck(target) {
        const check = prepareUncheckedCall(target, functions.get(target.definition), rules)
        return check && maySkip ? tolerate(check) : check
      },
    }
  }
}

/** Reads for such a runner where it loads all its glue for every feature. `rules` are its other rules for binding. */
export function readUnchecked(
  input: ReadInput,
  glueRules: GlueRules,
  calling: CallingRules & Loader,
  rules?: Partial<BindingRules>,
): DefinitionsResult {
  const calls = new UncheckedCalls(calling)
  const reader = new GlueReader(input, { ...glueRules, onDefine: calls.onDefine })
  const { problems, scopes } = reader.readPooled()

  const { evaluator } = reader
  const loaded = listLoadedFiles(evaluator.modules, input.testFiles, !input.configured)
  return {
    problems: [...problems, ...findLoadProblems(evaluator.modules, loaded, calling)],
    scopes: scopes.map((scope) => ({ ...scope, rules: { ...rules, ...calls.callRules(evaluator) } })),
  }
}
