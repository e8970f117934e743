import type { Pattern } from '../model/definition.js'
import { escapeRegex } from '../util/text.js'
import { ANYTHING, type Compiled } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileTemplate } from './templates.js'

const DECIMAL = '[-+ ]?\\d*\\.\\d+'
/** The types of Python's `parse`. Dates have many forms, so any text passes for them. */
const TYPES: Record<string, string> = {
  '': '.+?',
  d: '[-+ ]?(?:\\d+|0[xX][\\da-fA-F]+|0[bB][01]+|0[oO][0-7]+)',
  n: '[-+ ]?\\d{1,3}(?:[,.]\\d{3})*',
  b: '[-+ ]?(?:0[bB])?[01]+',
  o: '[-+ ]?(?:0[oO])?[0-7]+',
  x: '[-+ ]?(?:0[xX])?[\\da-fA-F]+',
  f: DECIMAL,
  F: DECIMAL,
  e: `${DECIMAL}[eE][-+]?\\d+|nan|NAN|[-+]?inf|[-+]?INF`,
  g: '[-+ ]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|nan|NAN|[-+]?inf|[-+]?INF',
  '%': '[-+ ]?\\d+(?:\\.\\d+)?%',
  l: '[a-zA-Z]+',
  w: '[\\p{L}\\p{N}_]+',
  W: '[^\\p{L}\\p{N}_]+',
  s: '\\s+',
  S: '\\S+',
  D: '\\D+',
}

/** `{name}` and `{name:type}`, with `?`, `*` or `+` after the type as `cfparse` allows. */
export function compileParseFormat(pattern: Pattern, types: ParameterTypes): Compiled {
  let doubt: Compiled['doubt']
  const field = (format: string): string => {
    const [, padding = '', name = '', count = ''] = /^((?:.?[<>=^])?0?\d*(?:\.\d+)?)(.*?)([?*+]?)$/.exec(format) ?? []
    const custom = types.registry.lookupByTypeName(name)
    let regex =
      custom && !custom.builtin
        ? custom.regexpStrings.join('|')
        : types.isDeclared(name)
          ? undefined
          : Object.hasOwn(TYPES, name)
            ? TYPES[name]
            : /^t[a-z]$|%/.test(name)
              ? '.+?'
              : undefined
    // A type may be registered by a library that is not read, so an unknown one is never certainly wrong.
    if (regex === undefined) doubt ??= { cause: 'parameter-type', name, declared: true }
    regex = `(?:${regex ?? ANYTHING})`
    const repeated = count === '*' || count === '+' ? `${regex}(?:\\s*,\\s*${regex})*` : regex
    return `${padding && ' *'}(${repeated})${count === '?' || count === '*' ? '?' : ''}${padding && ' *'}`
  }
  const toRegex = (piece: string): string =>
    piece
      .split(/(\{\{|\}\}|\{[\w.[\]-]*(?::[^}]+?)?\})/)
      .map((part, index) =>
        index % 2 === 0
          ? escapeRegex(part)
          : part === '{{' || part === '}}'
            ? `\\${part.charAt(0)}`
            : field(/:(.*)\}/.exec(part)?.[1] ?? ''),
      )
      .join('')
  const compiled = compileTemplate({ ...pattern, flags: `${pattern.flags ?? ''}u` }, toRegex)
  return { ...compiled, doubt: compiled.doubt ?? doubt }
}
