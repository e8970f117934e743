import { visible } from '../escape.js'

/** This also finds `#[` and `::`, so that a page that is printed to an Actions log holds no workflow command. */
const SPECIAL = /[&<>"']|#(?=\[)|:(?=:)/g

/** This HTML is known to be safe. Whatever else goes into a template is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | Content[]

function render(content: Content): string {
  if (content instanceof Markup) return content.text
  if (Array.isArray(content)) return content.map(render).join('')
  if (content === false || content === undefined) return ''
  return visible(String(content)).replace(SPECIAL, (char) => `&#${char.charCodeAt(0)};`)
}

/** This tag for templates escapes each value that is not `Markup` already. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''))
}
