import type { StepDefinition } from '../../model/definition.js'
import { hasArgument, type Step } from '../../model/feature.js'
import { showText } from '../../model/text.js'
import { FRENCH_JOINER } from './keywords.js'
import type { Age, VersionTraits } from './version.js'

/**
 * behave tries the definitions of a step's own kind before those of `@step`.
 * See https://github.com/behave/behave/blob/43d0a93/behave/step_registry.py#L165-L169
 */
export function putGeneralLast(matches: StepDefinition[]): StepDefinition[] {
  return matches.toSorted((a, b) => Number(!a.kind) - Number(!b.kind))
}

/** Gives a step's text as an earlier version sees it, for a project that may have either. */
export function readAsEarlier(text: string, step: Step, { age, keepsColons }: VersionTraits): string {
  const withoutColon =
    !keepsColons && hasArgument(step) && step.text.endsWith(':') ? text.replace(/(?<!:):$/, '') : text
  const joiner = age === 'unknown' ? (FRENCH_JOINER.exec(step.keyword)?.[0] ?? '') : ''
  return withoutColon.startsWith(joiner) ? withoutColon : joiner + withoutColon
}

/**
 * behave refuses to load a pattern whose own text an earlier one of its kind matches.
 * See https://github.com/behave/behave/blob/43d0a93/behave/step_registry.py#L150-L160
 */
export function shadows(earlier: StepDefinition, regex: RegExp, later: StepDefinition, age: Age): boolean {
  // A decorator may repeat itself on one function.
  if (earlier.kind !== later.kind || earlier.range.line === later.range.line) return false

  // From 1.3 an equal text is enough, except for a regex, which behave has given anchors by then.
  const isRegex = later.pattern.syntax === 'regex'
  const isEqual = earlier.pattern.source === later.pattern.source
  if (isEqual && !isRegex && age !== 'old') return true

  // A converter may still refuse the text.
  const hasConverter = /\{\w*:\w\w/.test(showText(earlier.pattern.source))
  // The reader has added the last anchor of a regex, as behave does.
  const text = showText(later.pattern.source).replace(/\$$/, isEqual && isRegex ? '' : '$&')
  return !hasConverter && new RegExp(regex, regex.flags.replace('i', '')).test(text)
}
