import type { Feature, Scenario } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import { couldBe, type MaybeText } from '../../model/text.js'
import { bestBy, groupBy } from '../../util/collections.js'
import { similarity } from '../../util/text.js'

/** A call of `scenario`, which has a title, or of `scenarios`, for one feature file. */
export interface ScenarioBinding {
  /** The test module that makes the call. */
  module: string
  featureFile: string
  title?: MaybeText
  /** The name of the function that `scenario` decorates. */
  functionName?: string
  /** The line of that function. It is absent unless the function stands at the top level. */
  functionLine?: number
  /** Lists the marks that stand above the decorator. */
  listMarks?(): string[]
  range: Range
}

/** A test that pytest-bdd makes for a scenario. */
export interface BoundTest {
  binding: ScenarioBinding
  scenario: Scenario
  name: string
}

/** A title that is less like a scenario's than this is not taken for a slip. */
const MIN_TITLE_SIMILARITY = 0.6

function bindsScenario({ title }: ScenarioBinding, scenario: Scenario): boolean {
  return title === undefined || couldBe(title, scenario.title)
}

/** A binding whose title names no scenario stands for the nearest one that has no other binding. */
export function compareBindings(
  feature: Feature,
  bindings: ScenarioBinding[],
): { problems: Problem[]; unbound: Scenario[]; slips: Map<ScenarioBinding, Scenario> } {
  const isBound = (scenario: Scenario): boolean => bindings.some((binding) => bindsScenario(binding, scenario))
  const unbound = new Set(feature.scenarios.filter((scenario) => !isBound(scenario)))
  const problems: Problem[] = []
  const slips = new Map<ScenarioBinding, Scenario>()

  for (const binding of bindings) {
    const { title, range } = binding
    if (typeof title !== 'string' || feature.scenarios.some((scenario) => scenario.title === title)) continue

    const nearest = bestBy(unbound, (scenario) => similarity(scenario.title, title))
    const meant = nearest && similarity(nearest.title, title) >= MIN_TITLE_SIMILARITY ? nearest : undefined
    if (meant) {
      unbound.delete(meant)
      slips.set(binding, meant)
    }
    problems.push({ kind: 'unknownScenarioTitle', range, title, feature, meant })
  }

  return { problems, unbound: [...unbound], slips }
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

/** `scenarios` makes a test for each scenario that its module has not bound yet. Those in `replaced` get none. */
export function listTests(
  features: Feature[],
  bindings: ScenarioBinding[],
  replaced: ReadonlyMap<Scenario, Scenario>,
): BoundTest[] {
  const featuresByFile = groupBy(features, ({ range }) => range.file)
  const tests: BoundTest[] = []

  for (const ownBindings of groupBy(bindings, ({ module }) => module).values()) {
    const bound = new Set<Scenario>()
    const taken = new Set<string>()

    for (const binding of ownBindings) {
      for (const scenario of featuresByFile.get(binding.featureFile)?.[0].scenarios ?? []) {
        if (replaced.has(scenario)) continue
        if (!bindsScenario(binding, scenario) || (binding.title === undefined && bound.has(scenario))) continue

        const name = nameTest(scenario, binding, taken)
        bound.add(scenario)
        taken.add(name)
        tests.push({ binding, scenario, name })
      }
    }
  }

  return tests
}
