import { dialects } from '@cucumber/gherkin'
import type { Feature, Rule, Scenario } from '../../model/feature.js'
import type { TestCase, TestHeading } from '../../model/test.js'
import { showText } from '../../model/text.js'
import { normalizeWhitespace, similarity } from '../../util/text.js'
import type { Pair } from './pairing.js'
import { readingsOf } from './titles.js'

/** A group whose title is this much like that of a Rule stands for it. */
const RULE_LIKENESS = 0.75

/** Finds the other Rule in whose group a test stands. */
export function foreignRule(scenario: Scenario, { rules, language }: Feature, { groups }: TestCase): Rule | undefined {
  const titles = rules.length > 0 ? groups.flatMap(({ title }) => readingsOf(showText(title), language)) : []
  return scenario.rule && titles.includes(normalizeWhitespace(scenario.rule.title))
    ? undefined
    : rules.find((rule) => titles.includes(normalizeWhitespace(rule.title)))
}

/** Finds the group of a test that stands for the scenario's Rule, if the test has one. */
export function ruleGroup({ unit: { scenario, feature }, testCase }: Pair): TestHeading | undefined {
  const likeness = ({ title }: TestHeading): number =>
    typeof title === 'string'
      ? Math.max(
          ...readingsOf(title, feature.language).map((reading) => similarity(reading, scenario.rule?.title ?? '')),
        )
      : 0
  const isCalledRule = ({ title }: TestHeading): boolean =>
    dialects[feature.language]?.rule.some((keyword) => showText(title).startsWith(`${keyword}:`)) ?? false
  return scenario.rule && !foreignRule(scenario, feature, testCase)
    ? testCase.groups.find((group) => likeness(group) >= RULE_LIKENESS || isCalledRule(group))
    : undefined
}
