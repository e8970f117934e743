import { getOrAdd } from '../../../util/collections.js'
import type { RandomAccessFile } from '../../../workspace/tree.js'
import { type AttributeValues, readAttributeValues } from './attribute-values.js'
import { damaged } from './cursor.js'
import { readSignature, readTypeName, type TypeName } from './signatures.js'
import { readStreams } from './streams.js'
import { type Pointer, Tables } from './tables.js'

/** Reads the types of a compiled .NET assembly, with their attributes. Every fault is thrown as an `UnreadableFile`. */

export const MAX_ASSEMBLY_BYTES = 256 * 2 ** 20

/** The compiler and the platform put their own attributes on much of any assembly. */
const PLATFORM_NAMESPACE = /^(System|Microsoft)(\.|$)/

export interface CompiledAttribute extends AttributeValues {
  type: TypeName
}

export interface CompiledMethod {
  /** No other method of the assembly has this number. */
  row: number
  name: string
  returnType: string
  parameters: { name: string; type: string }[]
  attributes: CompiledAttribute[]
}

export interface CompiledType {
  name: string
  namespace: string
  base?: TypeName
  /** Those of the platform are left out. */
  attributes: CompiledAttribute[]
  /** Only those that have such attributes are listed. */
  methods: CompiledMethod[]
}

class AssemblyReader {
  private readonly tables: Tables
  /** The row of each method's type, by the row of the method. */
  private readonly owners = new Map<number, number>()
  private readonly attributes = {
    TypeDef: new Map<number, CompiledAttribute[]>(),
    MethodDef: new Map<number, CompiledAttribute[]>(),
  }

  constructor(file: RandomAccessFile) {
    this.tables = new Tables(readStreams(file))
  }

  read(): CompiledType[] {
    const { tables } = this
    const methodsOfTypes = Array.from({ length: tables.count('TypeDef') }, (_, index) =>
      tables.list('TypeDef', index + 1, 'methods', 'MethodDef'),
    )
    for (const [index, methods] of methodsOfTypes.entries())
      for (const method of methods) this.owners.set(method, index + 1)
    for (let row = 1; row <= tables.count('CustomAttribute'); row++) this.readAttribute(row)

    return methodsOfTypes.map((methods, index) => ({
      name: tables.string('TypeDef', index + 1, 'name'),
      namespace: tables.string('TypeDef', index + 1, 'namespace'),
      base: readTypeName(tables, tables.pointer('TypeDef', index + 1, 'base')),
      attributes: this.attributes.TypeDef.get(index + 1) ?? [],
      methods: methods.filter((row) => this.attributes.MethodDef.has(row)).map((row) => this.readMethod(row)),
    }))
  }

  /** An attribute names its constructor, and only through that its type. */
  private readAttribute(row: number): void {
    const { tables } = this
    const owner = tables.pointer('CustomAttribute', row, 'owner')
    if (owner.table !== 'TypeDef' && owner.table !== 'MethodDef') return

    const { table, row: method } = tables.pointer('CustomAttribute', row, 'method')
    if (table !== 'MethodDef' && table !== 'MemberRef') throw damaged()
    const declarer: Pointer =
      table === 'MemberRef'
        ? tables.pointer(table, method, 'owner')
        : { table: 'TypeDef', row: this.owners.get(method) ?? 0 }

    const type = readTypeName(tables, declarer)
    if (!type) throw damaged()
    if (PLATFORM_NAMESPACE.test(type.namespace)) return

    const { parameterTypes } = readSignature(tables, tables.blob(table, method, 'signature'))
    const values = readAttributeValues(tables.blob('CustomAttribute', row, 'value'), parameterTypes)
    getOrAdd(this.attributes[owner.table], owner.row, () => []).push({ type, ...values })
  }

  private readMethod(row: number): CompiledMethod {
    const { tables } = this
    const { returnType, parameterTypes } = readSignature(tables, tables.blob('MethodDef', row, 'signature'))

    // Parameters are counted from 1, since 0 stands for the result.
    const names = new Map(
      tables
        .list('MethodDef', row, 'parameters', 'Param')
        .map((parameter) => [tables.number('Param', parameter, 'sequence'), tables.string('Param', parameter, 'name')]),
    )
    return {
      row,
      name: tables.string('MethodDef', row, 'name'),
      returnType,
      parameters: parameterTypes.map((type, index) => ({ name: names.get(index + 1) ?? `P${index}`, type })),
      attributes: this.attributes.MethodDef.get(row) ?? [],
    }
  }
}

export function readAssembly(file: RandomAccessFile): CompiledType[] {
  return new AssemblyReader(file).read()
}
