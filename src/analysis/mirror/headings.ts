import { tagsIn } from '../../frameworks/shared/step-comments.js'
import { interpolate } from '../../gherkin/pickles.js'
import type { Feature, Rule } from '../../model/feature.js'
import type { Test, TestHeading } from '../../model/test.js'
import { couldBe, showText } from '../../model/text.js'
import { unique } from '../../util/collections.js'
import { normalizeWhitespace } from '../../util/text.js'
import type { HeadingDifference, WantedHeading } from './observations.js'
import type { Pair } from './pairing.js'
import { ruleGroup } from './rule-groups.js'
import { readingsOf } from './titles.js'

type Level = HeadingDifference['level']

export function differentTitle(
  level: Level,
  wanted: WantedHeading,
  found: TestHeading,
  expected = wanted.title,
): HeadingDifference {
  return { aspect: 'title', level, wanted, found, expected }
}

/** Order does not count. The `optional` tags may be there or not. */
export function compareTags(
  level: Level,
  wanted: WantedHeading,
  found: TestHeading,
  optional: readonly string[] = [],
): HeadingDifference[] {
  const isAmong = (tag: string, tags: readonly string[]): boolean =>
    tags.some((other) => normalizeWhitespace(other) === normalizeWhitespace(tag))

  const written = [...found.tags, ...tagsIn(showText(found.title))]
  const missing = wanted.tags.filter((tag) => !isAmong(tag, written))
  const extra = found.tags.filter((tag) => !isAmong(tag, [...wanted.tags, ...optional]))
  return missing.length + extra.length > 0 ? [{ aspect: 'tags', level, wanted, found, missing, extra }] : []
}

/** `accepted` is other wording that is right too. */
export function compareDescriptions(
  level: Level,
  wanted: WantedHeading,
  found: TestHeading,
  accepted = wanted.description,
): HeadingDifference[] {
  if (found.description === wanted.description) return []
  if (wanted.description === '' && found.descriptionIsLoose) return []

  const normalize = (text: string): string => text.split('\n').map(normalizeWhitespace).join('\n')
  const isSame = [wanted.description, accepted].some((text) => normalize(text) === normalize(found.description))
  return isSame ? [] : [{ aspect: 'description', level, wanted, found, accepted }]
}

/** Compares a feature with its test, or with another part of itself. */
export function compareWithFeature(feature: Feature, other: Test | Feature): HeadingDifference[] {
  const { title } = other
  const hasSameTitle =
    typeof title === 'string'
      ? readingsOf(title, feature.language).includes(normalizeWhitespace(feature.title))
      : couldBe(title, feature.title) || couldBe(title, `${feature.keyword}: ${feature.title}`)

  return [
    ...(hasSameTitle ? [] : [differentTitle('feature', feature, other)]),
    ...compareTags('feature', feature, other),
    ...compareDescriptions('feature', feature, other),
  ]
}

export function compareWithRule(rule: Rule, group: TestHeading, language: string): HeadingDifference[] {
  const hasSameTitle = readingsOf(showText(group.title), language).includes(normalizeWhitespace(rule.title))
  return [
    ...(hasSameTitle ? [] : [differentTitle('rule', rule, group)]),
    ...compareTags('rule', rule, group),
    ...compareDescriptions('rule', rule, group),
  ]
}

export function compareWithScenario(pair: Pair): HeadingDifference[] {
  const { unit, testCase } = pair
  const { scenario, pickles } = unit

  // Tags may also stand on a group around the test, as one around the rows of an outline.
  const groupOfRule = ruleGroup(pair)
  const around = testCase.groups.filter((group) => group !== groupOfRule).flatMap((group) => group.tags)
  const inherited = around.filter((tag) => scenario.tags.includes(tag))
  const tagged = around.length > 0 ? { ...testCase, tags: unique([...testCase.tags, ...inherited]) } : testCase
  const optional = [
    ...pickles.flatMap(({ example }) => example?.examples.tags ?? []),
    ...(groupOfRule ? [] : (scenario.rule?.tags ?? [])),
  ]

  const description = interpolate(scenario.description, pickles[0]?.example)
  return [
    ...(pair.title === 'different' ? [differentTitle('scenario', scenario, testCase, unit.titles[0])] : []),
    ...compareTags('scenario', scenario, tagged, optional),
    ...(testCase.steps ? compareDescriptions('scenario', scenario, testCase, description) : []),
  ]
}
