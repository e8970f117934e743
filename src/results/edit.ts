import { type Element, XmlError } from './xml.js'

interface Splice {
  at: number
  remove: number
  insert: string
}

/** What goes before a new line of markup, at each depth. All are empty where an element does not start its line. */
interface LineStarts {
  own: string
  child: string
  grandchild: string
}

const START_TAG = /<[^\s/>]+(?:\s+[^\s=/>]+\s*=\s*(?:"[^"]*"|'[^']*'))*(\s*\/?>)/y
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const REPLACEMENT_CHARACTER = 0xfffd

/** This finds any character other than printable ASCII that needs no escape. */
const MAY_NEED_ESCAPE = /[^ !#-%'-;=?-~]/
const ESCAPED_IN_UNICODE = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu
const ESCAPED_IN_ASCII = /[&<>"]|[^ -~]/gu

function escapeCharacter(char: string): string {
  const isIllegal = (char < ' ' && !'\t\n\r'.includes(char)) || /^[\p{Cs}\ufffe\uffff]$/u.test(char)
  return ESCAPES[char] ?? `&#${isIllegal ? REPLACEMENT_CHARACTER : char.codePointAt(0)};`
}

/** Adds to an XML text by splicing, so that every byte that was there stays. */
export class XmlEditor {
  private readonly splices: Splice[] = []
  private readonly lastProperties = new Map<string, { value: string; markup: string }>()
  /** A sticky regex keeps its position, so each editor has its own. */
  private readonly startTag = new RegExp(START_TAG)
  private readonly newline: string
  private readonly escaped: RegExp

  /** `isUnicode` is false where the file's encoding cannot hold every character. */
  constructor(
    private readonly text: string,
    isUnicode: boolean,
  ) {
    this.newline = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n'
    this.escaped = isUnicode ? ESCAPED_IN_UNICODE : ESCAPED_IN_ASCII
  }

  /** Gives ` name="value"`. Characters that XML cannot hold become U+FFFD. */
  renderAttribute(name: string, value: string): string {
    return ` ${name}="${MAY_NEED_ESCAPE.test(value) ? value.replace(this.escaped, escapeCharacter) : value}"`
  }

  /** Most properties repeat from one case to the next, so the last markup of each is kept. */
  renderProperty(name: string, value: string): string {
    const last = this.lastProperties.get(name)
    if (last?.value === value) return last.markup

    const markup = ['<property', this.renderAttribute('name', name), this.renderAttribute('value', value), '/>'].join(
      '',
    )
    this.lastProperties.set(name, { value, markup })
    return markup
  }

  addAttributes(element: Element, attributes: Record<string, string>): void {
    const insert = Object.entries(attributes)
      .map(([name, value]) => this.renderAttribute(name, value))
      .join('')
    this.splices.push({ at: this.findStartTag(element).attributesEnd, remove: 0, insert })
  }

  /** Adds lines of markup after the element's other children. */
  append(element: Element, lines: string[]): void {
    if (lines.length === 0) return

    const starts = this.lineStartsOf(element)
    this.insert(element, 'last', lines.map((line) => starts.child + line).join(''), starts)
  }

  /** Adds a new element called `name`, which holds the lines of markup, before the element's other children. */
  prependWrapped(element: Element, name: string, lines: string[]): void {
    const starts = this.lineStartsOf(element)

    const parts = [starts.child, `<${name}>`]
    for (const line of lines) parts.push(starts.grandchild, line)
    parts.push(starts.child, `</${name}>`)

    this.insert(element, 'first', parts.join(''), starts)
  }

  /** Gives the text with all that was added. */
  render(): string {
    const parts: string[] = []
    let offset = 0
    for (const { at, remove, insert } of this.splices.sort((a, b) => a.at - b.at)) {
      parts.push(this.text.slice(offset, at), insert)
      offset = at + remove
    }
    parts.push(this.text.slice(offset))
    return parts.join('')
  }

  private insert(element: Element, where: 'first' | 'last', markup: string, starts: LineStarts): void {
    const { end } = this.findStartTag(element)

    const selfClosingAt = end - '/>'.length
    if (this.text[selfClosingAt] === '/') {
      this.splices.push({ at: selfClosingAt, remove: '/>'.length, insert: `>${markup}${starts.own}</${element.name}>` })
      return
    }

    const at = where === 'first' ? end : this.findContentEnd(element, end)
    const isEmpty = this.text.startsWith('</', end)
    this.splices.push({ at, remove: 0, insert: isEmpty ? markup + starts.own : markup })
  }

  /** Finds where the attributes of an element end, and where its start tag does. */
  private findStartTag({ start, name }: Element): { attributesEnd: number; end: number } {
    this.startTag.lastIndex = start
    const closing = this.startTag.exec(this.text)?.[1]
    if (closing === undefined) throw new XmlError(`the start tag of a <${name}> cannot be read`)

    const end = this.startTag.lastIndex
    return { attributesEnd: end - closing.length, end }
  }

  /** Finds where the content of an element ends, less the whitespace before its end tag. */
  private findContentEnd(element: Element, contentStart: number): number {
    let end = this.text.lastIndexOf('<', element.end - 1)
    while (end > contentStart && /\s/.test(this.text.charAt(end - 1))) end--
    return end
  }

  private lineStartsOf({ start }: Element): LineStarts {
    let from = start
    while (this.text[from - 1] === ' ' || this.text[from - 1] === '\t') from--

    const startsLine = from === 0 || '\r\n'.includes(this.text.charAt(from - 1))
    if (!startsLine) return { own: '', child: '', grandchild: '' }

    const indent = this.text.slice(from, start)
    const unit = indent.includes('\t') ? '\t' : '  '
    const own = this.newline + indent
    return { own, child: own + unit, grandchild: own + unit + unit }
  }
}
