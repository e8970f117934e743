import { stringsIn } from '../../evaluate/data.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import type { Call, Value } from '../../evaluate/values.js'
import { is, isText, join, list, textOf } from '../../evaluate/values.js'
import { embedInRegex } from '../../languages/ruby/runtime.js'
import type { Glue, StepDefinition } from '../../model/definition.js'
import type { MaybeText } from '../../model/text.js'
import { ANY_TEXT } from '../../model/text.js'
import { unique } from '../../util/collections.js'
import type { BindingRules, DefinitionsResult, ReadInput } from '../framework.js'
import { filterFor } from '../shared/filters.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { findAbsentRequires } from '../shared/ruby/absent-requires.js'
import { Gems } from '../shared/ruby/gems.js'
import { isBareCall, RubyGlue } from '../shared/ruby/glue.js'
import { listConstants, ownerOf } from '../shared/ruby/modules.js'
import { StepBlocks } from '../shared/ruby/step-blocks.js'
import { prepareCallCheck } from './calls.js'
import type { TurnipOptions } from './detect.js'
import type { Holder } from './inclusions.js'
import { EVERY_SCENARIO, Inclusions, readTags, scopeFor } from './inclusions.js'
import { DEFAULT_PLACEHOLDER, toPattern } from './patterns.js'
import { findStepFiles } from './step-files.js'

/** A scenario with one of these tags is skipped, or is expected to fail. */
const SKIPPING_TAGS = ['skip', 'pending']

const INCLUDES = /^(include|prepend|extend)$/

/** Follows the calls of Turnip's DSL. See https://github.com/jnicklas/turnip/blob/1311e6c/lib/turnip/dsl.rb */
class StepReader {
  readonly excludedTags = [...SKIPPING_TAGS]
  readonly blocks = new StepBlocks()
  private readonly holders = new Map<StepDefinition, Holder>()
  private readonly placeholders = new Map<string, MaybeText>()
  private readonly inclusions = new Inclusions()
  /** The block of `steps_for` that is being run. */
  private group?: Holder
  /** The regexes of the placeholder whose block is being run. */
  private choices?: Value[]

  follow(call: Call, reader: GlueReader): Handled {
    const { name, args } = call
    const { evaluator } = reader

    if (name === 'step') this.followStep(call, reader)
    else if (name === 'send' && isBareCall(call)) reader.mayCallStep(call, args[0])
    else if (name === 'steps_for') this.runGroup(call, evaluator)
    else if (name === 'placeholder' && isBareCall(call)) this.definePlaceholder(call, evaluator)
    else if (this.choices && name === 'match')
      this.choices.push(is(args[0], 'regex') ? embedInRegex(args[0]) : ANY_TEXT)
    else if (this.choices && name === 'default') this.choices.push(DEFAULT_PLACEHOLDER)
    else if (INCLUDES.test(name)) this.followInclude(call, evaluator)
    else if (name === 'filter_run_excluding') this.excludedTags.push(...readTags(args, evaluator))
    else return undefined
    return { value: undefined }
  }

  private holderOf(call: Call): Holder {
    const module = ownerOf(call)
    return this.group ?? (module === undefined ? EVERY_SCENARIO : { module })
  }

  private followStep(call: Call, reader: GlueReader): void {
    const [first, second] = call.args
    const namesMethod = /^step[ (]+:/.test(call.file.slice(call.syntax)) && isText(second)
    if (!namesMethod && !is(call.args.at(-1), 'closure')) {
      // An undefined step makes its scenario pending, which RSpec lets pass.
      if (isBareCall(call)) reader.callsStep(call, first, { isTolerated: true })
      else reader.mayCallStep(call, first)
      return
    }

    const value = namesMethod ? second : first
    const definition = reader.define(call, value, { pattern: toPattern(textOf(value)) })
    this.blocks.note(definition, call)
    if (definition) this.holders.set(definition, isBareCall(call) ? this.holderOf(call) : EVERY_SCENARIO)
  }

  private runGroup(call: Call, evaluator: Evaluator): void {
    const [tag] = call.args
    const outer = this.group
    this.group = typeof tag === 'string' && tag !== 'global' ? { tags: [tag] } : EVERY_SCENARIO
    evaluator.call(call.args.at(-1), [], call)
    this.group = outer
  }

  private definePlaceholder(call: Call, evaluator: Evaluator): void {
    const choices: Value[] = []
    this.choices = choices
    evaluator.call(call.args.at(-1), [], call)
    this.choices = undefined

    for (const name of stringsIn(call.args)) this.placeholders.set(name, join(list(choices), '|'))
  }

  /** Without a receiver, a module goes into what stands around the call. With one, that is RSpec's configuration. */
  private followInclude(call: Call, evaluator: Evaluator): void {
    const [first, ...filters] = call.args
    const names = listConstants(call)
    const into = isBareCall(call) ? this.holderOf(call) : { tags: readTags(filters, evaluator) }

    // In a step, `include` is also a matcher of RSpec.
    if (names.length === 0 && is(first, 'unknown') && !isBareCall(call)) this.inclusions.isComputed = true
    for (const name of names) this.inclusions.add(name, into)
  }

  /** Placeholders and inclusions may be written after the steps that they apply to. */
  complete(glue: Glue, isPooled: boolean): Glue {
    const complete: Glue = { ...glue, definitions: [], outOfReach: [...glue.outOfReach] }

    for (const found of glue.definitions) {
      const holder = this.holders.get(found) ?? EVERY_SCENARIO
      const choices = this.inclusions.findTags(holder)
      const definition = { ...found, pattern: toPattern(found.pattern.source, this.placeholders) }

      if (choices.length > 0) complete.definitions.push({ ...definition, scope: scopeFor(choices) })
      else if (isPooled || !('module' in holder)) complete.definitions.push(definition)
      else complete.outOfReach.push({ definition, reason: `nothing includes the module ${holder.module}` })
    }
    return complete
  }
}

export function read(input: ReadInput<TurnipOptions>): DefinitionsResult {
  const { sources, root, features, configured } = input
  const steps = new StepReader()
  const rubyGlue = new RubyGlue(input, {
    gem: 'turnip',
    gems: new Gems(sources, root),
    marker: /\b(step|steps_for|placeholder|send)[ (]/,
    onCall: (call, reader) => steps.follow(call, reader),
  })

  const { glue, problems, notes } = rubyGlue.load(() => findStepFiles(sources, root), input.options?.required)
  const excluded = unique([...steps.excludedTags, ...(input.options?.excludedTags ?? [])])
  const filter = filterFor(excluded.map((tag) => `not @${tag}`).join(' and '))

  const rules: Partial<BindingRules> = {
    prepareCallCheck: (target) => prepareCallCheck(target, steps.blocks.of(target.definition)),
  }
  problems.push(...findAbsentRequires(sources, input.testFiles))

  // The test files of the settings need not have the code that includes their modules.
  return { problems, notes, filter, scopes: [{ features, glue: steps.complete(glue, configured), rules }] }
}
