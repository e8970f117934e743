import { CucumberExpression, ParameterType, type ParameterTypeRegistry } from '@cucumber/cucumber-expressions'
import type { Pattern } from '../model/definition.js'
import { piecesOf } from '../model/text.js'
import { messageOf } from '../util/errors.js'
import { escapeRegex } from '../util/text.js'
import { ANYTHING, type Compiled } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'
import { plainExpression } from './plain-expression.js'

const COMPUTED = 'spec-sync-computed'
const WILDCARD = new ParameterType('', ANYTHING, null)

/** The library's message draws the pattern and a pointer, which the code frame shows better. */
function causeOf(error: unknown): string {
  const lines = messageOf(error).split('\n')
  const pointer = lines.findIndex((line) => /^\s*\^(-*\^)?$/.test(line))
  return lines
    .slice(pointer + 1)
    .map((line) => line.replace(/\.?$/, '.'))
    .join(' ')
}

/** The plain words at the start of a pattern: all that is sure when the rest cannot be parsed. */
function looseRegex(start: string): RegExp {
  const [plain = ''] = /^[^\\(){}/]*/.exec(start) ?? []
  return new RegExp(`^${escapeRegex(plain.slice(0, plain.lastIndexOf(' ') + 1))}`)
}

const LOCAL_NUMBER = new ParameterType('decimal', "[-+]?[\\d.,' ]*\\d(?:[Ee][-+]?\\d+)?|[-+]?inf|NaN", null)

/** The JVM and .NET read numbers by locale, and .NET takes any type or enum by its name. */
function ownType(
  name: string,
  dialect: Pattern['dialect'],
  known: ParameterType<unknown> | undefined,
): ParameterType<unknown> | undefined {
  if (dialect?.localNumbers && /^(float|double|bigdecimal)$/.test(name)) return LOCAL_NUMBER
  return known ?? (dialect?.anyTypeIsParameter && name !== COMPUTED ? WILDCARD : undefined)
}

export function compileExpression(pattern: Pattern, types: ParameterTypes): Compiled {
  const { source, dialect } = pattern
  const compile = (): Compiled => compileWhole(pattern, types)
  return (
    (typeof source === 'string' &&
      !(dialect && source.includes('{float}')) &&
      plainExpression(source, types, compile)) ||
    compile()
  )
}

function compileWhole({ source, dialect, freeParameters }: Pattern, types: ParameterTypes): Compiled {
  const pieces = piecesOf(source)
  let doubt: Compiled['doubt'] = pieces.length > 1 ? { cause: 'computed' } : undefined
  const lookupByTypeName = (name: string): ParameterType<unknown> => {
    const known = ownType(name, dialect, types.registry.lookupByTypeName(name))
    if (!known && freeParameters && name !== COMPUTED && !types.isDeclared(name))
      return new ParameterType(name, ANYTHING, null)
    if (!known) doubt ??= { cause: 'parameter-type', name, declared: types.isDeclared(name) }
    return known ?? WILDCARD
  }
  try {
    const written = pieces.join(`{${COMPUTED}}`)
    const expression = new CucumberExpression(written, {
      lookupByTypeName,
    } as ParameterTypeRegistry)
    const { regexp } = expression
    return {
      regex: dialect && regexp.source.includes('\\p{') ? new RegExp(regexp.source, 'u') : regexp,
      doubt,
      expression,
      pieces: /[\\(/]/.test(written) ? undefined : written.split(/\{[^}]*\}/),
    }
  } catch (error) {
    const regex = looseRegex(pieces[0] ?? '')
    return pieces.length > 1 ? { regex, doubt } : { regex, invalid: causeOf(error) }
  }
}
