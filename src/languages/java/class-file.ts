import { getOrAdd } from '../../util/collections.js'
import { UnreadableFile } from '../../workspace/binary.js'

/**
 * Reads the names, the methods and the annotations of a compiled class, and none of its code.
 * The format is in https://docs.oracle.com/javase/specs/jvms/se21/html/jvms-4.html
 */

export const ACCESS = { public: 0x1, private: 0x2, bridge: 0x40, abstract: 0x400 }

const MAGIC = 0xcafebabe

/** Annotations that are nested deeper are taken for damage, so that no file exhausts the stack. */
const MAX_NESTING = 32

const TAG = { text: 1, integer: 3, long: 5, double: 6, class: 7 }

/** How many bytes follow the tag, for each kind of constant but a text. */
const CONSTANT_SIZES: Record<number, number | undefined> = {
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  7: 2,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
}

/** A number, an enum constant and a class are not read, and stand as `undefined`. */
export type AnnotationValue = string | boolean | Annotation | AnnotationValue[] | undefined

export interface Annotation {
  /** The qualified name, such as `io.cucumber.java.en.Given`. */
  type: string
  /** An element that has its default value is absent. */
  elements: Map<string, AnnotationValue>
}

export interface Method {
  name: string
  access: number
  /** Only those that the running program can see. */
  annotations: Annotation[]
}

export interface ClassFile {
  /** The qualified name, such as `com.shop.Steps$Inner`. */
  name: string
  access: number
  /** The name of the file that it was compiled from, without a folder. A compiler may leave it out. */
  sourceFile?: string
  methods: Method[]
}

/** Class files write a zero, and each half of a surrogate pair, in a way that UTF-8 forbids. */
function decodeModifiedUtf8(bytes: Buffer): string {
  const units: number[] = []
  for (const byte of bytes) {
    if (byte < 0x80) units.push(byte)
    else if (byte >= 0xc0) units.push(byte & (byte < 0xe0 ? 0x1f : 0x0f))
    else units.push(((units.pop() ?? 0) << 6) | (byte & 0x3f))
  }
  return units.map((unit) => String.fromCharCode(unit)).join('')
}

class ClassFileParser {
  private position = 0
  /** Where the tag of each constant is. */
  private readonly constants = new Map<number, number>()
  private readonly texts = new Map<number, string>()

  constructor(
    private readonly bytes: Buffer,
    private readonly fileName: string,
  ) {}

  private fail(): never {
    throw new UnreadableFile(`${this.fileName} in it is not a valid class file`)
  }

  /** Moves on by some bytes, and gives the position at which they start. */
  private advance(length: number): number {
    const start = this.position
    this.position += length
    return this.position <= this.bytes.length ? start : this.fail()
  }

  private readNumber(length: 1 | 2 | 4): number {
    return this.bytes.readUIntBE(this.advance(length), length)
  }

  private readList<T>(readItem: () => T): T[] {
    return Array.from({ length: this.readNumber(2) }, readItem)
  }

  private indexConstants(): void {
    const count = this.readNumber(2)
    for (let index = 1; index < count; index++) {
      this.constants.set(index, this.position)
      const tag = this.readNumber(1)
      this.advance(tag === TAG.text ? this.readNumber(2) : (CONSTANT_SIZES[tag] ?? this.fail()))

      // These take up two places.
      if (tag === TAG.long || tag === TAG.double) index++
    }
  }

  /** Gives the position of a constant's content. */
  private locate(index: number, tag: number): number {
    const position = this.constants.get(index)
    return position !== undefined && this.bytes[position] === tag ? position + 1 : this.fail()
  }

  private textAt(index: number): string {
    return getOrAdd(this.texts, index, () => {
      const start = this.locate(index, TAG.text) + 2
      return decodeModifiedUtf8(this.bytes.subarray(start, start + this.bytes.readUInt16BE(start - 2)))
    })
  }

  private readText(): string {
    return this.textAt(this.readNumber(2))
  }

  private readValue(depth: number): AnnotationValue {
    if (depth > MAX_NESTING) this.fail()

    const kind = String.fromCharCode(this.readNumber(1))
    if (kind === 's') return this.readText()
    if (kind === 'Z') return this.bytes.readInt32BE(this.locate(this.readNumber(2), TAG.integer)) !== 0
    if (kind === '@') return this.readAnnotation(depth + 1)
    if (kind === '[') return this.readList(() => this.readValue(depth + 1))
    if (!'BCDFIJSce'.includes(kind)) this.fail()

    // An enum constant has a type and a name, and each of the others is one constant.
    this.advance(kind === 'e' ? 4 : 2)
    return undefined
  }

  private readAnnotation(depth: number): Annotation {
    // The type is written as in `Lio/cucumber/java/en/Given;`.
    const type = this.readText().slice(1, -1).replaceAll('/', '.')
    return { type, elements: new Map(this.readList(() => [this.readText(), this.readValue(depth)])) }
  }

  /** Passes over a list of attributes, and reads the one that has the name. */
  private readAttribute<T>(name: string, read: () => T): T | undefined {
    let found: T | undefined
    for (let left = this.readNumber(2); left > 0; left--) {
      const isWanted = this.readText() === name
      const length = this.readNumber(4)
      const end = this.position + length

      if (isWanted) found = read()
      else this.advance(length)
      if (this.position !== end) this.fail()
    }
    return found
  }

  /** A field has the same form as a method. */
  private readMember(): Method {
    const access = this.readNumber(2)
    const name = this.readText()
    const descriptorSize = 2
    this.advance(descriptorSize)

    const readAnnotations = (): Annotation[] => this.readList(() => this.readAnnotation(0))
    return { name, access, annotations: this.readAttribute('RuntimeVisibleAnnotations', readAnnotations) ?? [] }
  }

  checkMagic(): void {
    if (this.readNumber(4) !== MAGIC) this.fail()
  }

  parse(): ClassFile {
    this.checkMagic()
    const versionSize = 4
    this.advance(versionSize)
    this.indexConstants()

    const access = this.readNumber(2)
    const nameIndex = this.bytes.readUInt16BE(this.locate(this.readNumber(2), TAG.class))
    const name = this.textAt(nameIndex).replaceAll('/', '.')

    // The parent class, the interfaces and the fields are of no use here.
    this.advance(2)
    this.readList(() => this.advance(2))
    this.readList(() => this.readMember())

    const methods = this.readList(() => this.readMember())
    return { name, access, methods, sourceFile: this.readAttribute('SourceFile', () => this.readText()) }
  }
}

/**
 * Parses a class that mentions some text, such as a package. Of any other, only the start is looked at. It throws an
 * `UnreadableFile` that names the class file as a part of an archive.
 */
export function parseClassMentioning(text: string, bytes: Buffer, fileName: string): ClassFile | undefined {
  const parser = new ClassFileParser(bytes, fileName)
  if (bytes.includes(text)) return parser.parse()

  parser.checkMagic()
  return undefined
}
