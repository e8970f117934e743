import { getOrAdd, once } from '../util/collections.js'
import type { Compiled } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'

const PLAIN = /^(?:[^\\(){}/]|\{(?:int|float|word|string)\})*$/
/** A longer expression is rare, and goes to the library at once. */
const MAX_PLAIN_LENGTH = 1000

/** An entry goes with its registry, so nothing here outlives a check. */
const stickyRegexes = new WeakMap<object, RegExp>()

function stickyRegexOf(name: string, { registry }: ParameterTypes): RegExp {
  const type = registry.lookupByTypeName(name)
  return type ? getOrAdd(stickyRegexes, type, () => new RegExp(type.regexpStrings.join('|'), 'y')) : /(?:)/y
}

/**
 * Most expressions are words and built-in parameters, and most steps match the first one that they are tried on. Building
 * and compiling a regex for each costs more than all that matching, so it is put off until a quick try has failed.
 */
class PlainExpression implements Compiled {
  readonly pieces: string[]
  private readonly parameters: RegExp[]

  constructor(
    source: string,
    types: ParameterTypes,
    private readonly full: () => Compiled,
  ) {
    const parts = source.split(/\{(\w+)\}/)
    this.pieces = parts.filter((_, index) => index % 2 === 0)
    this.parameters = parts.filter((_, index) => index % 2 === 1).map((name) => stickyRegexOf(name, types))
  }

  get regex(): RegExp {
    return this.full().regex
  }

  get expression(): Compiled['expression'] {
    return this.full().expression
  }

  /** It never backtracks, so only a yes is final. */
  surelyMatches(text: string): boolean {
    let at = 0
    for (let index = 0; index < this.pieces.length; index++) {
      const piece = this.pieces[index] as string
      if (!text.startsWith(piece, at)) return false
      at += piece.length

      const parameter = this.parameters[index]
      if (!parameter) break
      parameter.lastIndex = at
      if (!parameter.test(text)) return false
      at = parameter.lastIndex
    }
    return at === text.length
  }
}

/** Gives undefined for an expression that is not plain. */
export function compilePlainExpression(
  source: string,
  types: ParameterTypes,
  compile: () => Compiled,
): Compiled | undefined {
  const isPlain = source.length < MAX_PLAIN_LENGTH && PLAIN.test(source)
  return isPlain ? new PlainExpression(source, types, once(compile)) : undefined
}
