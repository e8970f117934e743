import { compileFeaturePickles } from '../../gherkin/pickles.js'
import type { Glue, StepDefinition } from '../../model/definition.js'
import type { Feature, Pickle } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { groupBy, unique } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { allOf } from '../shared/filters.js'
import { findLoadFailures } from '../shared/python/load-failures.js'
import { type BoundTest, compareBindings, listTests, type ScenarioBinding } from './bindings.js'
import { prepareCallCheck } from './calls.js'
import { describeReplaced, findDroppedTests, findReplacedScenarios } from './dropped.js'
import { joinArgument } from './gherkin.js'
import { findMalformedHooks } from './hook-forms.js'
import { PACKAGE_NAME } from './patterns.js'
import { PytestReader } from './reader.js'
import { type Selection, selectTests } from './selection.js'
import { isCollected } from './settings.js'
import { findUnregisteredTags } from './strict-markers.js'

/**
 * Steps are fixtures, so the nearest one wins. A star import brings them in, and a named one does not.
 * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/scenario.py#L147-L160
 */
function makeScope(
  reader: PytestReader,
  module: string,
  features: Feature[],
  tests: BoundTest[],
  selection: Selection,
): Scope {
  const { version } = reader
  const visible = reader.listVisibleFiles(module)
  const nearness = ({ range }: StepDefinition): number => visible.indexOf(range.file)
  const testsByScenario = groupBy(tests, ({ scenario }) => scenario)

  // A pickle that pytest leaves out is asked for only where the tags of the config replace pytest's own choice.
  const includes = (pickle: Pickle): boolean =>
    testsByScenario
      .get(pickle.scenario)
      ?.some((test) => selection.runs(test, pickle) || !selection.filter.includes(pickle)) ?? false

  const glue = reader.glue.glueOf([...reader.plugins.files, ...visible], true)
  return {
    features,
    glue: { ...glue, unreadSources: [...glue.unreadSources, ...reader.plugins.unread], home: startOf(module) },
    includes,
    loading: {
      reason: `${module} sees only its own steps, those of the conftest.py files above it and of plugins, and what they import with a star`,
      setting: startOf(module),
    },
    rules: {
      select: (matches) => matches.toSorted((a, b) => nearness(b) - nearness(a)),
      otherText: version.isAtLeast(8) ? undefined : joinArgument,
      prepareCallCheck: (target) => prepareCallCheck(target, reader),
    },
  }
}

/** Finds what pytest would stop at, or leave out, among the tests that its settings select. */
function judgeTests(input: ReadInput, reader: PytestReader, tests: BoundTest[], selection: Selection): Problem[] {
  const { features, sources } = input
  const pickles = groupBy(features.flatMap(compileFeaturePickles), ({ scenario }) => scenario)
  const selected = tests.filter((test) => pickles.get(test.scenario)?.some((pickle) => selection.runs(test, pickle)))

  const modules = unique(selected.map(({ binding }) => binding.module))
  const collected = new Set(modules.filter((module) => isCollected(module, reader.settingsFor(module))))
  const loaded = unique([...collected].flatMap((module) => reader.listVisibleFiles(module)))

  // A file may skip itself before it comes to a line that would fail.
  const loadedInFull = loaded.filter((file) => !/importorskip|allow_module_level/.test(input.workspace.textOf(file)))
  return [
    ...findDroppedTests(selected, reader),
    ...findUnregisteredTags(
      features,
      tests.filter(({ binding }) => collected.has(binding.module)),
      reader,
    ),
    ...loadedInFull.filter((file) => !collected.has(file)).flatMap((file) => findMalformedHooks(sources, file)),
    ...findLoadFailures(sources, loadedInFull, { module: PACKAGE_NAME, names: ['parsers', 'scenario', 'scenarios'] }),
  ]
}

export function read(input: ReadInput): DefinitionsResult {
  const { features } = input
  const reader = new PytestReader(input)

  const bindingsByFile = groupBy(reader.bindings, ({ featureFile }) => featureFile)
  const bindingsOf = ({ range }: Feature): ScenarioBinding[] => bindingsByFile.get(range.file) ?? []
  const comparisons = new Map(features.map((feature) => [feature, compareBindings(feature, bindingsOf(feature))]))
  const findUnloaded = reader.links.unloaded(reader.glue.evaluator.modules)

  // A title with a slip has its own finding. Its scenario is still checked, and uses its definitions.
  const slips = new Map([...comparisons.values()].flatMap((comparison) => [...comparison.slips]))
  const bindings = reader.bindings.map((binding) => ({ ...binding, title: slips.get(binding)?.title ?? binding.title }))
  const replaced = findReplacedScenarios(features)
  const tests = listTests(features, bindings, replaced)
  const bound = new Set(tests.map(({ scenario }) => scenario))
  const lost = new Map([...replaced].filter(([, last]) => bound.has(last)))
  const selection = selectTests(input, reader, tests)

  const testsByModule = groupBy(tests, ({ binding }) => binding.module)
  const scopes = [...groupBy(bindings, ({ module }) => module)].map(([module, own]) => {
    const files = new Set(own.map(({ featureFile }) => featureFile))
    const ownFeatures = features.filter(({ range }) => files.has(range.file))
    return makeScope(reader, module, ownFeatures, testsByModule.get(module) ?? [], selection)
  })

  const functions = [...groupBy(tests, ({ scenario }) => scenario)].map(
    ([scenario, own]) => [scenario, own.map(({ binding, name }) => ({ file: binding.module, name }))] as const,
  )
  return {
    problems: [
      ...reader.listProblems(),
      ...selection.problems,
      ...[...lost].map(describeReplaced),
      ...judgeTests(input, reader, tests, selection),
      ...[...comparisons.values()].flatMap(({ problems }) => problems),
    ],
    scopes,
    functions: new Map(functions),
    unloaded: (feature) =>
      findUnloaded(feature) ?? {
        scenarios: comparisons.get(feature)?.unbound ?? [],
        like: bindingsOf(feature).at(-1)?.range,
      },
    filter: allOf([
      selection.filter,
      lost.size > 0
        ? { description: 'a title that is used twice', includes: ({ scenario }) => !lost.has(scenario) }
        : undefined,
    ]),
  }
}

export function readPooled(input: ReadInput): Glue {
  return new PytestReader(input).glue.glueOf(input.testFiles)
}
