import { CucumberExpression, ParameterType, type ParameterTypeRegistry } from '@cucumber/cucumber-expressions'
import type { Pattern } from '../model/definition.js'
import { piecesOf } from '../model/text.js'
import { isOwnFault, messageOf } from '../util/errors.js'
import { escapeRegex } from '../util/text.js'
import { ANYTHING, type Compiled, type Doubt } from './compiled.js'
import { translateOldExpression } from './old-expression.js'
import type { ParameterTypes } from './parameter-types.js'
import { compilePlainExpression } from './plain-expression.js'

/** A parameter of this name stands for each part of an expression that is computed. */
const COMPUTED_NAME = 'spec-sync-computed'
const WILDCARD = new ParameterType('', ANYTHING, null)

/**
 * The JVM reads these types by its locale, which is not known here.
 * https://github.com/cucumber/cucumber-expressions/blob/f1bff03d02/java/src/main/java/io/cucumber/cucumberexpressions/ParameterTypeRegistry.java
 */
const LOCAL_NUMBER_TYPES = ['float', 'double', 'bigdecimal']
const LOCAL_NUMBER = new ParameterType('decimal', "[-+]?[\\d.,' ]*\\d(?:[Ee][-+]?\\d+)?|[-+]?inf|NaN", null)

/** The library's message draws the pattern and a pointer, which the code frame shows better, so this drops them. */
function describeRefusal(error: unknown): string {
  const lines = messageOf(error).split('\n')
  const pointer = lines.findIndex((line) => /^\s*\^(-*\^)?$/.test(line))
  return lines
    .slice(pointer + 1)
    .map((line) => line.replace(/\.?$/, '.'))
    .join(' ')
}

/** Matches the plain words at the start of a pattern, which are all that is sure when the rest cannot be parsed. */
function matchLeadingWords(start: string): RegExp {
  const [plain = ''] = /^[^\\(){}/]*/.exec(start) ?? []
  return new RegExp(`^${escapeRegex(plain.slice(0, plain.lastIndexOf(' ') + 1))}`)
}

function findParameterType(name: string, pattern: Pattern, types: ParameterTypes): ParameterType<unknown> | undefined {
  const { dialect, freeParameters } = pattern
  if (dialect?.localNumbers && LOCAL_NUMBER_TYPES.includes(name)) return LOCAL_NUMBER

  const known = types.registry.lookupByTypeName(name)
  if (known || name === COMPUTED_NAME) return known
  if (dialect?.anyTypeIsParameter) return WILDCARD
  return freeParameters && !types.isDeclared(name) ? new ParameterType(name, ANYTHING, null) : undefined
}

function compileWithLibrary(pattern: Pattern, types: ParameterTypes): Compiled {
  const pieces = piecesOf(pattern.source)
  const isComputed = pieces.length > 1
  const written = pieces.join(`{${COMPUTED_NAME}}`)

  let doubt: Doubt | undefined = isComputed ? { cause: 'computed' } : undefined
  const lookupByTypeName = (name: string): ParameterType<unknown> => {
    const type = findParameterType(name, pattern, types)
    if (!type) doubt ??= { cause: 'parameter-type', name, declared: types.isDeclared(name) }

    const more = types.widenings.get(name)
    return type && more ? new ParameterType(name, [...type.regexpStrings, ...more], null) : (type ?? WILDCARD)
  }

  // The translated regex of a parameter type may name Unicode properties, which need the `u` flag.
  const withFlags = (regex: RegExp): RegExp =>
    pattern.dialect && regex.source.includes('\\p{') ? new RegExp(regex.source, 'u') : regex

  try {
    const hasOnlyParameters = !/[\\(/]/.test(written)
    if (pattern.oldGrammar && !hasOnlyParameters) {
      const source = translateOldExpression(written, {
        parameter: (name) => `(${lookupByTypeName(name).regexpStrings.join('|')})`,
        optionalIsRegex: pattern.dialect?.name === 'java',
      })
      return { regex: withFlags(new RegExp(source)), doubt }
    }

    const expression = new CucumberExpression(written, { lookupByTypeName } as ParameterTypeRegistry)
    const regex = withFlags(expression.regexp)
    return { regex, doubt, expression, pieces: hasOnlyParameters ? written.split(/\{[^}]*\}/) : undefined }
  } catch (error) {
    if (isOwnFault(error)) throw error

    const regex = matchLeadingWords(pieces[0] ?? '')
    return isComputed ? { regex, doubt } : { regex, invalid: describeRefusal(error) }
  }
}

/** Compiles a Cucumber Expression. */
export function compileExpression(pattern: Pattern, types: ParameterTypes): Compiled {
  const { source, dialect } = pattern
  const compile = (): Compiled => compileWithLibrary(pattern, types)

  // The quick way knows only JavaScript's `{float}`.
  if (typeof source !== 'string' || (dialect && source.includes('{float}'))) return compile()
  return compilePlainExpression(source, types, compile) ?? compile()
}
