import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { messageOf } from '../util/errors.js'

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }
const MAX_CODE_POINT = 0x10ffff

/** Only these attributes are read. The others stay in the text. */
const ATTRIBUTES = new Set('name classname file line status message type value timestamp hostname'.split(' '))

/** The parser keeps a node's attributes, text and offsets under these keys. */
const ATTRIBUTES_KEY = ':@'
const TEXT_KEY = '#text'
const CDATA_KEY = '#cdata'
const METADATA_KEY = XMLParser.getMetaDataSymbol() as symbol

const DOCTYPE_AFTER_PROLOG = /^((?:\s|<\?[^>]*>|<!--.*?-->)*)(<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/s

type RawNode = Record<string | symbol, unknown>

/** The XML itself is at fault. The message is a clause about the file, such as "it is empty". */
export class XmlError extends Error {
  override name = 'XmlError'
}

/** An element knows its offsets in the text, so that it can be edited without touching the rest. */
export class Element {
  readonly name: string
  readonly start: number
  readonly end: number

  constructor(private readonly node: RawNode) {
    const { startIndex = 0, endIndex = 0 } = (node[METADATA_KEY] ?? {}) as Record<string, number>
    this.name = Object.keys(node).find((key) => key !== ATTRIBUTES_KEY) ?? ''
    this.start = startIndex
    this.end = endIndex
  }

  attribute(name: string): string | undefined {
    const value = (this.node[ATTRIBUTES_KEY] as Record<string, string> | undefined)?.[name]
    return typeof value === 'string' ? decodeEntities(value) : undefined
  }

  children(): Element[] {
    const elements: Element[] = []
    for (const child of this.node[this.name] as RawNode[]) {
      const isText = TEXT_KEY in child || CDATA_KEY in child
      if (!isText) elements.push(new Element(child))
    }
    return elements
  }

  text(): string {
    return (this.node[this.name] as RawNode[]).map(readText).join('')
  }
}

function readText(node: RawNode): string {
  if (CDATA_KEY in node) return String((node[CDATA_KEY] as RawNode[])[0]?.[TEXT_KEY] ?? '')
  return decodeEntities(String(node[TEXT_KEY] ?? ''))
}

/** Decodes XML's own entities and character references. Entities that a DOCTYPE declares are never expanded. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text

  const decode = (whole: string, hex?: string, decimal?: string, name?: string): string => {
    if (name) return ENTITIES[name] ?? whole
    const code = hex ? Number.parseInt(hex, 16) : Number(decimal)
    return code <= MAX_CODE_POINT ? String.fromCodePoint(code) : whole
  }
  return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(lt|gt|amp|quot|apos));/gi, decode)
}

/** The DOCTYPE is overwritten with spaces rather than removed, which keeps every offset. */
function blankDoctype(text: string): string {
  return text.replace(
    DOCTYPE_AFTER_PROLOG,
    (_, prolog: string, doctype: string) => prolog + doctype.replace(/[^\n]/g, ' '),
  )
}

function assertWellFormed(text: string): void {
  if (text.trim() === '') throw new XmlError('it is empty')

  const verdict = XMLValidator.validate(blankDoctype(text).replace(/^\s+(?=<\?xml)/, ''))
  if (verdict === true) return

  const { line, msg } = verdict.err
  const endsEarly = /^(Unclosed tag|Invalid '\[)/.test(msg) || !text.trimEnd().endsWith('>')
  if (endsEarly && text.trimStart().startsWith('<')) throw new XmlError('it is cut off before its end')
  throw new XmlError(`it is not well-formed XML at line ${line}: ${msg.replace(/\.$/, '')}`)
}

function parseNodes(text: string): RawNode[] {
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: (name) => !ATTRIBUTES.has(name),
    attributeNamePrefix: '',
    ignoreDeclaration: true,
    ignorePiTags: true,
    processEntities: false,
    parseTagValue: false,
    cdataPropName: CDATA_KEY,
    jPath: false,
  })

  try {
    return parser.parse(text)
  } catch (error) {
    // The parser refuses some texts that are well-formed, such as one that nests too deeply.
    throw new XmlError(messageOf(error))
  }
}

/** Returns the root element, or throws an `XmlError`. */
export function parseXml(text: string): Element | undefined {
  assertWellFormed(text)
  return new Element({ document: parseNodes(blankDoctype(text)) }).children()[0]
}
