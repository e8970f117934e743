import type * as FastXml from 'fast-xml-parser'
import { messageOf } from '../util/errors.js'
import { loadLibrary } from '../util/libraries.js'
import type { Workspace } from '../workspace/workspace.js'
import { describeFailure, type Manifest } from './manifest.js'

export interface XmlElement {
  /** It has no namespace prefix. */
  name: string
  attributes: Record<string, string | undefined>
  /** The text directly in it, without comments and without space at its ends. */
  text: string
  children: XmlElement[]
}

/** The library gives each node one key, which is its name, and may add its attributes. */
type OrderedNode = Record<string, unknown>

const ATTRIBUTES = ':@'
const TEXT = '#text'

/** The library refuses names such as `constructor`, so every name gets this prefix, which no name in XML can have. */
const NAME_PREFIX = '@'

const COMMENT = /<!--[^-]*(?:-(?!->)[^-]*)*-->/.source
const VERBATIM = `${COMMENT}|${/<!\[CDATA\[.*?\]\]>/.source}`
const INSTRUCTION = /<\?.*?\?>/.source
const QUOTED = /"[^"]*"|'[^']*'/.source
const DOCTYPE = `<!DOCTYPE(?:${QUOTED}|[^"'[>])*(?:\\[(?:${COMMENT}|${QUOTED}|<(?!!--)|[^"'<\\]])*\\]\\s*)?>`
const DECLARED_ENTITY = /&(?!(?:lt|gt|amp|quot|apos);)(?=[\p{L}_][\p{L}\d_.:-]*;)/u.source
const MARKUP = new RegExp(`(${VERBATIM})|${INSTRUCTION}|${DOCTYPE}|${DECLARED_ENTITY}`, 'gsu')

const PARSER_OPTIONS: FastXml.X2jOptions = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: NAME_PREFIX,
  transformTagName: (name) => NAME_PREFIX + removePrefix(name),
  removeNSPrefix: true,
  parseTagValue: false,
  trimValues: false,
  // The library decodes references such as `&#64;` only with this option.
  htmlEntities: true,
}

function removePrefix(name: string): string {
  return name.startsWith(NAME_PREFIX) ? name.slice(NAME_PREFIX.length) : name
}

/**
 * The library refuses many legal doctypes, processing instructions and names of entities. No setting is written in
 * those, so the first two are left out, apart from their line ends, and an entity stays as it is written.
 */
function toLibraryDialect(text: string): string {
  return text.replace(MARKUP, (markup, verbatim?: string) => {
    if (verbatim) return verbatim
    return markup === '&' ? '&amp;' : markup.replace(/[^\n]/g, '')
  })
}

function toElement(name: string, nodes: OrderedNode[], written: XmlElement['attributes'] = {}): XmlElement {
  const attributes = Object.fromEntries(Object.entries(written).map(([key, value]) => [removePrefix(key), value]))
  const text = nodes.map((node) => node[TEXT] ?? '').join('')
  const children = nodes.flatMap((node) => {
    const key = Object.keys(node).find((candidate) => candidate !== ATTRIBUTES && candidate !== TEXT)
    if (key === undefined) return []
    return toElement(key, node[key] as OrderedNode[], node[ATTRIBUTES] as XmlElement['attributes'] | undefined)
  })
  return { name: removePrefix(name), attributes, text: text.trim(), children }
}

/** Reads the root element of a file such as a pom.xml or a .csproj. */
export function readXml(workspace: Workspace, file: string): Manifest<XmlElement> {
  const empty = toElement('', [])
  const text = toLibraryDialect(workspace.textOf(file))
  if (!text.trim()) return { content: empty }

  const { XMLParser, XMLValidator } = loadLibrary<typeof FastXml>('fast-xml-parser')
  const verdict = XMLValidator.validate(text)
  if (verdict !== true) return { content: empty, problem: describeFailure(file, verdict.err.line, verdict.err.msg) }

  const parser = new XMLParser(PARSER_OPTIONS)
  let nodes: OrderedNode[]
  try {
    nodes = parser.parse(text)
  } catch (error) {
    // The library refuses a document with a plain Error. Any other class is a fault in the code.
    if (!(error instanceof Error) || error.name !== 'Error') throw error
    return { content: empty, problem: describeFailure(file, 1, messageOf(error)) }
  }
  return { content: toElement('', nodes).children[0] ?? empty }
}

/** Lists all elements below one, in the order of the file. */
export function descendantsOf({ children }: XmlElement): XmlElement[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)])
}

export function findElements(root: XmlElement, name: string): XmlElement[] {
  return descendantsOf(root).filter((element) => element.name === name)
}
