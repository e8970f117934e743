import { type Cursor, damaged } from './cursor.js'
import { TYPE } from './schema.js'
import { decodePointer, type Pointer, type Tables } from './tables.js'

/** Reads the types that an assembly refers to, and the signatures of its methods. See ECMA-335, II.23.2. */

const MAX_NESTING = 64

/** These have the names that C# gives them, so that they can be compared with the types in source. */
// biome-ignore format: a table of codes.
const PRIMITIVES: Record<number, string | undefined> = {
  1: 'void', 2: 'bool', 3: 'char', 4: 'sbyte', 5: 'byte', 6: 'short', 7: 'ushort', 8: 'int', 9: 'uint', 10: 'long',
  11: 'ulong', 12: 'float', 13: 'double', 14: 'string', 22: 'TypedReference', 24: 'nint', 25: 'nuint', 28: 'object',
}

const ELEMENT = {
  pointer: 0x0f,
  reference: 0x10,
  valueType: 0x11,
  class: 0x12,
  typeParameter: 0x13,
  array: 0x14,
  generic: 0x15,
  functionPointer: 0x1b,
  vector: 0x1d,
  methodTypeParameter: 0x1e,
  requiredModifier: 0x1f,
  optionalModifier: 0x20,
}
const IS_GENERIC_METHOD = 0x10

export interface TypeName {
  name: string
  namespace: string
  /** The assembly that defines it, if that is another. */
  assembly?: string
  /** Its position among the types of this assembly, if that defines it. */
  index?: number
}

export interface Signature {
  returnType: string
  parameterTypes: string[]
}

/** A nested type is in the assembly of the type around it. */
function findAssembly(tables: Tables, row: number): string | undefined {
  let scope = tables.pointer('TypeRef', row, 'scope')
  for (let depth = 0; scope.table === 'TypeRef'; depth++) {
    if (depth > MAX_NESTING) throw damaged()
    scope = tables.pointer('TypeRef', scope.row, 'scope')
  }
  return scope.table === 'AssemblyRef' ? tables.string('AssemblyRef', scope.row, 'name') : undefined
}

function readPlainName(tables: Tables, { table, row }: Pointer): TypeName | undefined {
  if (row === 0 || (table !== 'TypeDef' && table !== 'TypeRef')) return undefined

  const name = { name: tables.string(table, row, 'name'), namespace: tables.string(table, row, 'namespace') }
  return table === 'TypeDef' ? { ...name, index: row - 1 } : { ...name, assembly: findAssembly(tables, row) }
}

/** A generic type is given without its arguments. */
export function readTypeName(tables: Tables, pointer: Pointer): TypeName | undefined {
  if (pointer.table !== 'TypeSpec') return readPlainName(tables, pointer)

  const blob = tables.blob('TypeSpec', pointer.row, 'signature')
  if (blob.number(1) !== ELEMENT.generic) return undefined
  blob.skip(1)
  return readPlainName(tables, decodePointer(blob.compressed(), TYPE))
}

function readList<T>(blob: Cursor, count: number, read: () => T): T[] {
  const items: T[] = []
  while (items.length < count) {
    if (blob.peek() === undefined) throw damaged()
    items.push(read())
  }
  return items
}

function readType(tables: Tables, blob: Cursor, depth: number): string {
  if (depth > MAX_NESTING) throw damaged()
  const readInner = (): string => readType(tables, blob, depth + 1)
  const readNumbers = (): number[] => readList(blob, blob.compressed(), () => blob.compressed())

  const code = blob.number(1)
  switch (code) {
    case ELEMENT.class:
    case ELEMENT.valueType:
      return readTypeName(tables, decodePointer(blob.compressed(), TYPE))?.name.replace(/`\d+$/, '') ?? ''
    case ELEMENT.generic:
      return `${readInner()}<${readList(blob, blob.compressed(), readInner).join(', ')}>`
    case ELEMENT.vector:
      return `${readInner()}[]`
    case ELEMENT.array: {
      // Its rank, its sizes and its lower bounds follow the type of its items.
      const item = readInner()
      blob.compressed()
      readNumbers()
      readNumbers()
      return `${item}[,]`
    }
    case ELEMENT.pointer:
    case ELEMENT.reference:
      return readInner()
    case ELEMENT.requiredModifier:
    case ELEMENT.optionalModifier:
      blob.compressed()
      return readInner()
    case ELEMENT.typeParameter:
    case ELEMENT.methodTypeParameter:
      return `T${blob.compressed()}`
    case ELEMENT.functionPointer:
      readSignature(tables, blob, depth + 1)
      return 'delegate*'
  }

  const primitive = PRIMITIVES[code]
  if (primitive === undefined) throw damaged()
  return primitive
}

export function readSignature(tables: Tables, blob: Cursor, depth = 0): Signature {
  if (blob.number(1) & IS_GENERIC_METHOD) blob.compressed()

  const count = blob.compressed()
  const read = (): string => readType(tables, blob, depth)
  return { returnType: read(), parameterTypes: readList(blob, count, read) }
}
