import type { Feature, Scenario } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import type { TestFunction } from '../../model/test.js'
import { couldBe, type MaybeText } from '../../model/text.js'
import { bestBy, getOrAdd, groupBy } from '../../util/collections.js'
import { similarity } from '../../util/text.js'

/** A call of `scenario`, which has a title, or of `scenarios`, for one feature file. */
export interface ScenarioBinding {
  /** The test module that makes the call. */
  module: string
  featureFile: string
  title?: MaybeText
  /** The name of the function that `scenario` decorates. */
  functionName?: string
  range: Range
}

/** A title that is less like a scenario's than this is not taken for a slip. */
const MIN_TITLE_SIMILARITY = 0.6

export function bindsScenario({ title }: ScenarioBinding, scenario: Scenario): boolean {
  return title === undefined || couldBe(title, scenario.title)
}

/** A binding whose title names no scenario stands for the nearest one that has no other binding. */
export function compareBindings(
  feature: Feature,
  bindings: ScenarioBinding[],
): { problems: Problem[]; unbound: Scenario[] } {
  const isBound = (scenario: Scenario): boolean => bindings.some((binding) => bindsScenario(binding, scenario))
  const unbound = new Set(feature.scenarios.filter((scenario) => !isBound(scenario)))
  const problems: Problem[] = []

  for (const { title, range } of bindings) {
    if (typeof title !== 'string' || feature.scenarios.some((scenario) => scenario.title === title)) continue

    const nearest = bestBy(unbound, (scenario) => similarity(scenario.title, title))
    const meant = nearest && similarity(nearest.title, title) >= MIN_TITLE_SIMILARITY ? nearest : undefined
    if (meant) unbound.delete(meant)
    problems.push({ kind: 'unknownScenarioTitle', range, title, feature, meant })
  }

  return { problems, unbound: [...unbound] }
}

/** See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/scenario.py#L417-L445 */
function nameTest({ title }: Scenario, { functionName }: ScenarioBinding, taken: Set<string>): string {
  const words = title
    .replaceAll(' ', '_')
    .replace(/[^\p{L}\p{N}_]/gu, '')
    .replace(/^\d+_*/, '')
    .toLowerCase()

  let name = functionName ?? `test_${words}`
  for (let count = 1; taken.has(name); count++) name = `test_${words}${words && '_'}${count}`
  return name
}

/** `scenarios` makes a test for each scenario that its module has not bound yet. */
export function listTestFunctions(features: Feature[], bindings: ScenarioBinding[]): Map<Scenario, TestFunction[]> {
  const featuresByFile = groupBy(features, ({ range }) => range.file)
  const functions = new Map<Scenario, TestFunction[]>()

  for (const [module, ownBindings] of groupBy(bindings, ({ module }) => module)) {
    const bound = new Set<Scenario>()
    const taken = new Set<string>()

    for (const binding of ownBindings) {
      for (const scenario of featuresByFile.get(binding.featureFile)?.[0].scenarios ?? []) {
        if (!bindsScenario(binding, scenario) || (!binding.functionName && bound.has(scenario))) continue

        const name = nameTest(scenario, binding, taken)
        bound.add(scenario)
        taken.add(name)
        getOrAdd(functions, scenario, () => []).push({ file: module, name })
      }
    }
  }

  return functions
}
