import type { Feature } from '../../model/feature.js'
import type { Repair } from '../../model/repair.js'
import type { Test } from '../../model/test.js'
import { couldBe } from '../../model/text.js'
import { type PartialResult, verdictsFor } from '../results.js'
import type { Selected } from '../selection.js'
import type { SpecOptions } from '../spec-options.js'
import type { UnreadFile } from './observations.js'
import { plannedCases } from './planned.js'
import type { Spec } from './specs.js'

/** What a spec is compared in. */
export interface Surroundings extends Pick<Selected, 'selection' | 'ignoredScenarios'> {
  options: SpecOptions
  unread: { features: UnreadFile[]; tests: UnreadFile[] }
  /** What `specs.ignores` has taken out. */
  ignored: { features: Feature[]; tests: Test[] }
  /** The tests with a computed title that no feature has claimed. */
  computed: Test[]
}

/** Finds an unread file that has all the words of a title. */
export function findHolder(files: readonly UnreadFile[], title: string): UnreadFile | undefined {
  const words = title.split(/[^\p{L}\p{N}]+/u)
  return files.find(({ text }) => text === undefined || words.every((word) => text.includes(word)))
}

export function analyseLoneFeature(spec: Spec, parts: [Feature, ...Feature[]], around: Surroundings): PartialResult {
  const { options, selection } = around
  const [feature] = parts
  const scenarios = parts.flatMap((part) => part.scenarios)
  const selected = scenarios.filter((scenario) => selection.has(scenario))
  if (scenarios.length > 0 && selected.length === 0) return {}

  const unread = findHolder(around.unread.tests, feature.title)
  const computed =
    options.method === 'title' ? around.computed.find(({ title }) => couldBe(title, feature.title)) : undefined
  const candidate = (unread ?? computed)?.range
  if (candidate)
    return {
      observations: [{ kind: 'featureWithPossibleTest', feature, candidate, unread }],
      scenarios: verdictsFor(selected, 'unverified'),
      unverifiedSteps: selected.flatMap(({ steps }) => steps),
    }

  const absence = {
    tagPattern: spec.untagged ? options.tagPattern : undefined,
    ignored: around.ignored.tests.find(({ title }) => title === feature.title)?.range,
    file: options.counterpartOf('features', feature.range.file),
  }
  const cases = selected.flatMap((scenario) => plannedCases(selection.get(scenario) ?? [], true))
  const canScaffold = !spec.untagged && !absence.ignored && cases.length > 0
  const repairs: Repair[] = canScaffold ? [{ kind: 'add-test', feature, cases, file: absence.file }] : []
  return {
    observations: [{ kind: 'featureWithoutTest', parts, absence, repairs }],
    scenarios: verdictsFor(selected, 'missing'),
    isDecided: true,
  }
}

export function analyseLoneTest(spec: Spec, parts: [Test, ...Test[]], around: Surroundings): PartialResult {
  const { options } = around
  const [{ title, range }] = parts
  if (typeof title !== 'string' || findHolder(around.unread.features, title)) return {}

  const absence = {
    tagPattern: spec.untagged ? options.tagPattern : undefined,
    ignored: around.ignored.features.find((feature) => feature.title === title)?.range,
    file: options.counterpartOf('tests', range.file),
  }
  return { observations: [{ kind: 'testWithoutFeature', parts, absence }] }
}
