import type { Observation } from '../../analysis/observations.js'
import type { RawFinding } from '../../model/finding.js'
import type { RuleName } from '../../model/rule-name.js'
import { groupBy, toList } from '../../util/collections.js'
import { RULES } from '../index.js'
import type { CheckRule, RuleMeta, Visitor } from './rule.js'

const RULES_BY_NAME = new Map(RULES.map((rule) => [rule.name, rule]))

const VISITORS_BY_KIND = groupBy(
  RULES.flatMap(({ name, on }) =>
    Object.entries(on).map(([kind, visit]) => ({ name, kind, visit: visit as Visitor<Observation['kind']> })),
  ),
  ({ kind }) => kind,
)

export function metaOf(name: RuleName): RuleMeta {
  return (RULES_BY_NAME.get(name) as CheckRule).meta
}

/** Shows each observation to the rules that are about its kind, in order. */
export function applyRules(observations: Iterable<Observation>): RawFinding[] {
  const findings: RawFinding[] = []
  const context = { findings }
  for (const observation of observations) {
    for (const { name, visit } of VISITORS_BY_KIND.get(observation.kind) ?? [])
      for (const violation of toList(visit(observation, context))) findings.push({ ...violation, rule: name })
  }
  return findings
}
