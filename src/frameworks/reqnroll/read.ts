import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Handled } from '../../evaluate/host.js'
import type { Call, ClassValue } from '../../evaluate/values.js'
import { concat, unknown } from '../../evaluate/values.js'
import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import { cSharpRuntime } from '../../languages/c-sharp/runtime.js'
import type { Glue, ParameterTypeDefinition, StepDefinition } from '../../model/definition.js'
import { field } from '../../syntax/lowering.js'
import type { Member, Span } from '../../syntax/syntax.js'
import { getOrAdd, unique } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { Annotations } from '../shared/annotations.js'
import { GlueReader } from '../shared/glue-reader.js'
import type { StepAttributeType } from './attributes.js'
import { findStepAttributes, fitsAnyKind } from './attributes.js'
import type { Lineage } from './classes.js'
import { Classes } from './classes.js'
import type { ReqnrollOptions } from './detect.js'
import { readScope } from './matching.js'
import { readStepPattern } from './patterns.js'
import { TRANSFORMATION, widenNumberType } from './transformations.js'

const RUNNER = /^(Reqnroll|TechTalk\.SpecFlow)$/
const STEP_CALL = /^(Given|When|Then|And|But)(Async)?$/

/** A step attribute, with the method and the class that it stands on. */
interface StepAttribute {
  definitions: StepDefinition[]
  method: Member
  owner: ClassValue
}

/** Reads the step attributes of a project, and finds out which of them the runner registers. */
class BindingReader {
  readonly glue: GlueReader
  private readonly annotations = new Annotations()
  private readonly attributeTypes: Map<string, StepAttributeType>
  /** A class may be evaluated more than once. */
  private readonly stepAttributes = new Map<Span, StepAttribute>()
  private readonly transformations = new Map<Span, ParameterTypeDefinition | undefined>()
  private readonly annotatedClasses = new Set<ClassValue>()

  constructor(private readonly input: ReadInput<ReqnrollOptions>) {
    this.attributeTypes = findStepAttributes(input.sources)
    this.glue = new GlueReader(input, {
      runtime: cSharpRuntime,
      regexes: DOTNET_REGEXES,
      isRunner: (name) => RUNNER.test(name),
      marker: /(?<![[\w])(Given|When|Then|And)(Async)?\s*\(\s*[$@]*"/,
      onCall: (call) => this.followCall(call),
    })
    this.glue.load(input.testFiles)
  }

  /**
   * A class with `[Binding]` registers its own methods and those that it inherits. It inherits that attribute and its
   * scopes too.
   * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/Discovery/RuntimeBindingRegistryBuilder.cs
   */
  read(): Glue {
    const bindings = this.listBindings()
    const declarations = bindings.flatMap((binding) => binding.declarations)
    const glue = this.glue.glueOf(
      unique([...this.input.testFiles, ...declarations.map(({ scope }) => scope.file.path)]),
    )

    const unregistered = new Set<StepDefinition>()
    for (const { definitions, method, owner } of this.stepAttributes.values()) {
      const holders = bindings.filter((binding) => binding.declarations.includes(owner))
      for (const definition of definitions) {
        if (holders.length === 0) unregistered.add(definition)
        else definition.scope = this.findScope(method, holders)
      }
    }

    const outOfReach = glue.definitions.filter((definition) => unregistered.has(definition))
    return {
      ...glue,
      definitions: glue.definitions.filter((definition) => !unregistered.has(definition)),
      parameterTypes: [...this.transformations.values()].flatMap((type) => type ?? []),
      outOfReach: outOfReach.map((definition) => ({ definition, reason: 'its class has no [Binding] attribute' })),
    }
  }

  private listBindings(): Lineage[] {
    const classes = new Classes(this.glue.evaluator)
    const testFiles = new Set(this.input.testFiles)
    const isMarked = ({ syntax }: ClassValue): boolean =>
      this.annotations.on(syntax).some(({ name }) => name.endsWith('Binding'))

    return [...this.annotatedClasses]
      .filter(({ scope }) => testFiles.has(scope.file.path))
      .map((each) => classes.lineageOf(each))
      .filter(({ declarations, hasUnknownBase }) => hasUnknownBase || declarations.some(isMarked))
  }

  /** A method that several classes register applies wherever one of them does. */
  private findScope(method: Member, holders: Lineage[]): StepDefinition['scope'] {
    const scopes = holders.map(({ declarations }) =>
      [method, ...declarations.map(({ syntax }) => syntax)].flatMap((target) => this.annotations.on(target, 'Scope')),
    )
    return scopes.some((each) => each.length === 0) ? undefined : readScope(unique(scopes.flat()), this.glue.evaluator)
  }

  private followCall(call: Call): Handled {
    const { evaluator } = this.glue
    if (!evaluator.decorating) {
      if (!STEP_CALL.test(call.name)) return undefined

      // Other libraries have methods of these names too. By default, a missing step does not fail a run.
      if (call.syntax.callee?.kind === 'name') this.glue.callsStep(call, call.args[0], { isTolerated: true })
      else this.glue.mayCallStep(call, call.args[0])
      return undefined
    }

    const { owner, member: method } = evaluator.decorating
    this.annotations.record(call, evaluator)
    this.annotatedClasses.add(owner)

    if (method && call.name === TRANSFORMATION)
      this.transformations.set(call.syntax, this.readTransformation(call, method))

    const type = this.attributeTypes.get(call.name)
    if (method && type)
      getOrAdd(this.stepAttributes, call.syntax, () => ({
        definitions: this.define(call, method, type),
        method,
        owner,
      }))
    return { value: undefined }
  }

  private readTransformation(call: Call, method: Member): ParameterTypeDefinition | undefined {
    const { evaluator } = this.glue
    const regex = argument(call, 0, 'regex', evaluator) ?? namedArgument(call, 'Regex', evaluator)
    const declaration = call.file.nodesAt(method.start).find(({ type }) => type === 'method_declaration')
    const returnType = field(declaration, 'returns')?.text ?? ''
    return widenNumberType(returnType, typeof regex === 'string' ? regex : undefined, call.file.rangeOf(call.syntax))
  }

  private define(call: Call, method: Member, type: StepAttributeType): StepDefinition[] {
    const written = readStepPattern(call, method, this.input.options?.isRegexOnly ?? false, this.glue.evaluator)
    const source = type.changesPattern ? concat([unknown(), written.pattern.source, unknown()]) : written.pattern.source

    const kinds = fitsAnyKind(type) ? [undefined] : type.kinds
    return kinds.flatMap(
      (kind) =>
        this.glue.define(call, call.args[0], { ...written, pattern: { ...written.pattern, source }, kind }) ?? [],
    )
  }
}

export function read(input: ReadInput<ReqnrollOptions>): DefinitionsResult {
  const reader = new BindingReader(input)
  const glue = reader.read()
  return { problems: reader.glue.problems(), scopes: [{ features: input.features, glue }] }
}
