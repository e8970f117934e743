import type * as Js from '@babel/types'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, is, isPrimitive, type Value } from '../../evaluate/values.js'
import type { TagFilter } from '../../gherkin/tags.js'
import type { CallFault } from '../../model/fault.js'
import type { Pickle } from '../../model/feature.js'
import { related } from '../../model/finding.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import { runnerTagFilter } from '../shared/filters.js'
import { readStepFunction, type StepFunction } from '../shared/javascript/calls/step-function.js'
import { callIn, childrenOf, dottedNameOf, programOf, stringIn } from '../shared/javascript/syntax-tree.js'
import { readHookTags, refuseTags } from '../shared/javascript/tag-expressions.js'
import { describeCallbackFailure } from './calls.js'

// See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/support_code_library_builder/validate_arguments.ts

const RUN_HOOKS = ['BeforeAll', 'AfterAll']
export const HOOKS = ['Before', 'After', 'BeforeStep', 'AfterStep', ...RUN_HOOKS]

interface Hook {
  name: string
  range: Range
  hookFunction?: StepFunction
  /** It is absent for a hook without tags, and where they cannot be read. */
  accepts?: TagFilter
  /** It is surely registered, and its tags are known. */
  isCertain: boolean
}

/** Says whether a node hands the word "skipped" to the runner, or to a variable that may. */
function givesSkipped(node: Js.Node): boolean {
  const isComparison = node.type === 'BinaryExpression' || node.type === 'SwitchCase'
  const isLookUp = /\.(includes|log|info|warn)$/.test(callIn(node)?.callee ?? '')
  const isSkipped = (child: Js.Node): boolean =>
    stringIn(child) === 'skipped' || (child.type === 'MemberExpression' && dottedNameOf(child).includes('.SKIPPED'))
  return !isComparison && !isLookUp && childrenOf(node).some(isSkipped)
}

/** Says why a hook's function fails whenever it is called. */
function judgeForm({ name, hookFunction }: Hook, isWrapped: boolean): string | undefined {
  const [length, other] = hookFunction?.lengths ?? []
  if (!hookFunction || length === undefined || other !== undefined) return undefined

  // A hook of the whole run is handed no argument, and its length is not checked.
  const count = RUN_HOOKS.includes(name) ? 0 : 1
  if (count > 0 && length > count + 1)
    return `The function of ${name} takes ${length} parameters, which cucumber-js refuses. Give it one at most.`

  const failure = length === count + 1 && !isWrapped && describeCallbackFailure(hookFunction, count)
  return failure ? `In ${name}, ${failure}. Remove the parameter.` : undefined
}

/** Keeps the hooks that the glue registers, to tell which of them fail and which scenarios they skip. */
export class Hooks {
  private readonly hooks: Hook[] = []
  private readonly refusals: Problem[] = []

  add(call: Call, evaluator: Evaluator): void {
    const { name, args, file, syntax } = call
    const range = file.rangeOf(syntax)
    const tags = readHookTags(call, evaluator)
    const accepts = typeof tags === 'string' ? runnerTagFilter(tags) : undefined
    const isRegistered = evaluator.isCertain && !evaluator.exploring

    const message = isRegistered && this.findRefusal(call, tags)
    if (message) this.refusals.push({ kind: 'loadFailure', range, message })

    const hookFunction = readStepFunction(args.at(-1), evaluator)
    const isCertain = isRegistered && !message && (tags === undefined || accepts !== undefined)
    this.hooks.push({ name, range, hookFunction, accepts, isCertain })
  }

  private findRefusal({ name, args }: Call, tags: Value): string | undefined {
    const [first] = args
    if (args.length < 2 && (typeof first === 'string' || is(first, 'struct')))
      return `${name} is given no function, so cucumber-js stops at load. Add one.`
    if (RUN_HOOKS.includes(name)) {
      const isRefused = first !== undefined && first !== null && isPrimitive(first)
      return isRefused
        ? `${name} takes only options and a function, so cucumber-js stops at load. Remove the first argument.`
        : undefined
    }
    if (is(tags, 'list'))
      return `The tags of ${name} are a list, so cucumber-js stops at load. Write them as one expression.`
    return typeof tags === 'string' ? refuseTags(tags, 'cucumber-js') : undefined
  }

  /** Gives what stops the whole run. A hook without tags runs for every scenario. */
  problems(isWrapped: boolean): Problem[] {
    const failing = this.hooks.flatMap((hook): Problem[] => {
      const message = hook.isCertain && !hook.accepts && judgeForm(hook, isWrapped)
      return message ? [{ kind: 'loadFailure', range: hook.range, message }] : []
    })
    return [...this.refusals, ...failing]
  }

  /** Makes the search for a hook that fails in a scenario with its tags. */
  prepareFaultSearch(isWrapped: boolean): (pickle: Pickle) => CallFault | undefined {
    const failing = this.hooks.flatMap((hook) => {
      const cause = hook.isCertain && hook.accepts && judgeForm(hook, isWrapped)
      if (!cause) return []
      const message = `A hook of this scenario fails. ${cause}`
      const fault: CallFault = { kind: 'other', message, related: [related(hook.range, 'The hook')] }
      return [{ hook, fault }]
    })
    return ({ tags }) => failing.find(({ hook }) => hook.accepts?.(tags))?.fault
  }

  /** Makes the test for whether the glue may skip a scenario, so that the runner never calls some of its steps. */
  prepareSkipTest({ modules }: Evaluator): (pickle: Pickle) => boolean {
    const owners = new Map<Js.Node | undefined, Hook>(this.hooks.map((hook) => [hook.hookFunction?.node, hook]))
    const skipping = new Set<Hook | undefined>()

    for (const { scope } of modules.all()) {
      const program = /skipped/i.test(scope.file.text) ? programOf(scope.file) : undefined
      const pending: [Js.Node, Hook | undefined][] = program ? [[program, undefined]] : []
      for (const [node, outer] of pending) {
        const hook = owners.get(node) ?? outer
        if (givesSkipped(node)) skipping.add(hook)
        for (const child of childrenOf(node)) pending.push([child, hook])
      }
    }

    const early = [...skipping].filter((hook) => hook?.name !== 'After' && hook?.name !== 'AfterAll')
    return ({ tags }) => early.some((hook) => hook?.accepts?.(tags) ?? true)
  }
}
