import { isRegExp } from 'node:util/types'
import type { ParameterType } from '@cucumber/cucumber-expressions'
import type { Binder } from '../analysis/bindings/binder.js'
import { isPathOfFeature } from '../gherkin/file-names.js'
import { stepsOf } from '../gherkin/pickles.js'
import type { ParameterTypeDefinition, Pattern, StepDefinition } from '../model/definition.js'
import { keywordOf, type Pickle, type Step } from '../model/feature.js'
import { startOf } from '../model/range.js'
import { TODO_WORDS } from '../model/repair.js'
import { showPattern } from '../patterns/compile.js'
import { freePattern, withOptionalKeyword } from '../patterns/free.js'
import { type MatchRules, PATTERN_RULES } from '../patterns/match-rules.js'
import { describeRefusedType } from '../patterns/parameter-types.js'
import { suggestExpression } from '../patterns/suggest.js'
import { quoteString } from '../syntax/strings.js'
import { toList } from '../util/collections.js'
import { binderFor, definitionOf } from './binding.js'
import { callerOf, fromFile, fromText, textOf } from './features.js'
import { picklesOfModels } from './models.js'
import { parseDefinitions } from './parsed-definitions.js'
import { toParsedFeature } from './parsed-feature.js'
import { addTest, addTests, extrasOf, type Locator, located, locatorFor, picklesIn, runSteps } from './tests.js'
import type {
  FeatureModel,
  ParameterTypeOptions,
  ParsedDefinition,
  ParsedFeature,
  ScenarioModel,
  StepFunction,
  StepsByKeyword,
} from './types.js'

const GHERKIN = { severalFeatures: true }

type Model = FeatureModel | ScenarioModel

type Define<World> = (pattern: string | RegExp, code: StepFunction<World>) => void

function regexPattern(written: string | RegExp): Pattern {
  return isRegExp(written)
    ? { syntax: 'regex', source: written.source, flags: written.flags }
    : { syntax: 'regex', source: written }
}

/** The library's class is known by its shape, since it may come from the project's own copy of that library. */
function toTypeOptions<World>(
  type: ParameterTypeOptions<World> | ParameterType<unknown>,
): Partial<ParameterTypeOptions<World>> {
  if (!('regexpStrings' in type)) return type
  return {
    name: type.name,
    regexp: [...type.regexpStrings],
    transformer(...groups) {
      return type.transform(this, groups)
    },
    useForSnippets: type.useForSnippets,
    preferForRegexpMatch: type.preferForRegexpMatch,
  }
}

/** Steps as patterns, as in parse-herkin. Its functions also work when they are taken off the instance. */
export class Steps<World = Record<string, unknown>> {
  /** One object for all scenarios. */
  readonly world: World
  readonly #code = new Map<StepDefinition, StepFunction<World>>()
  readonly #types: ParameterTypeDefinition[] = []
  #binder?: Binder<MatchRules>

  readonly Given: Define<World> = (pattern, code) => this.#define('Given', pattern, code)
  readonly When: Define<World> = (pattern, code) => this.#define('When', pattern, code)
  readonly Then: Define<World> = (pattern, code) => this.#define('Then', pattern, code)
  readonly And: Define<World> = (pattern, code) => this.#define('And', pattern, code)
  readonly But: Define<World> = (pattern, code) => this.#define('But', pattern, code)

  readonly registerSteps = (steps: StepsByKeyword<World>): void => {
    for (const [keyword, byPattern] of Object.entries(steps)) {
      if (!/^(given|when|then|and|but)$/i.test(keyword))
        throw new TypeError(`registerSteps takes given, when, then, and and but, not "${keyword}".`)
      for (const [pattern, code] of Object.entries(byPattern)) this.#define(keyword, pattern, code)
    }
  }

  readonly defineParameterType = (type: ParameterTypeOptions<World> | ParameterType<unknown>): void => {
    const { name, regexp, transformer, useForSnippets, preferForRegexpMatch } = toTypeOptions(type)
    if (typeof name !== 'string' || !regexp) throw new TypeError('A parameter type needs a name and a regexp.')

    this.#types.push({
      range: startOf(''),
      name,
      regexps: toList(regexp).map(regexPattern),
      useForSnippets: useForSnippets ?? true,
      preferred: preferForRegexpMatch ?? false,
      transformer,
    })
    this.#binder = undefined
  }

  readonly parse = {
    /** One for each `Feature:` of the text. */
    feature: (text: string | Uint8Array): ParsedFeature[] => {
      const source = fromText(text, callerOf(this.parse.feature), GHERKIN)
      return source.features.map((feature) => toParsedFeature(feature, source))
    },
    definition: (source: string | Uint8Array): ParsedDefinition[] => parseDefinitions(textOf(source)),
  }

  /** Makes one test for each scenario or Examples row of a feature's text, its path, or its model. */
  readonly run = (feature: string | Uint8Array | Model | Model[]): void => {
    if (typeof feature !== 'string' && !ArrayBuffer.isView(feature)) {
      for (const { name, pickle, locate } of picklesOfModels(feature))
        addTest(name, () => this.#perform(pickle, locate))
      return
    }

    const caller = callerOf(this.run)
    const isPath = typeof feature === 'string' && isPathOfFeature(feature)
    const source = isPath ? fromFile(feature, caller, GHERKIN) : fromText(feature, caller, GHERKIN)
    if (source.features.length === 0) throw new Error(`There is no feature in ${source.name()}.`)
    addTests(picklesIn(source), (run) => this.#perform(run, locatorFor(source, run)))
  }

  constructor(world?: World, steps?: StepsByKeyword<World>) {
    this.world = world ?? ({} as World)
    if (steps) this.registerSteps(steps)
  }

  #define(keyword: string, pattern: string | RegExp, code: StepFunction<World>): void {
    if ((typeof pattern !== 'string' && !isRegExp(pattern)) || typeof code !== 'function')
      throw new TypeError(`${keyword}(${String(pattern)}) needs a string or a regex, and a function.`)

    const written = typeof pattern === 'string' ? freePattern(pattern) : regexPattern(pattern)
    this.#code.set(definitionOf(keyword, withOptionalKeyword(written, keyword)), code)
    this.#binder = undefined
  }

  /** Made when a test runs, so that definitions and types may come in any order, even after `run`. */
  #readyBinder(): Binder<MatchRules> {
    if (this.#binder) return this.#binder
    const binder = binderFor(PATTERN_RULES, [...this.#code.keys()], this.#types)
    const flaws = [...this.#code.keys()].flatMap((definition) =>
      toList(binder.flawOf(definition)).map(
        (flaw) => `${showPattern(definition.pattern)} is not a valid pattern. ${flaw}`,
      ),
    )
    const problems = [...binder.types.problems.map(describeRefusedType), ...flaws]
    if (problems.length > 0) throw new Error(problems.join('\n'))
    this.#binder = binder
    return binder
  }

  #bind(binder: Binder<MatchRules>, step: Step, text: string, run: Pickle): StepDefinition {
    const { kind, definitions } = binder.bind(text, step, run)
    const [definition] = definitions
    if (kind === 'bound' && definition) return definition
    if (definition)
      throw new Error(
        `Several definitions match: ${definitions.map(({ pattern }) => showPattern(pattern)).join(', ')}.`,
      )
    const { expression, parameters } = suggestExpression(text, binder.types)
    const head = `steps.${keywordOf(step.kind)}(${quoteString(expression)}, (${parameters.map(({ name }) => name).join(', ')}) =>`
    throw new Error(`No definition matches. To add one:\n\n${head} {\n  throw new Error('${TODO_WORDS}')\n})`)
  }

  async #perform(run: Pickle, locate: Locator): Promise<void> {
    const binder = this.#readyBinder()
    // A scenario that cannot finish does not start.
    for (const { step, text } of stepsOf(run)) {
      try {
        this.#bind(binder, step, text, run)
      } catch (error) {
        throw located(error, locate(step, text))
      }
    }
    await runSteps(run, locate, async (step, text) => {
      const definition = this.#bind(binder, step, text, run)
      const values = binder.argumentsFor(definition, text).map((argument) => argument.value(this.world))
      await this.#code
        .get(definition)
        ?.call(this.world, ...(await Promise.all(values)), ...extrasOf(step, run), this.world)
    })
  }
}
