import { posix } from 'node:path'
import { stringsIn, toData } from '../../evaluate/data.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, type Native, type Site, struct, textOf, unknown, type Value } from '../../evaluate/values.js'
import { inheritKinds, isOutlineKeyword } from '../../gherkin/dialects.js'
import { javascript } from '../../languages/javascript/index.js'
import type { ParameterTypeDefinition, StepDefinition } from '../../model/definition.js'
import type { Feature, Pickle } from '../../model/feature.js'
import type { LinkedCase, LinkedTest } from '../../model/linked-test.js'
import type { Unparsable } from '../../model/problem.js'
import { parseError } from '../../model/problem.js'
import type { Framework, LinkedResult } from '../framework.js'
import { patternOf } from '../shared/glue-reader.js'
import { homeOf, importsAny, scriptsUnder } from '../shared/javascript/files.js'
import { detectInScripts } from '../shared/javascript/linked-detection.js'
import { LinkedReader } from '../shared/javascript/linked-reader.js'
import { vitestCucumberRepairs } from './codegen.js'
import { junit } from './junit.js'

const PACKAGES = ['@amiceli/vitest-cucumber']
const IMPORTS = importsAny(PACKAGES)
const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'And', 'But', 'Step']
const KINDS = ['Scenario', 'ScenarioOutline', 'Background'] as const

class VitestCucumberReader extends LinkedReader {
  readonly tests: LinkedTest[] = []
  /** The options of `describeFeature`, by feature file. */
  readonly options = new Map<string, Value>()
  readonly globalSteps: StepDefinition[] = []
  readonly parameterTypes: ParameterTypeDefinition[] = []
  language?: string
  private globalOptions: Value
  private readonly features = new Map<Value, string>()

  includes({ feature, tags }: Pickle): boolean {
    const listOf = (key: string): unknown[] | undefined => {
      const value = this.option(this.options.get(feature.range.file), key) ?? this.option(this.globalOptions, key)
      return value === undefined ? undefined : [toData(value, this.evaluator)].flat()
    }
    // An entry that is itself a list needs all its tags.
    const has = (entry: unknown): boolean =>
      stringsIn(entry).length > 0 && stringsIn(entry).every((tag) => tags.includes(tag.replace(/^@/, '')))
    const wanted = listOf('includeTags')?.filter((entry) => stringsIn(entry).length > 0) ?? []
    return !(listOf('excludeTags') ?? ['ignore']).some(has) && (wanted.length === 0 || wanted.some(has))
  }

  private stepFunctions(owner: { open?: boolean }, steps: StepDefinition[]): Value {
    const define =
      (keyword: string) =>
      (args: Value[], site: Site): void =>
        void steps.push(this.definition(keyword, patternOf(args[0], 'vitest-cucumber'), args, site))
    return {
      ...struct(STEP_FUNCTIONS.map((name) => [name, this.handOut(owner, define(name))])),
      fallbacks: [unknown()],
    }
  }

  /** The functions that the callback of a feature or of a Rule gets. */
  private blocks(test: LinkedTest, rule?: LinkedCase['rule'], skippedRule?: string): Value {
    const block = (kind: (typeof KINDS)[number]): [string, Native] => {
      const name = `${rule ? 'Rule' : ''}${kind}`
      const add = (args: Value[], site: Site, modifier?: string): void => {
        const [title, body] = kind === 'Background' ? ['', args[0]] : args
        const testCase: LinkedCase = {
          range: site.file.rangeOf(site.syntax),
          title: textOf(title),
          kind,
          rule,
          steps: [],
          unfinished: this.holdsMarker(site),
          skipped: modifier === 'skip' ? `${name}.skip` : skippedRule,
        }
        test.cases.push(testCase)
        test.open ||= typeof testCase.title !== 'string' && this.evaluator.loops.unbounded > 0
        if (typeof body === 'object' && body?.kind === 'closure')
          this.evaluator.call(body, [this.stepFunctions(testCase, testCase.steps), unknown()], site)
        else testCase.open = true
      }
      return [name, this.handOut(test, add, ['skip', 'only'])]
    }
    const addRule = ([title, body]: Value[], site: Site, modifier?: string): void =>
      this.callWith(
        body,
        this.blocks(
          test,
          { title: textOf(title), range: site.file.rangeOf(site.syntax) },
          modifier === 'skip' ? 'Rule.skip' : undefined,
        ),
        site,
        test,
      )
    const hooks = ['BeforeAllScenarios', 'BeforeEachScenario', 'AfterAllScenarios', 'AfterEachScenario'].map(
      (name): [string, Native] => [name, this.handOut({}, () => {})],
    )
    const defineSteps = this.handOut(test, ([body], site) =>
      this.callWith(body, this.stepFunctions(test, test.shared), site, test),
    )
    return {
      ...struct([
        ...KINDS.map(block),
        ...hooks,
        ['Rule', this.handOut(test, addRule, ['skip', 'only'])],
        ['defineSteps', defineSteps],
      ]),
      fallbacks: [unknown()],
    }
  }

  protected onRunnerCall(call: Call): Handled {
    const [first, second, third] = call.args
    const { workspace } = this.evaluator.modules.sources
    const value = unknown()
    const language = this.option(call.name === 'loadFeature' ? second : first, 'language')
    if (typeof language === 'string') this.language = language
    if (call.name === 'loadFeature') {
      const bases = [homeOf(workspace, call.file.path), posix.dirname(call.file.path), '.']
      const file = this.links.resolve(
        first,
        call,
        typeof first === 'string' && /\.\/[\w.-]+$/.test(first) ? [bases[1] as string] : bases,
        this.evaluator.isCertain,
      )
      if (file !== undefined) this.features.set(value, file)
    }
    const featureFile = call.name === 'describeFeature' ? this.features.get(first) : undefined
    if (featureFile !== undefined) {
      const test: LinkedTest = {
        range: call.file.rangeOf(call.syntax),
        featureFile,
        cases: [],
        shared: [],
        parameterTypes: this.parameterTypes,
      }
      this.tests.push(test)
      this.links.loaded.add(featureFile)
      this.options.set(featureFile, third)
      this.callWith(second, this.blocks(test), call, test)
    }
    if (call.name === 'setVitestCucumberConfiguration' || call.name === 'VitestCucumberPlugin')
      this.globalOptions = first
    if (call.name === 'defineSteps') this.callWith(first, this.stepFunctions({}, this.globalSteps), call, {})
    if (call.name === 'defineParameterExpression') {
      const range = call.file.rangeOf(call.syntax)
      this.parameterTypes.push({
        range,
        name: textOf(this.option(first, 'name')),
        regexps: [patternOf(this.option(first, 'regexp'), 'regex')],
        useForSnippets: false,
        conditional: true,
      })
    }
    return { value }
  }
}

/** What its own parser refuses. */
function refusals(feature: Feature): Unparsable[] {
  return feature.scenarios.flatMap((scenario) => {
    const repeated = scenario.steps.filter(
      (step, index) => scenario.steps.findIndex(({ role, text }) => role === step.role && text === step.text) < index,
    )
    const isPlain = scenario.examples.length > 0 && !isOutlineKeyword(feature, scenario.keyword)
    return [
      ...repeated.map(({ range }) =>
        parseError(range, 'vitest-cucumber refuses a step that is repeated in a scenario.'),
      ),
      ...(isPlain
        ? [parseError(scenario.range, 'vitest-cucumber refuses Examples under "Scenario:". Write "Scenario Outline:".')]
        : []),
    ]
  })
}

export const vitestCucumber: Framework = {
  name: 'vitest-cucumber',
  junit,
  style: 'linked',
  languages: [javascript],
  gherkin: {
    ignoresStrayLines: true,
    adapt: inheritKinds,
    refusals,
  },
  repairs: vitestCucumberRepairs,
  recognizes: (text) => IMPORTS.test(text),
  detect: (project) =>
    detectInScripts(project, scriptsUnder(project.workspace, '.', IMPORTS), (files) => {
      const { links, language } = new VitestCucumberReader(project.sources, PACKAGES, files).load()
      return { links, language }
    }),
  read({ sources, testFiles }): LinkedResult {
    const reader = new VitestCucumberReader(sources, PACKAGES, testFiles).load()
    return {
      problems: reader.problems(),
      linked: {
        style: 'named',
        tests: reader.tests.map((test) => ({ ...test, shared: [...test.shared, ...reader.globalSteps] })),
      },
      unloaded: reader.links.unloaded(reader.evaluator.modules),
      filter: { description: 'includeTags and excludeTags', includes: (run) => reader.includes(run) },
    }
  },
}
