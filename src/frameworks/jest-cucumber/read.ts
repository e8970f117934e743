import { posix } from 'node:path'
import type { Handled } from '../../evaluate/host.js'
import { workspacePath } from '../../evaluate/paths.js'
import { type Call, is, itemsOf, likely, list, type Site, textOf, unknown, type Value } from '../../evaluate/values.js'
import type { TagFilter } from '../../gherkin/tags.js'
import type { Glue, Pattern, StepDefinition } from '../../model/definition.js'
import type { Pickle } from '../../model/feature.js'
import type { LinkedTest } from '../../model/linked-test.js'
import type { Sources } from '../../syntax/sources.js'
import { getOrAdd, once } from '../../util/collections.js'
import type { LinkedResult, ReadInput } from '../framework.js'
import { runnerTagFilter } from '../shared/filters.js'
import { emptyGlue, patternOf } from '../shared/glue-reader.js'
import { tolerate } from '../shared/javascript/calls/unchecked.js'
import { INSTALL_CURE } from '../shared/javascript/glue.js'
import { LinkedReader, type Owner, readOption } from '../shared/javascript/linked-reader.js'
import { findScripts, shows, useOf } from '../shared/javascript/signs.js'
import { versionOf } from '../shared/javascript/versions.js'
import { PENDING_CALL, prepareStepCheck } from './calls.js'

export const PACKAGES = ['jest-cucumber']

const CONFIGURES = useOf(['setJestCucumberConfiguration'])
const RELATIVE = 'loadRelativePath'

interface LoadedFeature {
  file: string
  options: Value
}

class JestCucumberReader extends LinkedReader {
  /** What each call of `autoBindSteps` binds. */
  readonly automatic: { files: string[]; glue: Glue }[] = []

  protected readonly stepNames = ['given', 'when', 'then', 'and', 'but', 'defineStep']

  /** A feature file has one entry for each time that it is used. An empty one lets every scenario run. */
  private readonly filters = new Map<string, (TagFilter | undefined)[]>()
  private readonly features = new Map<Value, LoadedFeature>()
  /**
   * `autoBindSteps` adds to one pool for each test file.
   * See https://github.com/bencompton/jest-cucumber/blob/3d9e3c7912/src/automatic-step-binding.ts#L6
   */
  private readonly pools = new Map<string | undefined, StepDefinition[]>()
  private globalOptions: Value

  /** A setup file may lie in another package, or make its call in a way that is not followed. */
  private readonly isRelativeElsewhere = once(() =>
    findScripts(this.scripts, '.', CONFIGURES).some((file) => shows(this.scripts, file, useOf([RELATIVE]))),
  )

  /** The case of tags does not count. See https://github.com/bencompton/jest-cucumber/blob/3d9e3c7912/src/tag-filtering.ts */
  includes({ feature, tags }: Pickle): boolean {
    const lowerCase = tags.map((tag) => tag.toLowerCase())
    return this.filters.get(feature.range.file)?.some((accepts) => accepts?.(lowerCase) ?? true) ?? true
  }

  protected toPattern(value: Value): Pattern {
    const pattern = patternOf(value, 'literal')
    return pattern.syntax === 'literal' ? { ...pattern, flags: 'i' } : pattern
  }

  protected onRunnerCall(call: Call): Handled {
    if (call.name === 'loadFeature') return { value: this.loadFeature(call) }
    if (call.name === 'parseFeature') return { value: this.parseFeature(call) }
    if (call.name === 'loadFeatures') return { value: this.loadFeatures(call) }

    if (call.name === 'setJestCucumberConfiguration') this.globalOptions = call.args[0]
    if (call.name === 'defineFeature') this.defineFeature(call)
    if (call.name === 'autoBindSteps') this.autoBind(call)
    return { value: unknown() }
  }

  private readSetting(options: Value, key: string): Value {
    return likely(readOption(options, key) ?? readOption(this.globalOptions, key))
  }

  /**
   * A path starts at the working directory, or with `loadRelativePath` at the test. Where a setup file has that option,
   * it may not hold for this test, so both are tried.
   * See https://github.com/bencompton/jest-cucumber/blob/3d9e3c7912/src/parsed-feature-loading.ts#L347
   */
  private basesOf(call: Call): string[] {
    const [, options] = call.args
    const beside = posix.dirname(call.file.path)
    const own = options && this.evaluator.member(options, RELATIVE)
    if (own === true) return [beside]

    const working = this.workingFoldersOf(call)
    if (likely(readOption(this.globalOptions, RELATIVE)) && own !== false) return [beside, ...working]
    return is(own, 'unknown') || (own === undefined && this.isRelativeElsewhere()) ? [...working, beside] : working
  }

  /** Makes the value that stands for a loaded feature in the test's code. */
  private toFeatureValue(file: string, options: Value): Value {
    const value = unknown()
    this.features.set(value, { file, options })
    return value
  }

  private loadFeature(call: Call): Value {
    const [path, options] = call.args
    const file = this.links.resolve(path, call, this.basesOf(call), this.evaluator.isCertain)
    return file === undefined ? unknown() : this.toFeatureValue(file, options)
  }

  private parseFeature(call: Call): Value {
    const file = this.findFileOfText(call)
    return file === undefined ? unknown() : this.toFeatureValue(file, call.args[1])
  }

  /** A glob always starts at the working directory. */
  private loadFeatures(call: Call): Value {
    const [glob, options] = call.args
    if (typeof glob !== 'string') {
      this.links.resolve(glob, call, this.workingFoldersOf(call))
      return list([])
    }

    const { workspace } = this.links
    const matches = this.workingFoldersOf(call).map((base) => workspace.glob([workspacePath(workspace, glob, base)]))
    const files = matches.find((found) => found.length > 0) ?? []
    if (files.length === 0 && this.evaluator.isCertain) {
      const outcome = 'loadFeatures takes it from the working directory, and loads no feature.'
      const range = call.file.rangeOf(call.syntax)
      this.links.problems.push({
        kind: 'emptySelection',
        range,
        setting: `The glob "${workspace.localize(glob)}"`,
        outcome,
      })
    }
    return list(files.map((file) => this.toFeatureValue(file, options)))
  }

  private useFeature(value: Value, call: Call): LoadedFeature | undefined {
    const feature = this.features.get(value)
    if (!feature) return undefined

    const tags = this.readSetting(feature.options, 'tagFilter')
    const accepts = typeof tags === 'string' ? runnerTagFilter(tags.toLowerCase()) : undefined
    getOrAdd(this.filters, feature.file, () => []).push(accepts)
    this.noteUse(feature.file, call)
    return feature
  }

  /** See https://github.com/bencompton/jest-cucumber/blob/3d9e3c7912/src/configuration.ts */
  private readAllowances(options: Value): LinkedTest['allows'] {
    const errors = this.readSetting(options, 'errors')
    const isOff = (key: string): boolean => errors === false || (is(errors, 'struct') && !readOption(errors, key))
    return {
      missingScenarios: isOff('scenariosMustMatchFeatureFile'),
      anySteps: isOff('stepsMustMatchFeatureFile'),
      extraScenarios: errors === false || readOption(errors, 'allowScenariosNotInFeatureFile') === true,
    }
  }

  private defineFeature(call: Call): void {
    const [value, callback] = call.args
    const feature = this.useFeature(value, call)
    if (!feature) return

    const test: LinkedTest = {
      range: call.file.rangeOf(call.syntax),
      featureFile: feature.file,
      cases: [],
      shared: [],
      parameterTypes: [],
      allows: this.readAllowances(feature.options),
    }
    this.tests.push(test)

    const readCase = ([title, body]: Value[], site: Site, modifier?: string): void => {
      const skipped = modifier === 'skip' ? 'test.skip' : undefined
      const testCase = this.addCase(test, site, { title: textOf(title), skipped })
      this.callWith(body, [this.handOutSteps(testCase, testCase.steps)], site, testCase)
    }
    this.callWith(callback, [this.handOut(test, readCase, ['skip', 'only', 'concurrent'])], call, test)
  }

  private autoBind(call: Call): void {
    const [features, callbacks] = call.args
    const pool = getOrAdd(this.pools, this.evaluator.modules.loading[0], () => [])
    const owner: Owner = {}
    for (const callback of itemsOf(callbacks).items) {
      this.callWith(callback, [this.handOutSteps(owner, pool)], call, owner)
    }

    const usual = likely(features)
    const values = is(usual, 'list') ? usual.items : [features]
    const files = values.flatMap((value) => this.useFeature(value, call)?.file ?? [])

    const cause = 'some of the steps given to autoBindSteps cannot be read'
    const unreadSources = owner.open ? [{ range: call.file.rangeOf(call.syntax), cause, cure: INSTALL_CURE }] : []
    this.automatic.push({ files, glue: { ...emptyGlue(), definitions: [...pool], unreadSources } })
  }
}

export function loadTests(sources: Sources, files: string[]): JestCucumberReader {
  return new JestCucumberReader(sources, PACKAGES, files).load()
}

/** The package has handed a callback to a spare parameter since its version 4.3 or 4.4. */
function makeCallRule(
  { tests, automatic, functions }: JestCucumberReader,
  { workspace, root }: ReadInput,
): NonNullable<LinkedResult['linked']['prepareCallCheck']> {
  const version = versionOf(workspace, root, 'jest-cucumber')
  const handsCallback = version.isWithin('<4.3') ? false : version.isWithin('>=4.4') || undefined

  // One pending step keeps all steps of its scenario from running.
  const groups = [
    ...tests.flatMap(({ cases }) => cases.map(({ steps }) => steps)),
    ...automatic.map(({ glue }) => glue.definitions),
  ]
  const maybeSkipped = new Set(
    groups.filter((steps) => steps.some(({ sourceText }) => sourceText.includes(PENDING_CALL))).flat(),
  )

  return (target) => {
    const check = prepareStepCheck(target, functions.get(target.definition), handsCallback)
    return check && maybeSkipped.has(target.definition) ? tolerate(check) : check
  }
}

export function read(input: ReadInput): LinkedResult {
  // Setup files come first, since they hold the options of the others.
  const setups = new Set(input.testFiles.filter((file) => shows(input, file, CONFIGURES)))
  const reader = loadTests(input.sources, [...setups, ...input.testFiles.filter((file) => !setups.has(file))])
  const prepareCallCheck = makeCallRule(reader, input)

  return {
    problems: reader.review('jest-cucumber'),
    linked: { style: 'positional', tests: reader.tests, prepareCallCheck },
    scopes: reader.automatic.map(({ files, glue }) => ({
      features: input.features.filter(({ range }) => files.includes(range.file)),
      glue,
      rules: { prepareCallCheck },
    })),
    unloaded: reader.links.unloaded(reader.evaluator.modules),
    filter: { description: 'tagFilter', includes: (pickle) => reader.includes(pickle) },
  }
}
