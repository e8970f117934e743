import { tagsIn } from '../../frameworks/shared/step-comments.js'
import type { Titled } from '../../model/feature.js'
import { type RawFinding, related } from '../../model/finding.js'
import type { Repair } from '../../model/repair.js'
import type { TestHeading } from '../../model/test.js'
import { showText } from '../../model/text.js'
import { normalizeWhitespace } from '../../util/text.js'

type Wanted = Pick<Titled, 'range' | 'title' | 'tags' | 'description'>

function showTags(tags: readonly string[]): string {
  return tags.map((tag) => `@${tag}`).join(' ')
}

function mismatch(
  rule: RawFinding['rule'],
  message: string,
  wanted: Wanted,
  found: TestHeading,
  expected: string,
  actual: string,
  repair: Repair,
): RawFinding {
  return {
    rule,
    message,
    range: found.range,
    related: [related(wanted.range, 'In the feature')],
    expected,
    actual,
    subject: `${expected}\0${actual}`,
    repairs: [repair],
  }
}

/** `what` names the thing in the feature file: feature, rule or scenario. */
export function titleMismatch(what: string, wanted: Wanted, found: TestHeading, expected = wanted.title): RawFinding {
  const actual = showText(found.title)
  return mismatch(
    'title-mismatch',
    `The ${what} is called "${expected}", not "${actual}".`,
    wanted,
    found,
    expected,
    actual,
    { kind: 'title', heading: found, title: expected },
  )
}

/** Order does not count. `optional` tags may be there or not. */
export function tagsMismatch(
  what: string,
  wanted: Wanted,
  found: TestHeading,
  optional: readonly string[] = [],
): RawFinding[] {
  const lacks =
    (tags: readonly string[]) =>
    (tag: string): boolean =>
      !tags.some((other) => normalizeWhitespace(other) === normalizeWhitespace(tag))
  const missing = wanted.tags.filter(lacks([...found.tags, ...tagsIn(showText(found.title))]))
  const extra = found.tags.filter(lacks([...wanted.tags, ...optional]))
  if (missing.length + extra.length === 0) return []
  const changes = [
    missing.length > 0 && `add ${showTags(missing)}`,
    extra.length > 0 && `remove ${showTags(extra)}`,
  ].filter(Boolean)
  const message = `The tags differ from those of the ${what} "${wanted.title}": ${changes.join(' and ')}.`
  return [
    mismatch('tags-mismatch', message, wanted, found, showTags(wanted.tags), showTags(found.tags), {
      kind: 'tags',
      heading: found,
      add: missing,
      remove: extra,
      order: wanted.tags,
    }),
  ]
}

/** `accepted` is other wording that is right too. */
export function descriptionMismatch(
  what: string,
  wanted: Wanted,
  found: TestHeading,
  accepted = wanted.description,
): RawFinding[] {
  const key = (text: string): string => text.split('\n').map(normalizeWhitespace).join('\n')
  const { description } = found
  if (
    description === wanted.description ||
    [wanted.description, accepted].some((each) => key(each) === key(description))
  )
    return []
  if (wanted.description === '' && found.descriptionIsLoose) return []
  const message =
    wanted.description === ''
      ? `The ${what} "${wanted.title}" has no description, but there is one here.`
      : `The description of the ${what} "${wanted.title}" is ${description === '' ? 'missing' : 'worded differently'} here.`
  return [
    mismatch('description-mismatch', message, wanted, found, wanted.description, description, {
      kind: 'description',
      heading: found,
      description: accepted,
    }),
  ]
}
