import { compilePickles } from '../../gherkin/pickles.js'
import type { TagFilter } from '../../gherkin/tags.js'
import { lowerMacroArguments } from '../../languages/rust/lowering.js'
import type { Feature, Scenario } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import { childOf, field } from '../../syntax/lowering.js'
import { hasCode } from '../../syntax/search.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Expr, Primitive } from '../../syntax/syntax.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { runnerTagFilter } from '../shared/filters.js'
/** Finds the macros that make tests of scenarios. */

export const BINDS_SCENARIOS = /#\[\s*(\w+::)*scenario\s*\(|\bscenarios!/

/** A `#[scenario]`, or a call of `scenarios!`. */
export interface ScenarioBinding {
  range: Range
  /** A feature file or a folder, from the folder of the crate. */
  path: string
  /** It makes a test of each scenario that fits, and not only of the first. */
  takesAll: boolean
  name?: string
  index?: number
  tags?: TagFilter
}

function lastNameOf(path: Node | undefined): string | undefined {
  return path?.text.replace(/.*::/, '')
}

function readBinding(source: SourceFile, node: Node, tokens: Node | undefined, takesAll: boolean): ScenarioBinding[] {
  const { args, entries } = lowerMacroArguments(tokens)
  const toPrimitive = (value: Expr | undefined): Primitive => (value?.kind === 'literal' ? value.value : undefined)
  const given = new Map(entries.map(({ key, value }) => [toPrimitive(key), toPrimitive(value)]))

  const path = given.get('path') ?? given.get('dir') ?? toPrimitive(args[0])
  const [name, index, tags] = ['name', 'index', 'tags'].map((key) => given.get(key))
  if (typeof path !== 'string') return []

  return [
    {
      range: source.rangeOf(spanOf(node)),
      path,
      takesAll,
      name: typeof name === 'string' ? name : undefined,
      index: typeof index === 'number' ? index : undefined,
      tags: typeof tags === 'string' ? runnerTagFilter(tags) : undefined,
    },
  ]
}

/** Other macros are not expanded. Where one binds scenarios, it may bind all of each feature that the file names. */
function guessBindings(source: SourceFile, macros: Node[]): ScenarioBinding[] {
  const ownMacros = macros.filter((macro) => lastNameOf(field(macro, 'macro')) !== 'scenarios')
  if (!ownMacros.some((macro) => hasCode(source, BINDS_SCENARIOS, spanOf(macro)))) return []

  return ownMacros
    .flatMap((macro) => macro.descendantsOfType('string_content'))
    .filter(({ text }) => /\.feature$|(^|\/)features(\/[\w/-]*)?$/.test(text))
    .map((node) => ({ range: source.rangeOf(spanOf(node)), path: node.text, takesAll: true }))
}

/** See https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-macros/src/macros/scenario/args.rs */
export function findBindings(source: SourceFile | Error | undefined): ScenarioBinding[] {
  if (!source || source instanceof Error) return []

  const macros = source.root.descendantsOfType(['macro_invocation', 'macro_definition'])
  const ofScenarios = source.root
    .descendantsOfType('attribute')
    .filter((attribute) => lastNameOf(partsOf(attribute)[0]) === 'scenario')
    .flatMap((attribute) => readBinding(source, attribute, field(attribute, 'arguments'), false))
  const ofFolders = macros
    .filter((macro) => lastNameOf(field(macro, 'macro')) === 'scenarios')
    .flatMap((macro) => readBinding(source, macro, childOf(macro, 'token_tree'), true))
  return [...ofScenarios, ...ofFolders, ...guessBindings(source, macros)]
}

/**
 * Gives the scenarios that a binding takes, with those that `scenarios!` leaves out on purpose. Without a name or an
 * index, `#[scenario]` takes the first that fits its tags.
 * See https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-macros/src/macros/scenario/selection.rs
 */
export function listBound({ takesAll, name, index, tags }: ScenarioBinding, feature: Feature): Scenario[] {
  const named = feature.scenarios.filter(
    ({ title, rule }, position) => !rule && (name ?? title) === title && (index ?? position) === position,
  )
  if (takesAll) return named

  const fits = (scenario: Scenario): boolean =>
    !tags || compilePickles(feature, scenario).some((pickle) => tags(pickle.tags))
  return named.filter(fits).slice(0, 1)
}
