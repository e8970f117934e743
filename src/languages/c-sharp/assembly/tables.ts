import { UnreadableFile } from '../../../workspace/binary.js'
import { Cursor, damaged } from './cursor.js'
import { COLUMNS, type Column, TABLES, type TableName, type Targets } from './schema.js'

/** Reads single cells of an assembly's metadata tables. See ECMA-335, II.24.2.6. */

/** Many rows may point at one long value, so a small file could otherwise take any time and memory. */
const MAX_DECODED_MEGABYTES = 128
const MAX_NAME_BYTES = 2 ** 14

/** Where its bit is set, an index into a heap has four bytes and not two. */
const WIDE_HEAP = { string: 0x01, guid: 0x02, blob: 0x04 }
const HAS_EXTRA_DATA = 0x40

type Table = keyof typeof COLUMNS
type ColumnOf<T extends Table> = keyof (typeof COLUMNS)[T] & string

/** Rows are counted from 1. Row 0 stands for none. */
export interface Pointer {
  table: TableName | undefined
  row: number
}

interface Layout {
  start: number
  rowSize: number
  columns: Map<string, { offset: number; size: number; column: Column }>
}

function countTagBits(targets: Targets): number {
  return Math.ceil(Math.log2(targets.length))
}

export function decodePointer(value: number, targets: Targets): Pointer {
  const bits = countTagBits(targets)
  return { table: targets[value % 2 ** bits], row: value >>> bits }
}

export class Tables {
  private readonly bytes: Buffer
  private readonly heapFlags: number
  private readonly counts = new Map<TableName | undefined, number>()
  private readonly layouts = new Map<string, Layout>()
  private decodedBytes = 0

  constructor(private readonly streams: ReadonlyMap<string, Buffer>) {
    this.bytes = streams.get('#~') ?? streams.get('#-') ?? Buffer.alloc(0)
    const header = new Cursor(this.bytes, 6)
    this.heapFlags = header.number(1)
    header.skip(1)

    // One bit for each table says whether it is there, and a second set of bits whether it is sorted.
    const present = header.take(8).readBigUInt64LE()
    header.skip(8)
    for (let table = 0; table < 64; table++)
      if ((present >> BigInt(table)) & 1n) this.counts.set(TABLES[table], header.number(4))
    this.counts.delete(undefined)
    if (this.heapFlags & HAS_EXTRA_DATA) header.skip(4)

    if (this.count('MethodPtr') + this.count('ParamPtr') > 0)
      throw new UnreadableFile('its metadata is in the form that a debugger writes')
    for (const [table, columns] of Object.entries(COLUMNS)) this.layOut(table as Table, columns, header)
  }

  private layOut(table: Table, columns: Record<string, Column>, cursor: Cursor): void {
    const layout: Layout = { start: cursor.position, rowSize: 0, columns: new Map() }
    for (const [name, column] of Object.entries(columns)) {
      const size = this.sizeOf(column)
      layout.columns.set(name, { offset: layout.rowSize, size, column })
      layout.rowSize += size
    }
    cursor.skip(layout.rowSize * this.count(table))
    this.layouts.set(table, layout)
  }

  private sizeOf(column: Column): number {
    if (typeof column === 'number') return column
    if (typeof column === 'string') return this.heapFlags & WIDE_HEAP[column] ? 4 : 2

    const mostRows = Math.max(...column.map((table) => this.count(table)))
    return mostRows < 2 ** (16 - countTagBits(column)) ? 2 : 4
  }

  count(table: TableName | undefined): number {
    return this.counts.get(table) ?? 0
  }

  number<T extends Table>(table: T, row: number, name: ColumnOf<T>): number {
    const layout = this.layouts.get(table)
    const cell = layout?.columns.get(name)
    if (!layout || !cell || row < 1 || row > this.count(table)) throw damaged()
    return this.bytes.readUIntLE(layout.start + (row - 1) * layout.rowSize + cell.offset, cell.size)
  }

  pointer<T extends Table>(table: T, row: number, name: ColumnOf<T>): Pointer {
    return decodePointer(this.number(table, row, name), this.layouts.get(table)?.columns.get(name)?.column as Targets)
  }

  /** Gives the rows of `target` that belong to a row. They reach to where those of the next row start. */
  list<T extends Table>(table: T, row: number, name: ColumnOf<T>, target: Table): number[] {
    const limit = this.count(target) + 1
    const start = this.number(table, row, name)
    const end = row < this.count(table) ? this.number(table, row + 1, name) : limit
    if (start > end || end > limit) throw damaged()

    this.charge(end - start)
    return Array.from({ length: end - start }, (_, index) => start + index)
  }

  string<T extends Table>(table: T, row: number, name: ColumnOf<T>): string {
    const text = this.heapAt('#Strings', this.number(table, row, name)).terminated(MAX_NAME_BYTES)
    this.charge(text.length)
    return text
  }

  blob<T extends Table>(table: T, row: number, name: ColumnOf<T>): Cursor {
    const heap = this.heapAt('#Blob', this.number(table, row, name))
    const bytes = heap.take(heap.compressed())
    this.charge(bytes.length)
    return new Cursor(bytes)
  }

  private heapAt(name: string, position: number): Cursor {
    return new Cursor(this.streams.get(name) ?? Buffer.alloc(0), position)
  }

  private charge(bytes: number): void {
    this.decodedBytes += bytes
    if (this.decodedBytes > MAX_DECODED_MEGABYTES * 2 ** 20)
      throw new UnreadableFile(`its names and attributes come to more than ${MAX_DECODED_MEGABYTES} MB`)
  }
}
