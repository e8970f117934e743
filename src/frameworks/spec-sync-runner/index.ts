import {
  type Call,
  is,
  list,
  native,
  type Site,
  type Slot,
  struct,
  textOf,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import { isPathOfFeature } from '../../gherkin/file-names.js'
import { javascript } from '../../languages/javascript/index.js'
import type { ParameterTypeDefinition, StepDefinition, UnreadSource } from '../../model/definition.js'
import type { Feature } from '../../model/feature.js'
import type { MaybeText } from '../../model/text.js'
import { freePattern, withOptionalKeyword } from '../../patterns/free.js'
import { PATTERN_RULES } from '../../patterns/match-rules.js'
import { groupBy } from '../../util/collections.js'
import type { Framework, ReadInput, Scope } from '../framework.js'
import { registerSteps } from '../parse-herkin/index.js'
import { FeatureLinks } from '../shared/feature-links.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'
import { arrow, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { featureAtPath, featureOfText } from '../shared/javascript/feature-texts.js'
import { importsAny, scriptsUnder } from '../shared/javascript/files.js'
import { defineParameterType, scriptGlue } from '../shared/javascript/glue.js'
import { detectInScripts } from '../shared/javascript/linked-detection.js'
import { aboveRun, runnerRepairs } from './codegen.js'
import { FeatureModels, type ParsedModel, stepTextsIn } from './feature-models.js'
import { junit } from './junit.js'

const PACKAGES = ['spec-sync/runner']
const IMPORTS = importsAny(PACKAGES)
const CLASSES = ['Steps', 'ParseHerkin']
const NAMES_CLASS = /\b(Steps|ParseHerkin)\b/
const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'And', 'But']

/** One `new Steps()`. */
interface Instance {
  /** Its definitions and parameter types. */
  owns: Set<StepDefinition | ParameterTypeDefinition | undefined>
  unreadSources: UnreadSource[]
}

interface Running {
  instance: Instance
  /** The test file that was being loaded. */
  test: string
  call: Call
  file?: string
  inlineSteps: MaybeText[]
  /** Set where `run` was given what `parse.feature` made. */
  model?: ParsedModel
}

class StepsReader {
  readonly glue: GlueReader
  readonly links: FeatureLinks
  readonly runs: Running[] = []
  private readonly models = new FeatureModels()
  /** By their `run` function, which the instance of a subclass has too. */
  private readonly instances = new Map<Slot, Instance>()

  constructor(input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>) {
    this.links = new FeatureLinks(input.workspace)
    const dialect = scriptGlue({
      packages: PACKAGES,
      stepFunctions: STEP_FUNCTIONS,
      otherNames: ['registerSteps'],
      onCall: (call) => this.onCall(call),
    })
    this.glue = new GlueReader(input, dialect)
    this.glue.load(input.testFiles)
  }

  private onCall(call: Call): { value: Value } | undefined {
    if (CLASSES.includes(call.name) && PACKAGES.includes(call.callee.module ?? ''))
      return { value: this.construct(call) }
    // A test that only looks at an instance adds nothing to it.
    if (/^(it|test)$/.test(call.name)) return { value: undefined }
    const range = call.file.rangeOf(call.syntax)
    for (const arg of call.callee.path[0] === 'console' ? [] : call.args)
      this.instances.get(is(arg, 'struct') ? arg.fields.get('run') : undefined)?.unreadSources.push({
        range,
        cause: `${call.name || 'a function'}() may define steps, and its source cannot be read`,
        cure: 'Install the dependencies before the check.',
      })
    return undefined
  }

  private construct(construction: Call): Value {
    const { glue, links } = this
    const instance: Instance = { owns: new Set(), unreadSources: [] }
    const method = (name: string, run: (call: Call) => Value): [string, Value] => [
      name,
      native((args, site: Site) => run({ ...site, args, name, callee: unknown() })),
    ]
    const define = (call: Call, keyword: string, pattern: Value, more?: Partial<StepDefinition>): void => {
      instance.owns.add(
        glue.define(call, pattern, {
          keyword,
          pattern: withOptionalKeyword(
            is(pattern, 'regex') ? patternOf(pattern) : freePattern(textOf(pattern)),
            keyword,
          ),
          ...more,
        }),
      )
    }
    const register = (call: Call, steps: Value): unknown =>
      registerSteps(call, steps, (...args) => define(call, ...args), glue)
    const run = (call: Call): undefined => {
      const [given] = call.args
      const { isCertain, modules } = glue.evaluator
      for (const item of is(given, 'list') ? given.items : [given]) {
        const test = modules.loading[0] ?? call.file.path
        const model = this.models.parsedFrom(item)
        if (!model && is(item, 'struct') && !item.fields.has('href')) {
          this.runs.push({ instance, call, test, inlineSteps: stepTextsIn(item) })
          continue
        }

        const each = model ? model.text : item
        const isPath = isPathOfFeature(
          typeof each === 'string' ? each : is(each, 'partial') ? each.pieces.join('') : '',
        )
        const found = isPath
          ? { file: featureAtPath(each, call, links, isCertain), inlineSteps: [] }
          : featureOfText(each, call, links, isCertain)
        if (found.file !== undefined) links.loaded.add(found.file)
        this.runs.push({ instance, call, test, model, ...found })
      }
      return undefined
    }
    const self = struct([
      ...STEP_FUNCTIONS.map((name) => method(name, (call) => void define(call, name, call.args[0]))),
      method('registerSteps', (call) => void register(call, call.args[0])),
      method('defineParameterType', (call) => void instance.owns.add(defineParameterType(call, glue))),
      method('run', run),
      ['parse', struct([method('feature', (call) => list([this.models.parse(call)])), ['definition', unknown()]])],
      ['world', construction.args[0] ?? unknown()],
    ])
    this.instances.set(self.fields.get('run'), instance)
    if (construction.args[1] !== undefined) register(construction, construction.args[1])
    return self
  }

  /** What another test file adds to a shared instance is there only if both run in one process. */
  scopeOf(
    { instance, test, call, file, inlineSteps, model }: Running,
    features: Map<string | undefined, Feature[]>,
  ): Scope {
    const own = this.glue.glueOf([test])
    const isOwn = new Set(own.definitions)
    const others = [...instance.owns].filter(
      (each): each is StepDefinition => each !== undefined && 'pattern' in each && !isOwn.has(each),
    )
    const glue = {
      ...own,
      definitions: [
        ...own.definitions.filter((each) => instance.owns.has(each)),
        ...others.map((each): StepDefinition => ({ ...each, certainty: 'unreached' })),
      ],
      parameterTypes: own.parameterTypes.filter((each) => instance.owns.has(each)),
      unreadSources: [...own.unreadSources, ...instance.unreadSources, ...(model?.unreadSources ?? [])],
      calledSteps: inlineSteps,
      home: call.file.rangeOf(call.syntax),
    }
    return { features: features.get(file) ?? [], glue }
  }
}

/** The `Steps` class of spec-sync's runner. Its `wish` is read as gherkin-genie's. */
export const specSyncRunner: Framework = {
  name: 'spec-sync-runner',
  junit,
  style: 'definitions',
  languages: [javascript],
  gherkin: { severalFeatures: true },
  recognizes: (text) => IMPORTS.test(text) && NAMES_CLASS.test(text),
  detect(project) {
    const { workspace } = project
    const files = scriptsUnder(workspace, '.', IMPORTS).filter((file) =>
      /\b(Steps|ParseHerkin|exports?)\b/.test(workspace.textOf(file)),
    )
    return detectInScripts(
      project,
      files,
      (testFiles) => ({ links: new StepsReader({ ...project, testFiles }).links }),
      (text) => NAMES_CLASS.test(text),
    )
  },
  read(input) {
    const reader = new StepsReader(input)
    const byFile = groupBy(input.features, ({ range }) => range.file)
    return {
      problems: [...reader.glue.problems(), ...reader.links.problems],
      scopes: reader.runs.map((run) => reader.scopeOf(run, byFile)),
      unloaded: reader.links.unloaded(reader.glue.evaluator.modules),
    }
  },
  binding: {
    ...PATTERN_RULES,
    snippet: (input) =>
      stepSnippet({ ...input, callee: input.style ? input.callee : `steps.${input.callee}` }, arrow, {
        tableType: 'Record<string, string>[]',
      }),
    destination: (input) => scriptDestination({})(input) ?? aboveRun(input),
  },
  repairs: runnerRepairs,
}
