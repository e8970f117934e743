import type { Evaluator } from '../../evaluate/evaluator.js'
import { is, isText, list, native, type Value } from '../../evaluate/values.js'
import { formatWithPercents } from '../shared/formats.js'
import { FUNCTIONS, type StandardLibrary } from '../shared/library.js'

function findMember(value: Value, key: string, evaluator: Evaluator): Value {
  if (isText(value) && (key === 'format' || key === 'formatted'))
    return native((args) => formatWithPercents([value, ...args], evaluator))
  return is(value, 'regex') && key === 'pattern' ? value.source : undefined
}

/** It serves Kotlin too, since the files of the two languages use each other. */
export const JVM_LIBRARY: StandardLibrary = {
  functions: {
    'String.format format': formatWithPercents,
    'String.join': FUNCTIONS.joinWithSeparator,
    'String.valueOf': FUNCTIONS.toText,
    'List.of Set.of Arrays.asList Stream.of listOf setOf arrayOf': (items) => list(items),
    'Pattern.compile': FUNCTIONS.makeRegex,
    'Pattern.quote': FUNCTIONS.quoteRegex,
  },
  identityMethods: ['stream', 'toList', 'sort'],
  methodNames: { lowercase: 'toLowerCase', uppercase: 'toUpperCase', strip: 'trim', add: 'push' },
  findMember,
}
