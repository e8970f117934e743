import { zlib } from '../util/built-ins.js'
import { orUnreadable, UnreadableFile } from './binary.js'
import { type RandomAccessFile, tooLarge } from './tree.js'

/**
 * Reads single files from a zip archive, without loading the rest of it. The libraries for this either take the whole
 * archive into memory or are asynchronous, and a class path can have hundreds of megabytes.
 * The format is in https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT
 */

const MAX_ENTRIES = 500_000
const MAX_DIRECTORY_BYTES = 64 * 2 ** 20
const MAX_ENTRY_BYTES = 16 * 2 ** 20
/** This holds for all that is unpacked from one archive. */
const MAX_UNPACKED_BYTES = 256 * 2 ** 20

const END = { signature: Buffer.from('PK\x05\x06'), size: 22, maxComment: 0xffff }
const END_64 = { signature: 0x06064b50, size: 56, locatorSize: 20 }
const CENTRAL_HEADER = { signature: 0x02014b50, size: 46 }
const LOCAL_HEADER = { signature: 0x04034b50, size: 30 }

/** A field with this value has its real one in the entry's Zip64 record. */
const OVERFLOW = 0xffffffff
const ZIP64_RECORD = 1
const STORED = 0
const DEFLATED = 8

const DAMAGED_DIRECTORY = 'its list of files is damaged'

export interface ZipEntry {
  name: string
  /** Where its header starts in the central directory. */
  position: number
}

interface Directory {
  bytes: Buffer
  /** How many bytes stand before the archive, such as the script that starts an executable jar. */
  prefix: number
}

function readExactly(file: RandomAccessFile, start: number, length: number): Buffer {
  const isWithin = start >= 0 && start + length <= file.size
  const bytes = isWithin ? orUnreadable(() => file.read(start, length)) : undefined
  if (bytes?.length !== length) throw new UnreadableFile('a part of it is missing')
  return Buffer.from(bytes.buffer, bytes.byteOffset, length)
}

/** Gives the position of the record that ends the archive, which only a comment may follow. */
function findEnd(file: RandomAccessFile): number {
  const start = Math.max(0, file.size - END.size - END.maxComment)
  const tail = readExactly(file, start, file.size - start)

  const position = tail.length < END.size ? -1 : tail.lastIndexOf(END.signature, tail.length - END.size)
  if (position >= 0) return start + position

  const startsAsZip = file.size >= 4 && readExactly(file, 0, 4).readUInt32LE() === LOCAL_HEADER.signature
  throw new UnreadableFile(startsAsZip ? 'its end is missing' : 'it is not a zip archive')
}

/** Gives the size of the central directory, the offset that the archive claims for it, and where it really ends. */
function locateDirectory(file: RandomAccessFile): { size: number; offset: number; end: number } {
  const end = findEnd(file)

  const end64 = end - END_64.locatorSize - END_64.size
  const large = end64 >= 0 ? readExactly(file, end64, END_64.size) : undefined
  if (large?.readUInt32LE() === END_64.signature)
    return { size: Number(large.readBigUInt64LE(40)), offset: Number(large.readBigUInt64LE(48)), end: end64 }

  const record = readExactly(file, end, END.size)
  return { size: record.readUInt32LE(12), offset: record.readUInt32LE(16), end }
}

function readDirectory(file: RandomAccessFile): Directory {
  const { size, offset, end } = locateDirectory(file)
  const prefix = end - size - offset
  if (prefix < 0 || (size === 0 && offset > 0)) throw new UnreadableFile(DAMAGED_DIRECTORY)
  if (size > MAX_DIRECTORY_BYTES)
    throw new UnreadableFile(`its list of files is too long: ${tooLarge(size, MAX_DIRECTORY_BYTES).message}`)

  return { bytes: readExactly(file, end - size, size), prefix }
}

/** The count at the end of an archive is not used, since old tools let it overflow. */
function listEntries({ bytes }: Directory): ZipEntry[] {
  const entries: ZipEntry[] = []

  for (let position = 0; position < bytes.length; ) {
    const nameStart = position + CENTRAL_HEADER.size
    if (nameStart > bytes.length || bytes.readUInt32LE(position) !== CENTRAL_HEADER.signature)
      throw new UnreadableFile(DAMAGED_DIRECTORY)
    if (entries.length === MAX_ENTRIES) throw new UnreadableFile(`it has more than ${MAX_ENTRIES} files`)

    const nameEnd = nameStart + bytes.readUInt16LE(position + 28)
    entries.push({ name: bytes.toString('utf8', nameStart, nameEnd), position })

    position = nameEnd + bytes.readUInt16LE(position + 30) + bytes.readUInt16LE(position + 32)
    if (position > bytes.length) throw new UnreadableFile(DAMAGED_DIRECTORY)
  }
  return entries
}

/** Gives the values of the Zip64 record among an entry's extra fields. */
function readLargeValues(header: Buffer): number[] {
  const start = CENTRAL_HEADER.size + header.readUInt16LE(28)
  const extra = header.subarray(start, start + header.readUInt16LE(30))

  for (let position = 0; position + 4 <= extra.length; position += 4 + extra.readUInt16LE(position + 2)) {
    if (extra.readUInt16LE(position) !== ZIP64_RECORD) continue
    const record = extra.subarray(position + 4, position + 4 + extra.readUInt16LE(position + 2))
    return Array.from({ length: record.length >> 3 }, (_, index) => Number(record.readBigUInt64LE(index * 8)))
  }
  return []
}

function readExtent(header: Buffer): { size: number; packedSize: number; offset: number } {
  const large = readLargeValues(header)
  const readField = (position: number): number => {
    const value = header.readUInt32LE(position)
    return value === OVERFLOW ? (large.shift() ?? value) : value
  }
  return { size: readField(24), packedSize: readField(20), offset: readField(42) }
}

/** Every fault of the archive is thrown as an `UnreadableFile`. */
export class ZipArchive {
  readonly entries: ZipEntry[]
  private readonly directory: Directory
  private unpackedBytes = 0

  constructor(private readonly file: RandomAccessFile) {
    this.directory = readDirectory(file)
    this.entries = listEntries(this.directory)
  }

  private charge(name: string, size: number): void {
    if (size > MAX_ENTRY_BYTES)
      throw new UnreadableFile(`${name} in it is too large: ${tooLarge(size, MAX_ENTRY_BYTES).message}`)

    this.unpackedBytes += size
    if (this.unpackedBytes > MAX_UNPACKED_BYTES)
      throw new UnreadableFile(`more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB of it would have to be unpacked`)
  }

  unpack({ name, position }: ZipEntry): Buffer {
    const damaged = `${name} in it is damaged`
    const header = this.directory.bytes.subarray(position)
    const method = header.readUInt16LE(10)
    if (method !== STORED && method !== DEFLATED) throw new UnreadableFile(`${name} in it is packed in an unknown way`)

    const { size, packedSize, offset } = readExtent(header)
    this.charge(name, Math.max(size, packedSize))

    const start = this.directory.prefix + offset
    const local = readExactly(this.file, start, LOCAL_HEADER.size)
    if (local.readUInt32LE() !== LOCAL_HEADER.signature) throw new UnreadableFile(damaged)
    const dataStart = start + LOCAL_HEADER.size + local.readUInt16LE(26) + local.readUInt16LE(28)
    const packed = readExactly(this.file, dataStart, packedSize)

    // The size that the entry claims has been charged, so it may not unpack to more.
    const inflate = (): Buffer => zlib().inflateRawSync(packed, { maxOutputLength: size + 1 })
    const bytes = method === STORED ? packed : orUnreadable(inflate, damaged)

    // Node has the checksum only from version 20.15.
    const hasWrongSum = 'crc32' in zlib() && zlib().crc32(bytes) !== header.readUInt32LE(16)
    if (bytes.length !== size || hasWrongSum) throw new UnreadableFile(damaged)
    return bytes
  }
}
