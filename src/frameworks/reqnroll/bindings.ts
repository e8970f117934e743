import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { handlerOfMember } from '../../evaluate/handlers.js'
import { type Call, is, textOf, type Value } from '../../evaluate/values.js'
import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import { showText } from '../../model/text.js'
import type { Member } from '../../syntax/syntax.js'
import { escapeRegex } from '../../util/text.js'
import { nameOf } from '../shared/class-tests.js'

/** A method's name as a regex: words in any case, with its parameters' names in capitals, or P0, as slots. */
function patternOfName(call: Call, method: Member): Pattern {
  const slots = (handlerOfMember(call.file, method)?.parameters ?? [])
    .flatMap(({ name }, index) => [name.toUpperCase(), `P${index}`])
    .map(escapeRegex)
  const name = nameOf(method)
    .replace(/^(Given|When|Then)_?/, '')
    .replace(/Async$/, '')
  const parts = name
    .split(new RegExp(`(${slots.join('|') || '$.'})`))
    .flatMap((part, index) => (index % 2 ? ['(.*?)'] : (part.match(/\p{Lu}?\p{Ll}+|\p{Lu}|\d+/gu) ?? [])))
  return {
    syntax: 'regex',
    source: `\\W*${parts.join('\\W*')}\\W*`,
    flags: 'i',
    dialect: DOTNET_REGEXES,
    anchor: 'whole',
  }
}

export function patternFor(call: Call, method: Member, isRegexOnly: boolean, evaluator: Evaluator): Pattern {
  const value = argument(call, 0, 'regex', evaluator) ?? argument(call, 0, 'expression', evaluator)
  if (value === undefined) return patternOfName(call, method)
  const source = textOf(value)
  const text = showText(source)
  const forced = namedArgument(call, 'ExpressionType', evaluator)
  const looksLikeRegex =
    /^\^|\$$/.test(text) || (!/\{\w*\}/.test(text) && (isRegexOnly || /\([^)]+[*+]\)|\.\*|\\\.|\\d\+/.test(text)))
  const isRegex = is(forced, 'unknown')
    ? forced.path.at(-1) === 'RegularExpression'
    : looksLikeRegex || (isRegexOnly && /\{\d/.test(text))
  return isRegex
    ? { syntax: 'regex', source, dialect: DOTNET_REGEXES, anchor: 'whole' }
    : { syntax: 'expression', source, dialect: DOTNET_REGEXES }
}

/** The criteria of one `[Scope]` must all hold; of several, any one. */
export function scopeOf(calls: Call[], evaluator: Evaluator): StepDefinition['scope'] {
  const scopes = calls.map((call) =>
    ['Tag', 'Feature', 'Scenario'].flatMap((key): [string, Value][] =>
      namedArgument(call, key, evaluator) === undefined ? [] : [[key, namedArgument(call, key, evaluator)]],
    ),
  )
  const holds = (run: Pickle, [key, value]: [string, Value]): boolean => {
    const actual = key === 'Tag' ? run.tags : key === 'Feature' ? [run.feature.title] : [run.scenario.title]
    return (
      typeof value !== 'string' || actual.some((each) => each.toLowerCase() === value.replace(/^@/, '').toLowerCase())
    )
  }
  const description = scopes
    .map((criteria) =>
      criteria.map(([key, value]) => `the ${key.toLowerCase()} "${showText(textOf(value))}"`).join(' and '),
    )
    .join(' or ')
  return scopes.length > 0
    ? {
        description,
        fit: (run) =>
          Math.max(
            ...scopes.map((criteria) =>
              criteria.every((each) => holds(run, each)) ? Math.max(criteria.length, 0.5) : 0,
            ),
          ),
      }
    : undefined
}

/** By scope, then by overload. Whether text converts to a type is known only at run time, so only equal signatures clash. */
export function select(matches: StepDefinition[], step: Step, run: Pickle): StepDefinition[] {
  const inScope = matches.filter(({ scope }) => !scope || scope.fit(run) > 0)
  const takesTable = ({ parameters }: StepDefinition): boolean => /Table$/.test(parameters?.at(-1) ?? '')
  const shaped = inScope.filter((each) => takesTable(each) === Boolean(step.table))
  const candidates = shaped.length > 0 ? shaped : inScope
  const most = Math.max(...candidates.map(({ scope }) => scope?.fit(run) ?? 0))
  const best = candidates.filter(({ scope }) => (scope?.fit(run) ?? 0) === most)
  const methods = best.filter(
    (each, index) => best.findIndex(({ sourceText }) => sourceText === each.sourceText) === index,
  )
  return new Set(methods.map(({ parameters }) => parameters?.join())).size > 1 ? methods.slice(0, 1) : methods
}
