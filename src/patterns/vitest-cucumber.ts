import type { Pattern } from '../model/definition.js'
import type { Compiled } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileLiteral, compileTemplate, eitherOf } from './templates.js'

/** Dates, currencies and lists have many forms, so any text passes for them. */
const TYPES: Record<string, string> = {
  boolean: 'true|false',
  word: '\\w+',
  char: '\\w',
  string: `"[^"]*"|'[^']*'`,
  email: '[^\\s@]+@[^\\s@]+\\.[^\\s@]+',
  url: '\\S+',
  int: '-?\\d+',
  number: '-?\\d+(?:\\.\\d+)?',
  date: '.+',
  currency: '.+',
  list: '.+',
  any: '.+',
}

/** A step's own text, or text with `{type}`. Once it has a type, every regex character but `?` is live. */
export function compileVitestExpression(pattern: Pattern, types: ParameterTypes): Compiled {
  let hasType = false
  const regexOf = (name: string): string | undefined => {
    const custom = types.registry.lookupByTypeName(name)
    return custom && !custom.builtin
      ? custom.regexpStrings.join('|')
      : Object.hasOwn(TYPES, name)
        ? TYPES[name]
        : types.isDeclared(name)
          ? '.+'
          : undefined
  }
  const typed = compileTemplate(pattern, (piece) =>
    piece.replaceAll('?', '\\?').replace(/\{([\w-]+)(?::[^}]*)?\}/g, (whole, name: string) => {
      const regex = regexOf(name)
      hasType ||= regex !== undefined
      return regex === undefined ? whole : `(${regex})`
    }),
  )
  return hasType ? eitherOf(typed, compileLiteral(pattern)) : compileLiteral(pattern)
}
