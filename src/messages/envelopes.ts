import { isTable, type Table } from '../manifests/manifest.js'
import { sniff } from '../workspace/encoding.js'

/**
 * Reads a file of Cucumber Messages, which has one JSON object on each line. Its attachments can make it larger than a
 * string may be, so it is read in pieces, and the lines that nobody wants are never held.
 * See https://github.com/cucumber/messages#encoding
 */

const MAX_LINE_MEGABYTES = 64

/** The name of a message stands within this many characters of the start of its line. */
const HEAD_LENGTH = 100
const MESSAGE_NAME = /^\s*\{\s*"(\w+)"\s*:\s*\{/

export interface Envelope {
  /** The kind of the message, such as `stepDefinition`. */
  name: string
  message: Table
  line: number
}

function* decodeChunks(chunks: Iterable<Uint8Array>): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  for (const chunk of chunks) {
    if (!decoder) {
      // Windows PowerShell saves what a command prints as UTF-16.
      const charset = sniff(Buffer.from(chunk.subarray(0, HEAD_LENGTH)))
      decoder = new TextDecoder(charset.startsWith('utf-16') ? charset : 'utf-8')
    }
    yield decoder.decode(chunk, { stream: true })
  }
}

/** A line while its pieces arrive. */
class Line {
  private text = ''
  private isSkipped?: boolean

  constructor(
    readonly number: number,
    private readonly wanted: ReadonlySet<string>,
  ) {}

  add(piece: string): void {
    this.text += piece
    if (this.text.length >= HEAD_LENGTH) this.isSkipped ??= this.isUnwanted()

    // The end of a skipped line still shows whether it is whole.
    if (this.isSkipped) this.text = this.text.slice(-HEAD_LENGTH)
    if (this.text.length > MAX_LINE_MEGABYTES * 2 ** 20)
      throw new Error(`line ${this.number} is longer than ${MAX_LINE_MEGABYTES} MB`)
  }

  private isUnwanted(): boolean {
    const name = MESSAGE_NAME.exec(this.text.slice(0, HEAD_LENGTH))?.[1]
    return name !== undefined && !this.wanted.has(name)
  }

  finish(): Envelope[] {
    const text = this.text.trim()
    if (this.isSkipped && !text.endsWith('}')) throw new Error(this.describeCut())
    if (this.isSkipped || text === '') return []

    return Object.entries(this.parse(text)).flatMap(([name, message]) =>
      this.wanted.has(name) && isTable(message) ? [{ name, message, line: this.number }] : [],
    )
  }

  private parse(text: string): Table {
    try {
      const value: unknown = JSON.parse(text)
      if (isTable(value)) return value
    } catch {
      if (MESSAGE_NAME.test(text) && !text.endsWith('}')) throw new Error(this.describeCut())
    }

    if (text.startsWith('[') && this.number === 1)
      throw new Error('it is a JSON list, as the json formatter writes. Use the message formatter')
    if (text === '{') throw new Error(`the message on line ${this.number} is spread over several lines`)
    throw new Error(
      `line ${this.number} is not a JSON object. Have the runner write the messages to a file of their own`,
    )
  }

  private describeCut(): string {
    return `line ${this.number} is cut off. Did the run end early?`
  }
}

/** Gives the messages of the wanted kinds, in their order. The message of an error completes "Cannot read the file: ". */
export function* readEnvelopes(chunks: Iterable<Uint8Array>, wanted: ReadonlySet<string>): Generator<Envelope> {
  let line = new Line(1, wanted)
  for (const text of decodeChunks(chunks)) {
    const [continuation = '', ...starts] = text.split('\n')
    line.add(continuation)

    for (const start of starts) {
      yield* line.finish()
      line = new Line(line.number + 1, wanted)
      line.add(start)
    }
  }
  yield* line.finish()
}
