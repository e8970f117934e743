import { UnreadableFile } from '../../../workspace/binary.js'

export function damaged(): UnreadableFile {
  return new UnreadableFile('its metadata is damaged')
}

/** Reads the little-endian values of an assembly one after another, and throws at the end of its bytes. */
export class Cursor {
  constructor(
    private readonly bytes: Buffer,
    public position = 0,
  ) {}

  take(length: number): Buffer {
    const start = this.skip(length)
    return this.bytes.subarray(start, this.position)
  }

  /** Gives the position that it has left. */
  skip(length: number): number {
    const start = this.position
    if (start + length > this.bytes.length) throw damaged()
    this.position += length
    return start
  }

  /** Reads an unsigned number of so many bytes. */
  number(size: number): number {
    return this.bytes.readUIntLE(this.skip(size), size)
  }

  peek(): number | undefined {
    return this.bytes[this.position]
  }

  /** Reads a number whose first bits say whether it has one, two or four bytes. See ECMA-335, II.23.2. */
  compressed(): number {
    const first = this.number(1)
    if (first < 0x80) return first
    if (first < 0xc0) return ((first & 0x3f) << 8) | this.number(1)
    return ((first & 0x1f) << 24) | this.take(3).readUIntBE(0, 3)
  }

  /** Reads UTF-8 up to a zero byte. */
  terminated(maxLength: number): string {
    const length = this.bytes.subarray(this.position, this.position + maxLength + 1).indexOf(0)
    if (length < 0) throw damaged()
    return this.take(length + 1).toString('utf8', 0, length)
  }
}
