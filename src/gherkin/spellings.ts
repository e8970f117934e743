import { dialects } from '@cucumber/gherkin'
import type { Step, StepKind } from '../model/feature.js'
import { getOrAdd } from '../util/collections.js'
import { normalizeWhitespace } from '../util/text.js'

type Role = Step['role']

/** A step comment, taken apart. */
export interface Spelling {
  role: Role
  /** What follows the keyword. */
  rest: string
  /** For `And given x`: the kinds that the second keyword can be, and `x`. */
  continues?: { kinds: StepKind[]; rest: string }
}

const KINDS = ['given', 'when', 'then'] as const
const ENGLISH_FIRST = ['en', ...Object.keys(dialects)]
const keywordCache = new Map<string, { keyword: string; lower: string; role: Role }[]>()

function keywordsOf(language: string): { keyword: string; lower: string; role: Role }[] {
  return getOrAdd(keywordCache, language, () =>
    [...KINDS, 'and' as const, 'but' as const]
      .flatMap((role) =>
        (dialects[language]?.[role] ?? []).map((keyword) => ({
          keyword: keyword.normalize('NFC'),
          lower: keyword.normalize('NFC').toLowerCase(),
          role: keyword === '* ' ? ('unknown' as const) : role,
        })),
      )
      .sort((a, b) => b.keyword.length - a.keyword.length),
  )
}

/** Every way to read a text as a keyword and the rest: in some languages, one keyword starts another. */
export function spellingsOf(text: string, language: string): Spelling[] {
  const whole = `${normalizeWhitespace(text)} `
  return keywordsOf(language).flatMap(({ keyword, role }): Spelling[] => {
    if (!whole.startsWith(keyword)) return []
    const rest = whole.slice(keyword.length).trim()
    if (role !== 'and' && role !== 'but') return [{ role, rest }]
    const lower = rest.toLowerCase()
    const seconds = keywordsOf(language).filter(
      (second) => KINDS.some((kind) => kind === second.role) && lower.startsWith(second.lower),
    )
    const continued = seconds.map((second) => ({
      kinds: [second.role as StepKind],
      rest: rest.slice(second.keyword.length).trim(),
    }))
    return continued.length > 0 ? continued.map((continues) => ({ role, rest, continues })) : [{ role, rest }]
  })
}

/** In any language. */
export function startsWithKeyword(text: string): boolean {
  return ENGLISH_FIRST.some((language) => spellingsOf(text, language).length > 0)
}

/** featureful does not repeat a keyword that the text starts with. */
function withoutRepeatedKeyword(text: string, kind: StepKind, language: string): string {
  const lower = text.toLowerCase()
  const repeated = keywordsOf(language).find((each) => each.role === kind && lower.startsWith(each.lower))
  return repeated ? text.slice(repeated.keyword.length) : text
}

/**
 * Whether a comment spells a step. `kindInTest` is what an And continues in the test: where that differs from the
 * feature, an earlier step has the finding.
 */
export function spells(
  spellings: Spelling[],
  kindInTest: StepKind,
  step: Step,
  text: string,
  language: string,
): boolean {
  return spellings.some(({ role, rest, continues }) => {
    if (role !== step.role && step.role !== 'unknown') return false
    if (rest === text) return true
    const fits = continues?.kinds.some((kind) => kind === step.kind || kind === kindInTest || step.kind === 'unknown')
    if (fits && continues?.rest === text) return true
    return (
      !continues &&
      step.role === step.kind &&
      text.endsWith(rest) &&
      withoutRepeatedKeyword(text, step.kind, language) === rest
    )
  })
}

/** With `long`, And and But name the keyword that they continue, as featureful spells them. */
export function spell(step: Step, text: string, language: string, long: boolean): string {
  const isConjunction = step.role === 'and' || step.role === 'but'
  if (!long || !isConjunction || step.kind === 'unknown') return `${step.keyword}${text}`
  const keyword = dialects[language]?.[step.kind].find((each) => each !== '* ') ?? ''
  return `${step.keyword}${keyword.toLowerCase()}${withoutRepeatedKeyword(text, step.kind, language)}`
}
