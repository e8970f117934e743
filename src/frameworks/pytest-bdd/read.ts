import { type Constraint, findConstraints } from '../../manifests/python-requirements.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Feature } from '../../model/feature.js'
import { startOf } from '../../model/range.js'
import { groupBy } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { filterFor } from '../shared/filters.js'
import { bindsScenario, compareBindings, listTestFunctions, type ScenarioBinding } from './bindings.js'
import { PytestReader } from './reader.js'

/**
 * Before version 5, a step of an outline was matched as it is written.
 * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/CHANGES.rst#L201-L205
 */
function keepsPlaceholders({ operator, version }: Constraint): boolean {
  return ['==', '~=', '^', '~'].includes(operator) && /^[1-4]\./.test(version)
}

/**
 * Steps are fixtures, so the nearest one wins. A star import brings them in, and a named one does not.
 * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/scenario.py#L147-L160
 */
function makeScope(reader: PytestReader, module: string, bindings: ScenarioBinding[], features: Feature[]): Scope {
  const bindingsByFile = groupBy(bindings, ({ featureFile }) => featureFile)
  const visible = reader.listVisibleFiles(module)
  const nearness = ({ range }: StepDefinition): number => visible.indexOf(range.file)

  return {
    features: features.filter(({ range }) => bindingsByFile.has(range.file)),
    glue: { ...reader.glue.glueOf(visible, true), home: startOf(module) },
    includes: ({ feature, scenario }) =>
      bindingsByFile.get(feature.range.file)?.some((binding) => bindsScenario(binding, scenario)) ?? false,
    rules: { select: (matches) => matches.toSorted((a, b) => nearness(b) - nearness(a)) },
  }
}

function matchAsWritten(scope: Scope): Scope {
  return { ...scope, rules: { ...scope.rules, otherText: (_, step) => step.text } }
}

export function read(input: ReadInput): DefinitionsResult {
  const { workspace, root, features } = input
  const reader = new PytestReader(input)
  const constraints = findConstraints(workspace, root, 'pytest-bdd')

  const scopes = [...groupBy(reader.bindings, ({ module }) => module)].map(([module, bindings]) =>
    makeScope(reader, module, bindings, features),
  )

  const bindingsByFile = groupBy(reader.bindings, ({ featureFile }) => featureFile)
  const bindingsOf = ({ range }: Feature): ScenarioBinding[] => bindingsByFile.get(range.file) ?? []
  const comparisons = new Map(features.map((feature) => [feature, compareBindings(feature, bindingsOf(feature))]))
  const findUnloaded = reader.links.unloaded(reader.glue.evaluator.modules)

  return {
    problems: [...reader.listProblems(), ...[...comparisons.values()].flatMap(({ problems }) => problems)],
    scopes: constraints.some(keepsPlaceholders) ? scopes.map(matchAsWritten) : scopes,
    functions: listTestFunctions(features, reader.bindings),
    unloaded: (feature) =>
      findUnloaded(feature) ?? {
        scenarios: comparisons.get(feature)?.unbound ?? [],
        like: bindingsOf(feature).at(-1)?.range,
      },
    filter: filterFor('not @skip and not @xfail'),
  }
}
