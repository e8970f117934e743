import type { Pattern } from '../model/definition.js'
import { showText } from '../model/text.js'
import type { Compiled } from './compiled.js'
import { compileExpression } from './expression.js'
import { compileMethodName } from './method-name.js'
import { compileWithOptionalKeyword } from './optional-keyword.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileParkin } from './parkin.js'
import { compileParseFormat } from './parse-format.js'
import { compilePlaceholderPattern } from './placeholders.js'
import { compileRegex } from './regex.js'
import { compileLiteral } from './templates.js'
import { compileTurnip } from './turnip.js'
import { compileVitestExpression } from './vitest-cucumber.js'

const COMPILERS: Record<Pattern['syntax'], (pattern: Pattern, types: ParameterTypes) => Compiled> = {
  expression: compileExpression,
  regex: (pattern) => compileRegex(pattern),
  parse: compileParseFormat,
  turnip: compileTurnip,
  literal: compileLiteral,
  method: compileMethodName,
  parkin: compileParkin,
  'vitest-cucumber': compileVitestExpression,
  placeholders: compilePlaceholderPattern,
}

export function compilePattern(pattern: Pattern, types: ParameterTypes): Compiled {
  const { refusal } = pattern
  if (refusal) return { ...compilePattern({ ...pattern, refusal: undefined }, types), invalid: refusal }
  if (pattern.asRegex !== undefined) return compileRegex({ ...pattern, source: pattern.asRegex })

  const compile = (written: Pattern): Compiled => COMPILERS[written.syntax](written, types)
  const { optionalKeyword } = pattern
  return optionalKeyword ? compileWithOptionalKeyword(pattern, optionalKeyword, compile) : compile(pattern)
}

export function showPattern({ syntax, source, flags = '' }: Pattern): string {
  if (syntax === 'method') return `${showText(source)}()`
  return syntax === 'regex' ? `/${showText(source)}/${flags}` : `"${showText(source)}"`
}
