import { parse } from '@cucumber/tag-expressions'

export type TagFilter = (tags: readonly string[]) => boolean

/** Rewrites the older spellings (`~@a`, `@a,@b`, `&&`, `||`, `!@a`), which runners' configs still hold. */
export function modernizeTags(expression: string): string {
  const words = expression
    .replace(/\s*&&\s*/g, ' and ')
    .replace(/\s*\|\|\s*/g, ' or ')
    .replace(/(^|[\s(,])[~!](?=[@(])/g, '$1not ')
  return words.replace(/\s*,\s*(?=@|not )/g, ' or ')
}

/** Takes tags without `@`. Throws where the expression is not valid. */
export function tagFilter(expression: string): TagFilter {
  if (expression.trim() === '') return () => true
  const node = parse(modernizeTags(expression))
  return (tags) => node.evaluate(tags.map((tag) => `@${tag}`))
}
