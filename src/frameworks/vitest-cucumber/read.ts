import { posix } from 'node:path'
import { stringsIn, toData } from '../../evaluate/data.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, type Site, textOf, unknown, type Value } from '../../evaluate/values.js'
import type { ParameterTypeDefinition, Pattern, StepDefinition } from '../../model/definition.js'
import type { Pickle } from '../../model/feature.js'
import type { LinkedCase, LinkedTest } from '../../model/linked-test.js'
import type { Sources } from '../../syntax/sources.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { LinkedResult, ReadInput } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { findCommands } from '../shared/commands/index.js'
import { isUnder } from '../shared/detection.js'
import { COMPUTED_PART } from '../shared/filters.js'
import { patternOf } from '../shared/glue-reader.js'
import { handedObject, LinkedReader, readOption } from '../shared/javascript/linked-reader.js'
import { TEST_PROGRAM } from '../shared/javascript/working-folders.js'
import { prepareStepCheck } from './calls.js'
import { findRefusedOutlines } from './outlines.js'

export const PACKAGES = ['@amiceli/vitest-cucumber']

const KINDS = ['Scenario', 'ScenarioOutline', 'Background'] as const
const HOOKS = ['BeforeAllScenarios', 'BeforeEachScenario', 'AfterAllScenarios', 'AfterEachScenario']
const MODIFIERS = ['skip', 'only']
const CONFIG_FUNCTIONS = ['setVitestCucumberConfiguration', 'VitestCucumberPlugin']

/** See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/vitest/configuration.ts#L32 */
const DEFAULT_EXCLUDED_TAGS = ['ignore']

/**
 * Only a path that ends like `./name` is taken from the test's folder.
 * See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/readfile.ts
 */
const BESIDE_TEST = /\.\/[\w.-]+$/

/** The feature or the Rule whose callback is being read. */
interface Block {
  test: LinkedTest
  rule?: LinkedCase['rule']
  skipped?: string
}

/** A variable of the environment lists tags with spaces between them. */
function splitTags(variable = ''): string[][] {
  return COMPUTED_PART.test(variable)
    ? []
    : variable
        .split(' ')
        .filter(Boolean)
        .map((tag) => [tag])
}

/** Lists the environments in which the project starts the tests under a folder. */
function listEnvironments(workspace: Workspace, root: string): Command['env'][] {
  const commands = findCommands(workspace, TEST_PROGRAM)
  const own = commands.filter(({ directory }) => directory === root || isUnder(directory, root))
  return own.length > 0 ? own.map(({ env }) => env) : [{}]
}

class VitestCucumberReader extends LinkedReader {
  readonly globalSteps: StepDefinition[] = []
  language?: string

  protected readonly stepNames = ['Given', 'When', 'Then', 'And', 'But', 'Step']

  private readonly parameterTypes: ParameterTypeDefinition[] = []
  private readonly featureFiles = new Map<Value, string>()
  /** The options of `describeFeature`, by feature file. */
  private readonly options = new Map<string, Value>()
  private globalOptions: Value

  /**
   * An entry that is itself a list needs all its tags.
   * See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/models/Taggable.ts
   */
  includes({ feature, tags }: Pickle, env: Command['env']): boolean {
    const isMet = (entry: string[]): boolean => entry.every((tag) => tags.includes(tag.replace(/^@/, '')))

    const { file } = feature.range
    const excluded = this.readTagEntries(file, 'excludeTags') ?? [
      DEFAULT_EXCLUDED_TAGS,
      ...splitTags(env.VITEST_EXCLUDE_TAGS),
    ]
    const wanted = this.readTagEntries(file, 'includeTags') ?? splitTags(env.VITEST_INCLUDE_TAGS)
    return !excluded.some(isMet) && (wanted.length === 0 || wanted.some(isMet))
  }

  private readTagEntries(featureFile: string, key: string): string[][] | undefined {
    const value = readOption(this.options.get(featureFile), key) ?? readOption(this.globalOptions, key)
    if (value === undefined) return undefined

    const entries = [toData(value, this.evaluator)].flat().map(stringsIn)
    return entries.filter((entry) => entry.length > 0)
  }

  protected toPattern(value: Value): Pattern {
    return patternOf(value, 'vitest-cucumber')
  }

  protected onRunnerCall(call: Call): Handled {
    const [first, second] = call.args
    const language = readOption(call.name.startsWith('loadFeature') ? second : first, 'language')
    if (typeof language === 'string') this.language = language

    if (call.name === 'loadFeature') return { value: this.toFeatureValue(this.findFile(call)) }
    if (call.name === 'loadFeatureFromText') return { value: this.toFeatureValue(this.findFileOfText(call)) }

    if (call.name === 'describeFeature') this.describeFeature(call)
    if (call.name === 'defineSteps') this.callWith(first, [this.handOutSteps({}, this.globalSteps)], call, {})
    if (call.name === 'defineParameterExpression') this.defineParameterType(call)
    if (CONFIG_FUNCTIONS.includes(call.name)) this.globalOptions = first
    return { value: unknown() }
  }

  private findFile(call: Call): string | undefined {
    const [path] = call.args
    const beside = posix.dirname(call.file.path)
    const isBeside = typeof path === 'string' && BESIDE_TEST.test(path)
    const bases = isBeside ? [beside] : this.workingFoldersOf(call)
    return this.links.resolve(path, call, bases, this.evaluator.isCertain)
  }

  /** Makes the value that stands for a loaded feature in the test's code. */
  private toFeatureValue(file: string | undefined): Value {
    const feature = unknown()
    if (file !== undefined) this.featureFiles.set(feature, file)
    return feature
  }

  private describeFeature(call: Call): void {
    const [feature, callback, options] = call.args
    const featureFile = this.featureFiles.get(feature)
    if (featureFile === undefined) return

    const range = call.file.rangeOf(call.syntax)
    const test: LinkedTest = { range, featureFile, cases: [], shared: [], parameterTypes: this.parameterTypes }
    this.tests.push(test)
    this.noteUse(featureFile, call)
    this.options.set(featureFile, options)
    this.callWith(callback, [this.handOutBlocks({ test })], call, test)
  }

  private defineParameterType({ file, syntax, args: [type] }: Call): void {
    this.parameterTypes.push({
      range: file.rangeOf(syntax),
      name: textOf(readOption(type, 'name')),
      regexps: [patternOf(readOption(type, 'regexp'), 'regex')],
      useForSnippets: false,
      conditional: true,
    })
  }

  /** Makes the functions that the callback of a feature or of a Rule gets. */
  private handOutBlocks(block: Block): Value {
    const { test } = block
    const readRule = ([title, body]: Value[], site: Site, modifier?: string): void => {
      const rule = { title: textOf(title), range: site.file.rangeOf(site.syntax) }
      const skipped = modifier === 'skip' ? 'Rule.skip' : undefined
      this.callWith(body, [this.handOutBlocks({ test, rule, skipped })], site, test)
    }
    const readSharedSteps = ([body]: Value[], site: Site): void =>
      this.callWith(body, [this.handOutSteps(test, test.shared)], site, test)

    return handedObject([
      ...KINDS.map((kind) => this.handOutCase(block, kind)),
      ...HOOKS.map((name): [string, Value] => [name, this.handOut({}, () => {})]),
      ['Rule', this.handOut(test, readRule, MODIFIERS)],
      ['defineSteps', this.handOut(test, readSharedSteps)],
    ])
  }

  private handOutCase(block: Block, kind: (typeof KINDS)[number]): [string, Value] {
    const { test, rule } = block
    const name = rule ? `Rule${kind}` : kind
    const readCase = (args: Value[], site: Site, modifier?: string): void => {
      const [title, body] = kind === 'Background' ? ['', args[0]] : args
      const skipped = modifier === 'skip' ? `${name}.skip` : block.skipped
      const testCase = this.addCase(test, site, { title: textOf(title), kind, rule, skipped })

      // The callback of an outline gets the row as its second argument.
      this.callWith(body, [this.handOutSteps(testCase, testCase.steps), unknown()], site, testCase)
    }
    return [name, this.handOut(test, readCase, MODIFIERS)]
  }
}

export function loadTests(sources: Sources, files: string[]): VitestCucumberReader {
  return new VitestCucumberReader(sources, PACKAGES, files).load()
}

export function read({ workspace, root, sources, testFiles, features }: ReadInput): LinkedResult {
  const reader = loadTests(sources, testFiles)
  const problems = reader.review('vitest-cucumber')
  const tests = reader.tests.map((test) => ({ ...test, shared: [...test.shared, ...reader.globalSteps] }))
  const environments = listEnvironments(workspace, root)
  const includes = (pickle: Pickle): boolean => environments.some((env) => reader.includes(pickle, env))
  return {
    problems: [...problems, ...findRefusedOutlines(features, tests)],
    linked: {
      style: 'named',
      tests,
      prepareCallCheck: (target) => prepareStepCheck(target, reader.functions.get(target.definition)),
    },
    unloaded: reader.links.unloaded(reader.evaluator.modules),
    filter: { description: 'includeTags and excludeTags', includes },
  }
}
