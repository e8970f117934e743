import { namedArgument } from '../../../evaluate/arguments.js'
import { jvmRuntime } from '../../../languages/java/runtime.js'
import { CodeSearch } from '../../../syntax/search.js'
import { nameOf } from '../../shared/class-tests.js'
import { readReturnType } from './declarations.js'
import { type GlueClasses, nodeOf } from './glue-classes.js'
import { describeType, type JavaType } from './types.js'

/** What the glue may add to Cucumber's own conversions. */
export interface Transformers {
  mayConvertText: boolean
  mayConvertDocStrings: boolean
  mayConvertAnyTable: boolean
  /** The words in the types that the `@DataTableType` methods return. */
  tableTypes: Set<string>
  /** What each `@ParameterType` method returns, by the name of its type. */
  parameterTypes: Map<string, JavaType>
}

const CONVERTS_TEXT = /\b(set)?DefaultParameterTransformer\b/
const CONVERTS_DOC_STRINGS = /DocStringType\b/

/** A lambda does not say what it returns, and a default transformer takes any type. */
const CONVERTS_ANY_TABLE =
  /(?<![@.\w])DataTableType\s*[(<{.]|defineDataTableType\b|DefaultDataTable(Entry|Cell)Transformer\b/

export function readTransformers(classes: GlueClasses, hasOnlyOwnGlue: boolean): Transformers {
  const { input, evaluator, annotations } = classes
  const search = new CodeSearch(input.sources, jvmRuntime.languages)
  const mayHave = (sign: RegExp): boolean => !hasOnlyOwnGlue || input.testFiles.some((file) => search.has(file, sign))

  const methods = input.testFiles
    .flatMap((file) => classes.listClassesIn(file))
    .flatMap((owner) => owner.syntax.members.map((member) => ({ owner, member })))
    .flatMap(({ owner, member }) =>
      annotations.on(member, 'DataTableType', 'ParameterType').map((call) => {
        const node = nodeOf(owner, member)
        return { call, owner, member, result: node && readReturnType(node) }
      }),
    )

  const forTables = methods.filter(({ call }) => call.name === 'DataTableType')
  const parameterTypes = new Map<string, JavaType>()
  for (const { call, owner, member, result = '' } of methods.filter((method) => !forTables.includes(method))) {
    const name = namedArgument(call, 'name', evaluator) ?? nameOf(member)
    if (typeof name === 'string') parameterTypes.set(name, describeType(result, owner.scope, evaluator))
  }

  return {
    mayConvertText: mayHave(CONVERTS_TEXT),
    mayConvertDocStrings: mayHave(CONVERTS_DOC_STRINGS),
    mayConvertAnyTable: mayHave(CONVERTS_ANY_TABLE) || forTables.some(({ result }) => result === undefined),
    tableTypes: new Set(forTables.flatMap(({ result = '' }) => result.match(/\w+/g) ?? [])),
    parameterTypes,
  }
}
