import { damaged } from '../../../languages/c-sharp/assembly/cursor.js'
import type { CompiledAttribute, CompiledMethod } from '../../../languages/c-sharp/assembly/index.js'
import type { TypeName } from '../../../languages/c-sharp/assembly/signatures.js'
import type { ParameterTypeDefinition, Pattern, StepDefinition } from '../../../model/definition.js'
import { startOf } from '../../../model/range.js'
import { ANY_TEXT, fromPieces, piecesOf } from '../../../model/text.js'
import { getOrAdd, toList, unique } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { showInstalledPath } from '../../shared/unreadable-library.js'
import { BUILT_IN, fitsAnyKind } from '../attributes.js'
import { makeScope } from '../matching.js'
import { patternOfMethodName, patternOfText } from '../patterns.js'
import { TRANSFORMATION, widenNumberType } from '../transformations.js'
import type { Ancestry, Assemblies, Assembly } from './types.js'

/** Finds the definitions that the runner would register from a compiled assembly, by the rules for source. */

const STEP_ATTRIBUTES = new Map(BUILT_IN)

/** An attribute whose type is not at hand may derive from a step attribute, if it is named like one. */
const NAMED_LIKE_STEP = /Given|When|Then|StepDefinition/

/** The values of Reqnroll's enum `ExpressionType`, other than 0 for none. */
const IS_REGEX_BY_TYPE = new Map<unknown, boolean>([
  [1, false],
  [2, true],
])

export interface CompiledBindings {
  /** Each has a key that is the same in another build of the assembly. */
  definitions: Map<string, StepDefinition>
  parameterTypes: ParameterTypeDefinition[]
  /** The base classes of its bindings that are not at hand. They may have steps. */
  absentBases: TypeName[]
}

export interface BindingContext {
  workspace: Workspace
  assemblies: Assemblies
  isRegexOnly: boolean
  /** The names of the classes from which classes of the project derive. */
  basesInSource(): ReadonlySet<string>
}

/** A class through which the runner finds a method. */
interface Holder {
  scopes: CompiledAttribute[]
  isCertain: boolean
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

class CompiledBindingReader {
  private readonly result: CompiledBindings = { definitions: new Map(), parameterTypes: [], absentBases: [] }
  private readonly methods = new Map<CompiledMethod, Ancestry['types'][number] & { holders: Holder[] }>()

  constructor(private readonly context: BindingContext) {}

  read(assembly: Assembly): CompiledBindings {
    for (const [index, { name, namespace }] of assembly.types.entries())
      this.readClass(this.context.assemblies.ancestryOf({ name, namespace, index }, assembly))

    for (const [method, { type, assembly: home, holders }] of this.methods) {
      for (const attribute of method.attributes) {
        for (const definition of this.define(attribute, method, home, holders)) {
          const { kind, pattern, sourceText } = definition
          this.result.definitions.set(
            JSON.stringify([type.namespace, type.name, sourceText, kind, pattern]),
            definition,
          )
        }
      }

      for (const { positional, named } of this.select(method.attributes, TRANSFORMATION, home)) {
        const regex = textOf(positional[0] ?? named.get('Regex'))
        this.result.parameterTypes.push(...toList(widenNumberType(method.returnType, regex, this.placeOf(home))))
      }
    }
    return this.result
  }

  private placeOf({ file }: Assembly): StepDefinition['range'] {
    return startOf(showInstalledPath(this.context.workspace, file))
  }

  /** Keeps the attributes that are, or derive from, one of the runner's. */
  private select(attributes: CompiledAttribute[], name: string, assembly: Assembly): CompiledAttribute[] {
    return attributes.filter(
      ({ type }) => this.context.assemblies.ancestryOf(type, assembly).runnerType === `${name}Attribute`,
    )
  }

  /** A class has the attributes and the methods of its base classes too. */
  private readClass({ types, absent }: Ancestry): void {
    const selectAll = (name: string): CompiledAttribute[] =>
      types.flatMap(({ type, assembly }) => this.select(type.attributes, name, assembly))
    const isBinding = selectAll('Binding').length > 0
    if (isBinding && absent) this.result.absentBases.push(absent)

    const holders: Holder[] = isBinding || absent ? [{ scopes: selectAll('Scope'), isCertain: isBinding }] : []
    const name = types[0]?.type.name.replace(/`\d+$/, '') ?? ''
    const hasMethods = types.some(({ type }) => type.methods.length > 0)
    if (hasMethods && this.context.basesInSource().has(name)) holders.push({ scopes: [], isCertain: false })

    for (const declarer of holders.length > 0 ? types : [])
      for (const method of declarer.type.methods)
        getOrAdd(this.methods, method, () => ({ ...declarer, holders: [] })).holders.push(...holders)
  }

  /** `isOwn` says that the attribute is the runner's own. The constructor of any other may change its pattern. */
  private readPattern(
    { positional, named, isWhole }: CompiledAttribute,
    method: CompiledMethod,
    isOwn: boolean,
  ): Pattern {
    if (isOwn && !isWhole) throw damaged()

    const { isRegexOnly } = this.context
    const text = textOf(named.get('Expression') ?? named.get('Regex') ?? positional[0])
    if (text === undefined && !isOwn) return patternOfText(ANY_TEXT, isRegexOnly)
    if (text === undefined)
      return patternOfMethodName(
        method.name,
        method.parameters.map(({ name }) => name),
      )

    const pattern = patternOfText(text, isRegexOnly, IS_REGEX_BY_TYPE.get(named.get('ExpressionType')))
    return isOwn ? pattern : { ...pattern, source: fromPieces(['', ...piecesOf(pattern.source), '']) }
  }

  private define(
    attribute: CompiledAttribute,
    method: CompiledMethod,
    assembly: Assembly,
    holders: Holder[],
  ): StepDefinition[] {
    const { types, runnerType, absent } = this.context.assemblies.ancestryOf(attribute.type, assembly)
    const keyword = attribute.type.name.replace(/Attribute$/, '')
    const baseName = absent && NAMED_LIKE_STEP.test(keyword) ? 'StepDefinition' : runnerType?.replace(/Attribute$/, '')
    const attributeType = STEP_ATTRIBUTES.get(baseName ?? '')
    if (!attributeType) return []

    // A method that several classes register applies wherever one of them does.
    const scopes = holders.map((holder) => [...holder.scopes, ...this.select(method.attributes, 'Scope', assembly)])
    const criteria = scopes.some((each) => each.length === 0) ? [] : unique(scopes.flat())

    // The methods of an assembly have no lines, so the number of each stands in for its column.
    const range = this.placeOf(assembly)
    const parameters = method.parameters.map((parameter) => ({ ...parameter, optional: false, rest: false }))
    const definition: StepDefinition = {
      range,
      handler: { range: { ...range, column: method.row, endColumn: method.row }, parameters },
      keyword,
      pattern: this.readPattern(attribute, method, types.length === 0 && !absent),
      scope: makeScope(
        criteria.map(
          ({ named }) =>
            (key) =>
              textOf(named.get(key)),
        ),
      ),
      sourceText: `${method.name}(${parameters.map(({ type, name }) => `${type} ${name}`).join(', ')})`,
      certainty: holders.every(({ isCertain }) => isCertain) ? 'certain' : 'conditional',
      external: true,
    }
    return fitsAnyKind(attributeType) ? [definition] : attributeType.kinds.map((kind) => ({ ...definition, kind }))
  }
}

/** It throws an `UnreadableFile` where a step attribute is damaged. */
export function readCompiledBindings(assembly: Assembly, context: BindingContext): CompiledBindings {
  return new CompiledBindingReader(context).read(assembly)
}
