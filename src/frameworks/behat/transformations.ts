/**
 * A transformation replaces an argument before the call. It picks arguments by their parameter's name, their text,
 * their table's header, or its own return type.
 * See https://github.com/Behat/Behat/tree/baab91c/src/Behat/Behat/Transformation/Transformation
 */

import type { ClassValue } from '../../evaluate/values.js'
import type { HandlerParameter } from '../../model/definition.js'
import { compileRegex } from '../../patterns/regex.js'
import { compileTurnip } from '../../patterns/turnip.js'
import { matches } from '../../patterns/watchdog.js'
import { once } from '../../util/collections.js'
import { isBlockClass, listTypes } from '../shared/php/arguments.js'
import { listMarks } from './marks.js'
import { toPattern } from './patterns.js'

export interface Transformations {
  mayChangeText(parameter: HandlerParameter, text: string): boolean
  mayChangeBlock(parameterName: string): boolean
}

export const UNKNOWN_TRANSFORMATIONS: Transformations = { mayChangeText: () => true, mayChangeBlock: () => true }

const OF_TABLES = /^(table|rowtable|row|column):/

function listPatterns({ scope: { file }, syntax }: ClassValue): (string | undefined)[] {
  if (!/transform/i.test(file.text)) return []

  const marks = syntax.members.flatMap((member) => listMarks(file, member))
  return marks.filter(({ name }) => name === 'transform').map(({ argument }) => argument)
}

export function readTransformations(classes: ClassValue[]): Transformations {
  const written = classes.flatMap(listPatterns)
  const patterns = written.filter((pattern) => pattern !== undefined)
  if (patterns.length < written.length) return UNKNOWN_TRANSFORMATIONS

  const byText = once(() =>
    patterns
      .filter((pattern) => pattern !== '' && !/^:\w+$/.test(pattern) && !OF_TABLES.test(pattern))
      .map(toPattern)
      .map((pattern) => (pattern.syntax === 'regex' ? compileRegex(pattern) : compileTurnip(pattern))),
  )

  return {
    mayChangeText: (parameter, text) =>
      patterns.includes(`:${parameter.name}`) ||
      (patterns.includes('') && listTypes(parameter).some(isBlockClass)) ||
      byText().some((compiled) => matches(compiled, text)),
    // A pattern for text is tried on a doc string too.
    mayChangeBlock: (name) => patterns.some((pattern) => !/^:\w+$/.test(pattern) || pattern === `:${name}`),
  }
}
