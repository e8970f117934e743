/**
 * godog looks at the results of a function when it is registered, and panics at those that it cannot use.
 * See https://github.com/cucumber/godog/blob/35147ec/test_context.go
 */

/** A function may have no result, or two, since this version. */
const FIRST_MINOR_WITH_CONTEXTS = 12

/** `[]string` no longer passes for `godog.Steps`, and two results are looked at, since this version. */
const FIRST_MINOR_WITH_EXACT_TYPES = 15

/** These are no alias of an error, a context or `godog.Steps`. Any other name may be one. */
const PLAIN_TYPE = /^(bool|string|byte|rune|any|u?int\d*|float\d+)$|^(\*|map\[|func\b|chan\b|interface\{\})/

function isPlain(type: string): boolean {
  return PLAIN_TYPE.test(type) || (type.startsWith('[]') && PLAIN_TYPE.test(type.slice('[]'.length)))
}

/** `minor` is 0 where the version is not known. */
export function refusesResults(results: string[], minor: number): boolean {
  const [first = '', second = ''] = results
  const isOld = minor > 0 && minor < FIRST_MINOR_WITH_CONTEXTS
  const isExact = minor >= FIRST_MINOR_WITH_EXACT_TYPES

  if (results.length === 1) return isPlain(first) && (isExact || first !== '[]string')
  if (isOld || results.length > 2) return true
  return results.length === 2 && isExact && (isPlain(first) || first === 'error' || isPlain(second))
}
