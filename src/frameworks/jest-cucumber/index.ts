import { posix } from 'node:path'
import type { Handled } from '../../evaluate/host.js'
import { workspacePath } from '../../evaluate/paths.js'
import {
  type Call,
  is,
  itemsOf,
  likely,
  list,
  type Site,
  struct,
  textOf,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import { isOutlineKeyword } from '../../gherkin/dialects.js'
import { javascript } from '../../languages/javascript/index.js'
import type { Glue, StepDefinition } from '../../model/definition.js'
import type { LinkedCase, LinkedTest } from '../../model/linked-test.js'
import { getOrAdd } from '../../util/collections.js'
import type { Framework, LinkedResult } from '../framework.js'
import { slotsOf } from '../shared/codegen/snippets.js'
import { runnerTagFilter } from '../shared/detection.js'
import { emptyGlue, patternOf } from '../shared/glue-reader.js'
import { arrow, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { homeOf, importsAny, NODE_UNSUPPORTED_ENCODINGS, scriptsUnder } from '../shared/javascript/files.js'
import { detectInScripts } from '../shared/javascript/linked-detection.js'
import { LinkedReader } from '../shared/javascript/linked-reader.js'
import { jestCucumberRepairs } from './codegen.js'
import { junit } from './junit.js'

const PACKAGES = ['jest-cucumber']
const IMPORTS = importsAny(PACKAGES)
const STEP_FUNCTIONS = ['given', 'when', 'then', 'and', 'but', 'defineStep']

class JestCucumberReader extends LinkedReader {
  readonly tests: LinkedTest[] = []
  readonly automatic: { files: string[]; glue: Glue }[] = []
  /** The tag filter of each time that a feature is loaded. */
  readonly filters = new Map<string, Value[]>()
  private readonly features = new Map<Value, { file: string; options: Value }>()
  /** `autoBindSteps` adds to one pool for each test file. */
  private readonly pools = new Map<string | undefined, StepDefinition[]>()
  private globalOptions: Value

  private setting(options: Value, key: string): Value {
    return likely(this.option(options, key) ?? this.option(this.globalOptions, key))
  }

  private feature(file: string, options: Value): Value {
    const feature = unknown()
    this.features.set(feature, { file, options })
    return feature
  }

  private use(feature: Value): { file: string; options: Value } | undefined {
    const found = this.features.get(feature)
    if (found && this.links.loaded.add(found.file))
      getOrAdd(this.filters, found.file, () => []).push(this.setting(found.options, 'tagFilter'))
    return found
  }

  private stepFunctions(owner: { open?: boolean }, steps: StepDefinition[]): Value {
    const define =
      (keyword: string) =>
      (args: Value[], site: Site): void => {
        const pattern = patternOf(args[0], 'literal')
        steps.push(
          this.definition(keyword, pattern.syntax === 'literal' ? { ...pattern, flags: 'i' } : pattern, args, site),
        )
      }
    return {
      ...struct(STEP_FUNCTIONS.map((name) => [name, this.handOut(owner, define(name))])),
      fallbacks: [unknown()],
    }
  }

  private defineFeature(call: Call): void {
    const found = this.use(call.args[0])
    if (!found) return
    const errors = this.setting(found.options, 'errors')
    const isOff = (key: string): boolean => errors === false || (is(errors, 'struct') && !this.option(errors, key))
    const allows = {
      missingScenarios: isOff('scenariosMustMatchFeatureFile'),
      anySteps: isOff('stepsMustMatchFeatureFile'),
      extraScenarios: errors === false || this.option(errors, 'allowScenariosNotInFeatureFile') === true,
    }
    const test: LinkedTest = {
      range: call.file.rangeOf(call.syntax),
      featureFile: found.file,
      cases: [],
      shared: [],
      parameterTypes: [],
      allows,
    }
    const addCase = ([title, body]: Value[], site: Site, modifier?: string): void => {
      const testCase: LinkedCase = {
        range: site.file.rangeOf(site.syntax),
        title: textOf(title),
        steps: [],
        unfinished: this.holdsMarker(site),
        skipped: modifier === 'skip' ? 'test.skip' : undefined,
      }
      test.cases.push(testCase)
      test.open ||= typeof testCase.title !== 'string' && this.evaluator.loops.unbounded > 0
      this.callWith(body, this.stepFunctions(testCase, testCase.steps), site, testCase)
    }
    this.tests.push(test)
    this.callWith(call.args[1], this.handOut(test, addCase, ['skip', 'only', 'concurrent']), call, test)
  }

  private autoBind(call: Call): void {
    const [features, callbacks] = call.args
    const pool = getOrAdd(this.pools, this.evaluator.modules.loading[0], () => [])
    const owner: { open?: boolean } = {}
    for (const callback of itemsOf(callbacks).items)
      this.callWith(callback, this.stepFunctions(owner, pool), call, owner)
    const files = (is(likely(features), 'list') ? itemsOf(likely(features)).items : [features]).flatMap(
      (feature) => this.use(feature)?.file ?? [],
    )
    const unreadSource = {
      range: call.file.rangeOf(call.syntax),
      cause: 'some of the steps given to autoBindSteps cannot be read',
      cure: 'Install the dependencies before the check.',
    }
    this.automatic.push({
      files,
      glue: { ...emptyGlue(), definitions: [...pool], unreadSources: owner.open ? [unreadSource] : [] },
    })
  }

  protected onRunnerCall(call: Call): Handled {
    const [first, options] = call.args
    const { workspace } = this.evaluator.modules.sources
    const [home, beside] = [homeOf(workspace, call.file.path), posix.dirname(call.file.path)]
    // `loadRelativePath` may be set in a setup file that is not read, so the other base is tried too.
    const bases = this.setting(options, 'loadRelativePath') ? [beside, home] : [home, beside, '.']
    if (call.name === 'loadFeature') {
      const file = this.links.resolve(first, call, bases, this.evaluator.isCertain)
      return { value: file === undefined ? unknown() : this.feature(file, options) }
    }
    if (call.name === 'loadFeatures') {
      if (typeof first !== 'string') this.links.resolve(first, call, bases)
      const found =
        typeof first === 'string' ? bases.map((base) => workspace.glob([workspacePath(workspace, first, base)])) : []
      return { value: list((found.find((files) => files.length > 0) ?? []).map((file) => this.feature(file, options))) }
    }
    if (call.name === 'setJestCucumberConfiguration') this.globalOptions = first
    if (call.name === 'defineFeature') this.defineFeature(call)
    if (call.name === 'autoBindSteps') this.autoBind(call)
    return { value: unknown() }
  }
}

/** Setup files come first, since they hold the options of the others. */
function setupFirst(files: string[], textOf: (file: string) => string): string[] {
  return files.toSorted(
    (a, b) =>
      Number(textOf(b).includes('setJestCucumberConfiguration')) -
      Number(textOf(a).includes('setJestCucumberConfiguration')),
  )
}

export const jestCucumber: Framework = {
  name: 'jest-cucumber',
  junit,
  style: 'linked',
  languages: [javascript],
  gherkin: {
    adapt(feature) {
      feature.fillsBackground = true
      for (const scenario of feature.scenarios) if (!isOutlineKeyword(feature, scenario.keyword)) scenario.examples = []
    },
  },
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (text) => IMPORTS.test(text),
  detect: (project) =>
    detectInScripts(project, scriptsUnder(project.workspace, '.', IMPORTS), (files) => ({
      links: new JestCucumberReader(project.sources, PACKAGES, files).load().links,
    })),
  read({ sources, workspace, testFiles, features }): LinkedResult {
    const reader = new JestCucumberReader(
      sources,
      PACKAGES,
      setupFirst(testFiles, (file) => workspace.textOf(file)),
    ).load()
    const filters = new Map(
      [...reader.filters].map(([file, all]) => [
        file,
        all.map((each) => (typeof each === 'string' ? runnerTagFilter(each.toLowerCase()) : undefined)),
      ]),
    )
    return {
      problems: reader.problems(),
      linked: { style: 'positional', tests: reader.tests },
      scopes: reader.automatic.map(({ files, glue }) => ({
        features: features.filter(({ range }) => files.includes(range.file)),
        glue,
      })),
      unloaded: reader.links.unloaded(reader.evaluator.modules),
      filter: {
        description: 'tagFilter',
        includes: ({ feature, tags }) =>
          filters.get(feature.range.file)?.some((accepts) => accepts?.(tags.map((tag) => tag.toLowerCase())) ?? true) ??
          true,
      },
    }
  },
  binding: {
    snippet: (input) =>
      stepSnippet({ ...input, callee: input.style ? input.callee : input.callee.toLowerCase() }, arrow, {
        syntax: slotsOf(input).length > 0 ? 'regex' : 'literal',
        tableType: 'Record<string, string>[]',
      }),
    destination: scriptDestination({}),
  },
  repairs: jestCucumberRepairs,
}
