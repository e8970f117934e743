import { getOrAdd, once } from '../util/collections.js'
import type { Compiled } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'

const PLAIN = /^(?:[^\\(){}/]|\{(?:int|float|word|string)\})*$/
const sticky = new Map<string, RegExp>()

/**
 * Most expressions are words and built-in parameters, and most steps match the first one that they are tried on. Building
 * and compiling a regex for each costs more than all that matching, so it is put off until a quick try has failed.
 */
class PlainExpression implements Compiled {
  readonly pieces: string[]
  private readonly parameters: RegExp[]

  constructor(
    source: string,
    { registry }: ParameterTypes,
    private readonly full: () => Compiled,
  ) {
    const parts = source.split(/\{(\w+)\}/)
    const regexOf = (name: string): RegExp =>
      getOrAdd(sticky, name, () => new RegExp(registry.lookupByTypeName(name)?.regexpStrings.join('|') ?? '', 'y'))
    this.pieces = parts.filter((_, index) => index % 2 === 0)
    this.parameters = parts.filter((_, index) => index % 2 === 1).map(regexOf)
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

/** Undefined for an expression that is not plain. */
export function plainExpression(source: string, types: ParameterTypes, compile: () => Compiled): Compiled | undefined {
  return source.length < 1000 && PLAIN.test(source) ? new PlainExpression(source, types, once(compile)) : undefined
}
