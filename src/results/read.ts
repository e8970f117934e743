import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { InputError, messageOf } from '../util/errors.js'
import type { Decoded } from '../workspace/encoding.js'
import type { Workspace } from '../workspace/workspace.js'

const MAX_REPORT_BYTES = 100 * 2 ** 20
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

const METADATA = XMLParser.getMetaDataSymbol() as symbol

type RawNode = Record<string | symbol, unknown>

/** An element, with its place in the text so that it can be edited without touching the rest. */
export class Element {
  readonly name: string
  readonly start: number
  readonly end: number

  constructor(private readonly node: RawNode) {
    this.name = Object.keys(node).find((key) => key !== ':@') ?? ''
    const { startIndex = 0, endIndex = 0 } = (node[METADATA] ?? {}) as Record<string, number>
    this.start = startIndex
    this.end = endIndex
  }

  attribute(name: string): string | undefined {
    const value = (this.node[':@'] as Record<string, string> | undefined)?.[name]
    return typeof value === 'string' ? decodeEntities(value) : undefined
  }

  children(): Element[] {
    const elements: Element[] = []
    for (const child of this.node[this.name] as RawNode[])
      if (!('#text' in child || '#cdata' in child)) elements.push(new Element(child))
    return elements
  }

  text(): string {
    const textOf = (child: RawNode): string =>
      '#cdata' in child
        ? String((child['#cdata'] as RawNode[])[0]?.['#text'] ?? '')
        : decodeEntities(String(child['#text'] ?? ''))
    return (this.node[this.name] as RawNode[]).map(textOf).join('')
  }
}

export interface Case {
  element: Element
  name: string
  classname: string
  /** The suites around it, outermost first. */
  suites: Element[]
}

export interface JunitReport {
  file: string
  decoded: Decoded
  cases: Case[]
}

/** Only XML's own entities and character references: those that a DOCTYPE declares are never expanded. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(
    /&(?:#x([\da-f]+)|#(\d+)|(lt|gt|amp|quot|apos));/gi,
    (whole, hex?: string, decimal?: string, name?: string) => {
      const code = hex ? Number.parseInt(hex, 16) : Number(decimal)
      return name ? (ENTITIES[name] ?? whole) : code <= 0x10ffff ? String.fromCodePoint(code) : whole
    },
  )
}

/** All that is read. The rest stays in the text. */
const ATTRIBUTES = new Set('name classname file line status message type value timestamp hostname'.split(' '))

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: (name) => !ATTRIBUTES.has(name),
  attributeNamePrefix: '',
  ignoreDeclaration: true,
  ignorePiTags: true,
  processEntities: false,
  parseTagValue: false,
  cdataPropName: '#cdata',
  jPath: false,
})

function parse(text: string): Element {
  if (text.trim() === '') throw new Error('it is empty')
  // The declarations are blanked rather than read, which keeps every offset.
  const plain = text.replace(
    /^((?:\s|<\?[^>]*>|<!--.*?-->)*)(<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/s,
    (_, before: string, doctype: string) => before + doctype.replace(/[^\n]/g, ' '),
  )
  const verdict = XMLValidator.validate(plain.replace(/^\s+(?=<\?xml)/, ''))
  if (verdict !== true) {
    const isCut = /^(Unclosed tag|Invalid '\[)/.test(verdict.err.msg) || !text.trimEnd().endsWith('>')
    throw new Error(
      isCut && text.trimStart().startsWith('<')
        ? 'it is cut off before its end'
        : `it is not well-formed XML at line ${verdict.err.line}: ${verdict.err.msg.replace(/\.$/, '')}`,
    )
  }
  const [root] = new Element({ document: parser.parse(plain) }).children()
  if (root?.name === 'testsuites' || root?.name === 'testsuite') return root
  throw new Error(`it is not a JUnit report: its root is <${root?.name}>, not <testsuites> or <testsuite>`)
}

function collect(element: Element, outer: Element[], cases: Case[]): Case[] {
  const suites = element.name === 'testsuite' ? [...outer, element] : outer
  for (const child of element.children()) {
    if (child.name === 'testcase')
      cases.push({
        element: child,
        name: child.attribute('name') ?? '',
        classname: child.attribute('classname') ?? '',
        suites,
      })
    else if (child.name === 'testsuite' || child.name === 'testsuites') collect(child, suites, cases)
  }
  return cases
}

/** Reads them all, or throws before anything can have been written. */
export function readReports(workspace: Workspace, patterns: readonly string[]): JunitReport[] {
  const local = patterns.map((pattern) => workspace.localize(pattern))
  const negated = local.filter((pattern) => pattern.startsWith('!'))
  for (const pattern of local) {
    if (!negated.includes(pattern) && workspace.find([pattern, ...negated], '*.xml').length === 0) {
      throw new InputError(
        `The JUnit pattern "${pattern}" matches no file in ${workspace.root}. Did the tests run before this step?`,
      )
    }
  }
  return workspace.find(local, '*.xml').map((file) => {
    try {
      const decoded = workspace.decode(file, MAX_REPORT_BYTES)
      return { file, decoded, cases: collect(parse(decoded.text), [], []) }
    } catch (error) {
      throw new InputError(`Cannot read the report ${file}: ${messageOf(error)}.`)
    }
  })
}
