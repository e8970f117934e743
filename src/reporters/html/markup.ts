import { visible } from '../escape.js'

/** HTML that is known to be safe. Whatever else goes into a template is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | Content[]

function render(content: Content): string {
  if (content instanceof Markup) return content.text
  if (Array.isArray(content)) return content.map(render).join('')
  if (content === false || content === undefined) return ''
  // `#` and `:` too, so that a page printed to an Actions log holds no workflow command.
  return visible(String(content)).replace(/[&<>"']|#(?=\[)|:(?=:)/g, (char) => `&#${char.charCodeAt(0)};`)
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''))
}
