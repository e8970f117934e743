import { argument, namedArgument } from '../../evaluate/arguments.js'
import { handlerOfMember } from '../../evaluate/handlers.js'
import type { Handled } from '../../evaluate/host.js'
import type { Call, ClassValue } from '../../evaluate/values.js'
import { concat, unknown } from '../../evaluate/values.js'
import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import { cSharpRuntime } from '../../languages/c-sharp/runtime.js'
import type { ParameterTypeDefinition, StepDefinition } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import { findDeclaration } from '../../syntax/declarations.js'
import { field } from '../../syntax/lowering.js'
import type { Member, Span } from '../../syntax/syntax.js'
import { getOrAdd, unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { Annotations } from '../shared/annotations.js'
import { nameOf } from '../shared/class-tests.js'
import { isUnder } from '../shared/detection.js'
import { GlueReader } from '../shared/glue-reader.js'
import type { StepAttributeType } from './attributes.js'
import { findStepAttributes, fitsAnyKind, HOOKS } from './attributes.js'
import type { Lineage } from './classes.js'
import { Classes, hasMethod } from './classes.js'
import type { ReqnrollOptions } from './detect.js'
import { ANY_EDITION, type Edition } from './edition.js'
import { describeType } from './faults/conversion.js'
import { Enums } from './faults/enums.js'
import { findInvalidBindings } from './faults/invalid-bindings.js'
import { findIdleHooks, planBindingAttribute } from './faults/missing-binding.js'
import { findStub } from './faults/stubs.js'
import { readScope } from './matching.js'
import { readStepPattern } from './patterns.js'
import { createRules, type Registry } from './selection.js'
import { TRANSFORMATION, widenNumberType } from './transformations.js'

const RUNNER = /^(Reqnroll|TechTalk\.SpecFlow)$/
const STEP_CALL = /^(Given|When|Then|And|But)(Async)?$/

/** A step attribute, with the method and the class that it stands on. */
interface StepAttribute {
  definitions: StepDefinition[]
  method: Member
  owner: ClassValue
}

function describeRepetition(holders: Lineage[], { name }: Edition): string {
  const names = listSome(holders.map(({ parts }) => parts[0].syntax.name))
  return `${name} registers its method once for each binding class that has it: ${names}. Move the method to a class that no other derives from.`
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
  private readonly transformedTypes = new Set<string>()
  private readonly enums: Enums
  private readonly edition: Edition

  constructor(private readonly input: ReadInput<ReqnrollOptions>) {
    this.attributeTypes = findStepAttributes(input.sources)
    this.enums = new Enums(input.sources)
    this.edition = input.options?.edition ?? ANY_EDITION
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
  read(): DefinitionsResult {
    const bindings = this.listBindings()
    const declarations = bindings.flatMap((binding) => binding.declarations)
    const glue = this.glue.glueOf(
      unique([...this.input.testFiles, ...declarations.map(({ scope }) => scope.file.path)]),
    )

    const { edition } = this
    const isOpen = edition.replacesConversion || glue.unreadSources.length > 0
    const conversions = { transformed: this.transformedTypes, isOpen }
    const registry: Registry = { registrations: new Map(), types: new Map(), edition, conversions }

    const unregistered = new Map<StepDefinition, string>()
    for (const attribute of this.stepAttributes.values()) {
      const reason = this.register(attribute, bindings, registry)
      if (reason) for (const definition of attribute.definitions) unregistered.set(definition, reason)
    }

    const registered = {
      ...glue,
      definitions: glue.definitions.filter((definition) => !unregistered.has(definition)),
      parameterTypes: [...this.transformations.values()].flatMap((type) => type ?? []),
      outOfReach: glue.definitions.flatMap((definition) => {
        const reason = unregistered.get(definition)
        return reason ? [{ definition, reason }] : []
      }),
    }
    return {
      problems: [...this.glue.problems(), ...this.judgeClasses(bindings)],
      scopes: [{ features: this.input.features, glue: registered, rules: createRules(registry) }],
    }
  }

  private judgeClasses(bindings: Lineage[]): Problem[] {
    const { annotations, edition, input } = this
    const attributes = [...this.attributeTypes.keys(), ...HOOKS, TRANSFORMATION]
    const marked = bindings.filter((binding) => this.isMarked(binding))

    const reached = new Set(bindings.flatMap(({ declarations }) => declarations.map(({ syntax }) => syntax)))
    const idle = [...this.annotatedClasses].filter(
      ({ syntax, scope: { file } }) =>
        !reached.has(syntax) && input.testFiles.includes(file.path) && isUnder(input.root, file.path),
    )
    return [
      ...findInvalidBindings(marked, { annotations, attributes, edition }),
      ...idle.flatMap((owner) => findIdleHooks(owner, annotations, edition)),
    ]
  }

  /** Enters the definitions of an attribute in the registry, or else says why the runner passes over them. */
  private register(
    { definitions, method, owner }: StepAttribute,
    bindings: Lineage[],
    registry: Registry,
  ): string | undefined {
    const holders = bindings.filter((binding) => hasMethod(binding, owner, method))
    if (holders.length === 0) {
      if (bindings.some(({ declarations }) => declarations.includes(owner)))
        return 'its class has no [Binding] attribute, and a private or static method is not inherited'

      for (const definition of definitions) definition.repairs = planBindingAttribute(owner)
      return 'its class has no [Binding] attribute'
    }

    const { file } = owner.scope
    const types = (handlerOfMember(file, method)?.parameters ?? []).map(({ type = '', rest }) => {
      const described = describeType(type)
      return rest ? described : { ...described, members: this.enums.listMembers(type.replace(/\?$/, ''), file) }
    })

    // A class whose base is not known may have no [Binding], so it adds no copy of the method.
    const marked = holders.filter((holder) => this.isMarked(holder))
    const copies = (marked.length > 0 ? marked : [holders[0] as Lineage]).map((holder) => ({
      method: `${bindings.indexOf(holder)} ${nameOf(method)}(${types.map(({ name }) => name)})`,
      scope: this.findScope(method, marked.length === holders.length ? [holder] : holders),
    }))

    const node = findDeclaration(file, method)
    const mayBeOverridden =
      method.modifiers?.some((word) => /^(virtual|override)$/.test(word)) &&
      holders.some(({ parts }) => !parts.includes(owner))
    for (const definition of definitions) {
      definition.scope = this.findScope(method, holders)
      if (node && !mayBeOverridden) definition.fault = findStub(node, this.edition)
      if (copies.length > 1) definition.repetition = describeRepetition(marked, this.edition)
      registry.registrations.set(definition.handler, copies)
      registry.types.set(definition.handler, types)
    }
    return undefined
  }

  private isMarked({ declarations }: Lineage): boolean {
    return declarations.some(({ syntax }) => this.annotations.on(syntax).some(({ name }) => name.endsWith('Binding')))
  }

  /** Lists each class once that has, or may have, `[Binding]`. */
  private listBindings(): Lineage[] {
    const { evaluator } = this.glue
    const classes = new Classes(evaluator)
    const testFiles = new Set(this.input.testFiles)
    const annotated = [...this.annotatedClasses].filter(({ scope }) => testFiles.has(scope.file.path))
    const others = this.input.testFiles.flatMap((file) => evaluator.modules.classesIn(file))

    const seen = new Set<Span>()
    return unique([...annotated, ...others]).flatMap((start) => {
      if (seen.has(start.syntax)) return []

      const lineage = classes.lineageOf(start)
      for (const { syntax } of lineage.parts) seen.add(syntax)
      return this.isMarked(lineage) ||
        (lineage.hasUnknownBase && lineage.parts.some((part) => this.annotatedClasses.has(part)))
        ? [lineage]
        : []
    })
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
    for (const type of [returnType, /^[\w.]*Task<(.*)>$/s.exec(returnType)?.[1] ?? returnType])
      this.transformedTypes.add(describeType(type).name)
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
  return new BindingReader(input).read()
}
