import { posix } from 'node:path'
import type { Feature, Scenario } from '../../model/feature.js'
import { related } from '../../model/finding.js'
import type { Problem } from '../../model/problem.js'
import { groupBy } from '../../util/collections.js'
import type { BoundTest } from './bindings.js'
import type { PytestReader } from './reader.js'
import { isCollected, parsePytestFlags } from './settings.js'

/** Finds the scenarios that have a test which pytest never runs, and says nothing of. */

/**
 * Gives each scenario that a later one of its title replaces, with that one.
 * See `feature.scenarios` in https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/parser.py
 */
export function findReplacedScenarios(features: readonly Feature[]): Map<Scenario, Scenario> {
  const alike = features.flatMap(({ scenarios }) => [...groupBy(scenarios, ({ title }) => title).values()])
  return new Map(
    alike.flatMap((group) => group.slice(0, -1).map((earlier) => [earlier, group.at(-1) as Scenario] as const)),
  )
}

export function describeReplaced([earlier, last]: [Scenario, Scenario]): Problem {
  return {
    kind: 'droppedTest',
    range: earlier.range,
    message: `pytest-bdd keeps only the last scenario that is called "${earlier.title}", so this one never runs. Give each its own title.`,
    related: [related(last.range, 'The one that runs')],
    isTolerated: true,
  }
}

/** pytest collects any file that it is given by name, and any test that a collected module imports. */
function mayBeCollected(module: string, reader: PytestReader): boolean {
  const settings = reader.settingsFor(module)
  if (isCollected(module, settings) || reader.isImportedByTest(module)) return true
  if (reader.extensions.mentions(/pytest_collect_file|pytest\.main|python_files/)) return true

  const name = posix.basename(module)
  return [settings.options, settings.testPaths, ...reader.commands.map(({ args }) => args)].some((args) => {
    const flags = parsePytestFlags(args)
    const mayName = (operand: string): boolean =>
      name !== 'conftest.py' && (operand.includes(name) || /[*$]/.test(operand))
    return flags.has('o') || flags.has('c') || flags.operands.some(mayName)
  })
}

/** Says why a test never runs, and what would cure that. */
function explainDrop(
  { binding }: BoundTest,
  ofModule: readonly BoundTest[],
  isModuleCollected: boolean,
  reader: PytestReader,
): string | undefined {
  const { module, functionName, range, functionLine } = binding
  if (!isModuleCollected) {
    const name = posix.basename(module)
    const names = reader.settingsFor(module).testFileNames.join(' or ')
    return `pytest collects no test from ${name}, so the scenarios that are bound here do not run. Bind them in a file that is named like ${names}.`
  }
  if (!functionName || functionLine === undefined) return undefined

  const isReplaced = ofModule.some(
    ({ binding: other }) =>
      other.functionName === functionName &&
      other.range.file === range.file &&
      (other.functionLine ?? 0) > functionLine,
  )
  if (isReplaced)
    return `A later function is also called ${functionName} and replaces this one, so its scenario never runs. Rename one of them.`

  const isTest = functionName.startsWith('test') || reader.settingsFor(module).hasOwnTestNames
  return isTest
    ? undefined
    : `pytest does not collect ${functionName}, so its scenario never runs. Start its name with "test_".`
}

export function findDroppedTests(tests: readonly BoundTest[], reader: PytestReader): Problem[] {
  const reasons = new Map<BoundTest, string | undefined>()
  for (const [module, ofModule] of groupBy(tests, ({ binding }) => binding.module)) {
    const isModuleCollected = mayBeCollected(module, reader)
    for (const test of ofModule) reasons.set(test, explainDrop(test, ofModule, isModuleCollected, reader))
  }

  // `scenarios` makes a test for a scenario whose function has been replaced.
  const running = new Set(tests.filter((test) => !reasons.get(test)).map(({ scenario }) => scenario))
  const isBoundAnew = ({ binding }: BoundTest): boolean =>
    binding.functionName?.startsWith('test') === true &&
    reader.bindings.some(
      (other) =>
        other.title === undefined && other.featureFile === binding.featureFile && other.module === binding.module,
    )
  const dropped = tests.filter((test) => !running.has(test.scenario) && !isBoundAnew(test))

  return [...groupBy(dropped, ({ binding }) => binding).values()].map(([test]) => ({
    kind: 'droppedTest',
    range: test.binding.range,
    message: reasons.get(test) ?? '',
    related: [related(test.scenario.range, `A scenario that does not run: ${test.scenario.title}`)],
    isTolerated: true,
  }))
}
