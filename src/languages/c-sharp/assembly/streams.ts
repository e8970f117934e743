import { orUnreadable, UnreadableFile } from '../../../workspace/binary.js'
import type { RandomAccessFile } from '../../../workspace/tree.js'
import { Cursor, damaged } from './cursor.js'

/** Finds the metadata in the PE file of an assembly, and leaves its code unread. See ECMA-335, II.25 and II.24.2. */

const DOS_HEADER = { signature: 'MZ', size: 64, peOffset: 0x3c }
const PE_HEADER = { signature: 'PE\0\0', size: 24, sectionCount: 6, optionalSize: 20 }
const SECTION_SIZE = 40

/** The optional header is longer in a 64-bit file, which its first two bytes tell. */
const CLI_DIRECTORY_BY_MAGIC = new Map([
  [0x10b, 208],
  [0x20b, 224],
])
const CLI_HEADER = { size: 16, metadata: 8 }
const METADATA_SIGNATURE = 'BSJB'
const MAX_STREAM_NAME = 32

interface Section {
  address: number
  size: number
  offset: number
}

function notAnAssembly(): UnreadableFile {
  return new UnreadableFile('it is not a .NET assembly')
}

function readPart(file: RandomAccessFile, start: number, length: number): Buffer {
  const bytes = start + length <= file.size ? orUnreadable(() => file.read(start, length)) : undefined
  if (bytes?.length !== length) throw new UnreadableFile('its end is missing')
  return Buffer.from(bytes.buffer, bytes.byteOffset, length)
}

function readHeaders(file: RandomAccessFile): { cliAddress: number; sections: Section[] } {
  if (file.size < DOS_HEADER.size) throw notAnAssembly()
  const dos = readPart(file, 0, DOS_HEADER.size)
  if (dos.toString('latin1', 0, 2) !== DOS_HEADER.signature) throw notAnAssembly()

  const start = dos.readUInt32LE(DOS_HEADER.peOffset)
  const header = readPart(file, start, PE_HEADER.size)
  if (header.toString('latin1', 0, 4) !== PE_HEADER.signature) throw notAnAssembly()

  const optional = readPart(file, start + PE_HEADER.size, header.readUInt16LE(PE_HEADER.optionalSize))
  const directory = CLI_DIRECTORY_BY_MAGIC.get(new Cursor(optional).number(2))
  const cliAddress = directory === undefined ? 0 : new Cursor(optional, directory).number(4)
  if (cliAddress === 0) throw notAnAssembly()

  const count = header.readUInt16LE(PE_HEADER.sectionCount)
  const table = readPart(file, start + PE_HEADER.size + optional.length, count * SECTION_SIZE)
  const sections = Array.from({ length: count }, (_, index) => {
    const fields = new Cursor(table, index * SECTION_SIZE + 12)
    return { address: fields.number(4), size: fields.number(4), offset: fields.number(4) }
  })
  return { cliAddress, sections }
}

function readMetadata(file: RandomAccessFile): Buffer {
  const { cliAddress, sections } = readHeaders(file)

  // An address is one in memory, where the sections lie further apart than in the file.
  const readAt = (wanted: number, length: number): Buffer => {
    const section = sections.find(({ address, size }) => wanted >= address && wanted < address + size)
    if (!section) throw damaged()
    return readPart(file, section.offset + wanted - section.address, length)
  }

  const directory = new Cursor(readAt(cliAddress, CLI_HEADER.size), CLI_HEADER.metadata)
  return readAt(directory.number(4), directory.number(4))
}

/** Gives each stream of the metadata by its name, such as `#Strings`. */
export function readStreams(file: RandomAccessFile): Map<string, Buffer> {
  const metadata = readMetadata(file)
  const root = new Cursor(metadata)
  if (root.take(4).toString('latin1') !== METADATA_SIGNATURE) throw damaged()

  // Two version numbers, a reserved field, the runtime's version as text, and flags come before the streams.
  root.skip(8)
  root.skip(root.number(4))
  root.skip(2)

  const streams = new Map<string, Buffer>()
  for (let left = root.number(2); left > 0; left--) {
    const bytes = new Cursor(metadata, root.number(4)).take(root.number(4))
    streams.set(root.terminated(MAX_STREAM_NAME), bytes)
    root.position = Math.ceil(root.position / 4) * 4
  }
  return streams
}
