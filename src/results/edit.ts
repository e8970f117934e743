import type { Element } from './read.js'

export interface Splice {
  at: number
  remove: number
  insert: string
}

const START_TAG = /<[^\s/>]+(?:\s+[^\s=/>]+\s*=\s*(?:"[^"]*"|'[^']*'))*(\s*\/?>)/y
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Adds to an XML text by splicing, so that every byte that was there stays. */
export class XmlEditor {
  private readonly splices: Splice[] = []
  private readonly properties = new Map<string, { value: string; markup: string }>()
  private readonly newline: string
  private readonly special: RegExp

  constructor(
    private readonly text: string,
    /** False where the file's encoding cannot hold every character. */
    isUnicode: boolean,
  ) {
    this.newline = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n'
    this.special = isUnicode ? /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu : /[&<>"]|[^ -~]/gu
  }

  /** ` name="value"`. Characters that XML cannot hold become U+FFFD. */
  attribute(name: string, value: string): string {
    if (!/[^ !#-%'-;=?-~]/.test(value)) return ` ${name}="${value}"`
    const escaped = value.replace(this.special, (char) => {
      const isIllegal = (char < ' ' && !'\t\n\r'.includes(char)) || /^[\p{Cs}\ufffe\uffff]$/u.test(char)
      return ESCAPES[char] ?? `&#${isIllegal ? 0xfffd : char.codePointAt(0)};`
    })
    return ` ${name}="${escaped}"`
  }

  /** Most properties repeat from one case to the next. */
  property(name: string, value: string): string {
    let last = this.properties.get(name)
    if (last?.value !== value) {
      last = {
        value,
        markup: ['<property', this.attribute('name', name), this.attribute('value', value), '/>'].join(''),
      }
      this.properties.set(name, last)
    }
    return last.markup
  }

  /** Where the attributes of an element end, and where its start tag does. */
  private startTag({ start, name }: Element): { attributesEnd: number; end: number } {
    START_TAG.lastIndex = start
    const match = START_TAG.exec(this.text)
    if (!match) throw new Error(`the start tag of a <${name}> cannot be read`)
    return { attributesEnd: START_TAG.lastIndex - (match[1] as string).length, end: START_TAG.lastIndex }
  }

  /** Undefined where the element does not start its line. */
  private indentOf({ start }: Element): string | undefined {
    let from = start
    while (this.text[from - 1] === ' ' || this.text[from - 1] === '\t') from--
    return from === 0 || '\r\n'.includes(this.text[from - 1] as string) ? this.text.slice(from, start) : undefined
  }

  addAttributes(element: Element, attributes: [string, string][]): void {
    if (attributes.length === 0) return
    const insert = attributes.map(([name, value]) => this.attribute(name, value)).join('')
    this.splices.push({ at: this.startTag(element).attributesEnd, remove: 0, insert })
  }

  /** Each line is markup. If `wrapped`, those between the first and the last are indented further. */
  addChildren(element: Element, lines: string[], where: 'first' | 'last', wrapped = false): void {
    if (lines.length === 0) return
    const indent = this.indentOf(element)
    const unit = indent?.includes('\t') ? '\t' : '  '
    const lineStart = indent === undefined ? '' : `${this.newline}${indent}`
    const lead = indent === undefined ? '' : `${lineStart}${unit}`
    const deeper = indent === undefined ? '' : `${lead}${unit}`
    const parts: string[] = []
    for (const [index, line] of lines.entries())
      parts.push(wrapped && index > 0 && index < lines.length - 1 ? deeper : lead, line)
    const insert = parts.join('')
    const { end } = this.startTag(element)
    if (this.text[end - 2] === '/') {
      this.splices.push({ at: end - 2, remove: 2, insert: `>${insert}${lineStart}</${element.name}>` })
      return
    }
    let at = where === 'first' ? end : this.text.lastIndexOf('<', element.end - 1)
    while (where === 'last' && at > end && /\s/.test(this.text[at - 1] as string)) at--
    const isEmpty = this.text.startsWith('</', end)
    this.splices.push({ at, remove: 0, insert: isEmpty ? `${insert}${lineStart}` : insert })
  }

  result(): string {
    const parts: string[] = []
    let offset = 0
    for (const { at, remove, insert } of this.splices.sort((a, b) => a.at - b.at)) {
      parts.push(this.text.slice(offset, at), insert)
      offset = at + remove
    }
    parts.push(this.text.slice(offset))
    return parts.join('')
  }
}
