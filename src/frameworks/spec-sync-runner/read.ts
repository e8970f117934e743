import type { Handled } from '../../evaluate/host.js'
import { type Call, is, list, native, type Slot, struct, textOf, unknown, type Value } from '../../evaluate/values.js'
import { isPathOfFeature } from '../../gherkin/file-names.js'
import type { ParameterTypeDefinition, StepDefinition, UnreadSource } from '../../model/definition.js'
import type { Feature } from '../../model/feature.js'
import type { MaybeText } from '../../model/text.js'
import { freePattern, withOptionalKeyword } from '../../patterns/free.js'
import { groupBy } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { FeatureLinks } from '../shared/feature-links.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'
import { UncheckedCalls } from '../shared/javascript/calls/unchecked.js'
import { decodedAmong, FeatureSources } from '../shared/javascript/feature-sources.js'
import { defineParameterType, describeUnreadCall, INSTALL_CURE, scriptGlue } from '../shared/javascript/glue.js'
import { readStepTable } from '../shared/javascript/step-tables.js'
import { FeatureModels, type ParsedModel, stepTextsIn } from './feature-models.js'
import { CLASSES, PACKAGE } from './packages.js'

const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'And', 'But']

/** What one `new Steps()` has been given. */
interface Instance {
  definitions: Set<StepDefinition>
  parameterTypes: Set<ParameterTypeDefinition>
  unreadSources: UnreadSource[]
}

/** One feature that an instance is told to run. */
interface FeatureRun {
  instance: Instance
  /** The test file that was being loaded. */
  testFile: string
  call: Call
  file?: string
  inlineSteps: MaybeText[]
  /** The runner decodes the file however it was saved. */
  isDecoded: boolean
  /** It is set where `run` was given what `parse.feature` made. */
  model?: ParsedModel
}

function looksLikePath(value: Value): boolean {
  if (is(value, 'partial')) return isPathOfFeature(value.pieces.join(''))
  return typeof value === 'string' && isPathOfFeature(value)
}

/** Makes a method for the test's own code. */
function makeMethod(name: string, onCall: (call: Call) => Value): [string, Value] {
  return [name, native((args, site) => onCall({ ...site, args, name, callee: unknown() }))]
}

export class StepsReader {
  readonly glue: GlueReader
  readonly links: FeatureLinks
  readonly runs: FeatureRun[] = []
  readonly calls = new UncheckedCalls({ runner: "spec-sync's runner" })
  private readonly features: FeatureSources
  private readonly models = new FeatureModels()
  /** An instance is known by its `run` function, which the instance of a subclass has too. */
  private readonly instances = new Map<Slot, Instance>()

  constructor(input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>) {
    this.links = new FeatureLinks(input.workspace)
    this.features = new FeatureSources(this.links)

    const glueRules = scriptGlue({
      packages: [PACKAGE],
      stepFunctions: STEP_FUNCTIONS,
      otherNames: ['registerSteps'],
      onCall: (call) => this.onCall(call),
    })
    this.glue = new GlueReader(input, { ...glueRules, runtime: this.features.runtime, onDefine: this.calls.onDefine })
    this.glue.load(input.testFiles)
  }

  private onCall(call: Call): Handled {
    if (CLASSES.includes(call.name) && call.callee.module === PACKAGE) return { value: this.construct(call) }

    // A test that only looks at an instance adds nothing to it.
    if (call.name === 'it' || call.name === 'test') return { value: undefined }
    if (call.callee.path[0] === 'console') return undefined

    for (const arg of call.args) {
      const instance = is(arg, 'struct') ? this.instances.get(arg.fields.get('run')) : undefined
      const range = call.file.rangeOf(call.syntax)
      instance?.unreadSources.push({ range, cause: describeUnreadCall(call), cure: INSTALL_CURE })
    }
    return undefined
  }

  private construct(construction: Call): Value {
    const [world, table] = construction.args
    const instance: Instance = { definitions: new Set(), parameterTypes: new Set(), unreadSources: [] }
    const parse = struct([makeMethod('feature', (call) => list([this.models.parse(call)])), ['definition', unknown()]])

    const self = struct([
      ...STEP_FUNCTIONS.map((name) => makeMethod(name, (call) => this.define(instance, call, name, call.args[0]))),
      makeMethod('registerSteps', (call) => this.register(instance, call, call.args[0])),
      makeMethod('defineParameterType', (call) => this.defineType(instance, call)),
      makeMethod('run', (call) => this.run(instance, call)),
      ['parse', parse],
      ['world', world ?? unknown()],
    ])
    this.instances.set(self.fields.get('run'), instance)

    if (table !== undefined) this.register(instance, construction, table)
    return self
  }

  private define(
    instance: Instance,
    call: Call,
    keyword: string,
    value: Value,
    details?: Partial<StepDefinition>,
  ): undefined {
    const written = is(value, 'regex') ? patternOf(value) : freePattern(textOf(value))
    const definition = this.glue.define(call, value, {
      keyword,
      pattern: withOptionalKeyword(written, keyword),
      ...details,
    })
    if (definition) instance.definitions.add(definition)
  }

  private register(instance: Instance, call: Call, table: Value): undefined {
    readStepTable(call, table, (...entry) => this.define(instance, call, ...entry), this.glue)
  }

  private defineType(instance: Instance, call: Call): undefined {
    const type = defineParameterType(call, this.glue)
    if (type) instance.parameterTypes.add(type)
  }

  private run(instance: Instance, call: Call): undefined {
    const [given] = call.args
    const testFile = this.glue.evaluator.modules.loading[0] ?? call.file.path

    for (const feature of is(given, 'list') ? given.items : [given]) {
      const found = this.findFeature(feature, call)
      if (found.file !== undefined) this.links.loaded.add(found.file)
      this.runs.push({ instance, call, testFile, ...found })
    }
  }

  /** A feature is given as a path, as its content, as what `parse.feature` made, or as a model written by hand. */
  private findFeature(given: Value, call: Call): Omit<FeatureRun, 'instance' | 'call' | 'testFile'> {
    const parsed = this.models.parsedFrom(given)
    const isHandWritten = !parsed && is(given, 'struct') && !given.fields.has('href')
    const ownSteps = isHandWritten ? stepTextsIn(given) : []
    const model = ownSteps.some((text) => typeof text !== 'string') ? this.models.lastOpened() : parsed
    if (isHandWritten && !model) return { inlineSteps: ownSteps, isDecoded: false }

    const { isCertain } = this.glue.evaluator
    const source = model ? model.text : given
    const { file, inlineSteps, isRaw } = looksLikePath(source)
      ? this.features.atPath(source, call, isCertain)
      : this.features.withContent(source, call, isCertain)
    return { file, inlineSteps: [...inlineSteps, ...ownSteps], isDecoded: isRaw, model }
  }

  toScope({ instance, testFile, call, inlineSteps, model }: FeatureRun, features: Feature[]): Scope {
    const loaded = this.glue.glueOf([testFile])

    // What another test file adds to a shared instance is there only if both run in one process.
    const ownDefinitions = new Set(loaded.definitions)
    const unreached = [...instance.definitions]
      .filter((definition) => !ownDefinitions.has(definition))
      .map((definition): StepDefinition => ({ ...definition, certainty: 'unreached' }))

    const glue = {
      ...loaded,
      definitions: [...loaded.definitions.filter((definition) => instance.definitions.has(definition)), ...unreached],
      parameterTypes: loaded.parameterTypes.filter((type) => instance.parameterTypes.has(type)),
      unreadSources: [...loaded.unreadSources, ...instance.unreadSources, ...(model?.unreadSources ?? [])],
      calledSteps: inlineSteps,
      home: call.file.rangeOf(call.syntax),
    }
    return { features, glue }
  }
}

export function read(input: ReadInput): DefinitionsResult {
  const reader = new StepsReader(input)
  const featuresByFile = groupBy(input.features, ({ range }) => range.file)
  const rules = reader.calls.callRules(reader.glue.evaluator)
  return {
    problems: [...reader.glue.problems(), ...reader.links.problems],
    scopes: reader.runs.map((run) => ({ ...reader.toScope(run, featuresByFile.get(run.file ?? '') ?? []), rules })),
    unloaded: reader.links.unloaded(reader.glue.evaluator.modules),
    decodedFeatures: decodedAmong(reader.runs),
  }
}
