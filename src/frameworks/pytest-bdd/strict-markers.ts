import type { Feature, Scenario, Titled } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import type { BoundTest } from './bindings.js'
import type { PytestReader } from './reader.js'
import type { PytestSettings } from './settings.js'

/** Each tag becomes a mark. See https://docs.pytest.org/en/stable/how-to/mark.html#raising-errors-on-unknown-marks */

const BUILT_IN_MARKS = [
  'skip',
  'skipif',
  'xfail',
  'parametrize',
  'usefixtures',
  'filterwarnings',
  'tryfirst',
  'trylast',
]

const MAY_REGISTER = /addinivalue_line|pytest_bdd_apply_tag|getini\(\s*["']markers/

function isStrict({ options }: PytestSettings, { commands }: PytestReader): boolean {
  const hasFlag = (args: string[]): boolean => args.includes('--strict-markers')
  const mayOverride = commands.some(({ args }) =>
    args.some((word) => /^(-[oc]|--override-ini|--config-file)/.test(word)),
  )
  return !mayOverride && (hasFlag(options) || (commands.length > 0 && commands.every(({ args }) => hasFlag(args))))
}

/** The tags of Examples become marks only from version 8. */
function listTagged(feature: Feature, scenario: Scenario, { version }: PytestReader): Titled[] {
  return [
    feature,
    ...(scenario.rule ? [scenario.rule] : []),
    scenario,
    ...(version.isAtLeast(8) ? scenario.examples : []),
  ]
}

/** `tests` are those of the modules that pytest certainly collects. */
export function findUnregisteredTags(
  features: readonly Feature[],
  tests: readonly BoundTest[],
  reader: PytestReader,
): Problem[] {
  const strict = tests.filter(({ binding }) => isStrict(reader.settingsFor(binding.module), reader))
  if (strict.length === 0 || !reader.extensions.hasNoPlugins() || reader.extensions.mentions(MAY_REGISTER)) return []

  const problems = new Map<Titled, Problem>()
  for (const { binding, scenario } of strict) {
    const feature = features.find(({ range }) => range.file === binding.featureFile)
    const { markers, file = 'the settings of pytest' } = reader.settingsFor(binding.module)

    for (const tagged of feature ? listTagged(feature, scenario, reader) : []) {
      const tag = tagged.tags.find((name) => ![...BUILT_IN_MARKS, ...markers].includes(name))
      const message = `With --strict-markers, pytest stops at the tag @${tag}, which is no registered marker. Correct it, or add it to markers in ${file}.`
      if (tag) problems.set(tagged, { kind: 'loadFailure', range: tagged.range, message })
    }
  }
  return [...problems.values()]
}
