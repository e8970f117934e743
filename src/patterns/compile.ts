import type { Pattern } from '../model/definition.js'
import { showText } from '../model/text.js'
import type { Compiled } from './compiled.js'
import { compileExpression } from './expression.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileRegex } from './regex.js'

const COMPILERS: Record<Pattern['syntax'], (pattern: Pattern, types: ParameterTypes) => Compiled> = {
  expression: compileExpression,
  regex: compileRegex,
}

export function compilePattern(pattern: Pattern, types: ParameterTypes): Compiled {
  return COMPILERS[pattern.syntax](pattern, types)
}

export function showPattern({ syntax, source, flags = '' }: Pattern): string {
  return syntax === 'regex' ? `/${showText(source)}/${flags}` : `"${showText(source)}"`
}
