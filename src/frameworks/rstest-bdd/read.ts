import { posix } from 'node:path'
import { namedArgument } from '../../evaluate/arguments.js'
import type { Call } from '../../evaluate/values.js'
import type { Glue, StepDefinition } from '../../model/definition.js'
import type { Feature, Pickle, Scenario } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import type { Member } from '../../syntax/syntax.js'
import { bestBy } from '../../util/collections.js'
import { similarity } from '../../util/text.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { Crates } from '../shared/rust/crates.js'
import { readSteps } from '../shared/rust/functions.js'
import { certaintyOf, glueWithMacros, isStepAttribute, readAttributes } from '../shared/rust/glue.js'
import { listBound } from './bindings.js'
import { findCompileErrors, prepareCallCheck } from './calls.js'
import type { ResolvedBinding, TestProgram } from './programs.js'
import { listTestPrograms } from './programs.js'

/**
 * `expr` is only another way to write the pattern. Without one, the name of the function is taken.
 * See https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-macros/src/macros/mod.rs
 */
function followAttribute(call: Call, item: Member, reader: GlueReader): StepDefinition | undefined {
  if (!isStepAttribute(call.name)) return undefined

  const isWritten = call.syntax.args?.some((arg) => arg.kind === 'literal' && arg.span !== undefined)
  const written = namedArgument(call, 'expr', reader.evaluator) ?? (isWritten ? call.args[0] : undefined)
  const isBlank = typeof written !== 'string' || /^\s+$/.test(written)
  const source = isBlank ? nameOf(item).replace(/^r#/, '').replaceAll('_', ' ') : written
  return reader.define(call, source, {
    pattern: { syntax: 'placeholders', source },
    kind: call.name,
    certainty: certaintyOf(item),
  })
}

function bindingsOf({ bindings }: Pick<TestProgram, 'bindings'>, { range }: Feature): ResolvedBinding[] {
  return bindings.filter(({ featureFiles }) => featureFiles.includes(range.file))
}

function runs(program: Pick<TestProgram, 'bindings'>, { feature, scenario, tags }: Pickle): boolean {
  return bindingsOf(program, feature).some(
    (binding) => (binding.tags?.(tags) ?? true) && listBound(binding, feature).includes(scenario),
  )
}

/** A path or a name that leads nowhere stops the compiler. */
function findProblems({ workspace, root, features }: ReadInput, bindings: ResolvedBinding[]): Problem[] {
  return bindings.flatMap((binding): Problem[] => {
    const { range, name: title, featureFiles } = binding
    const path = posix.join(root, binding.path)
    if (!workspace.kindOf(path) && !path.startsWith('..') && !workspace.isIgnored(path))
      return [{ kind: 'absentFeatureFile', range, path, fileName: posix.basename(path) }]

    const feature = features.find((each) => featureFiles.includes(each.range.file))
    if (!feature || title === undefined || feature.scenarios.some((scenario) => scenario.title === title)) return []

    const meant = findMeantScenario(title, listUnbound(bindings, feature))
    return [{ kind: 'unknownScenarioTitle', range, title, feature, meant }]
  })
}

function listUnbound(bindings: ResolvedBinding[], feature: Feature): Scenario[] {
  const bound = bindingsOf({ bindings }, feature).flatMap((binding) => listBound(binding, feature))
  return feature.scenarios.filter((scenario) => !bound.includes(scenario))
}

/** A title that is less like a scenario's than this is not taken for a slip. */
const MIN_TITLE_SIMILARITY = 0.6

function findMeantScenario(title: string, unbound: Scenario[]): Scenario | undefined {
  const rate = (scenario: Scenario): number => similarity(scenario.title, title)
  return bestBy(
    unbound.filter((scenario) => rate(scenario) >= MIN_TITLE_SIMILARITY),
    rate,
  )
}

/** Two steps of one keyword and one pattern stop every test of their program. */
function makeScope(program: TestProgram, reader: GlueReader, features: Feature[], rules: Scope['rules']): Scope {
  const glue = glueWithMacros(reader, program.glueFiles)
  return {
    features: features.filter((feature) => bindingsOf(program, feature).length > 0),
    glue: { ...glue, unreadSources: [...glue.unreadSources, ...program.unread] },
    includes: (pickle) => runs(program, pickle),
    loading: program.loading,
    rules: { ...rules, refusesDuplicates: program.isCompiledWhole },
  }
}

export function readPooled(input: ReadInput): Glue {
  return glueWithMacros(readAttributes(input, followAttribute), input.testFiles)
}

export function read(input: ReadInput): DefinitionsResult {
  const { sources, root, features, testFiles, configured } = input
  const { reader, functions } = readSteps(input, followAttribute)
  const rules: Scope['rules'] = {
    prepareCallCheck: (target) => prepareCallCheck(target, functions.get(target.definition)),
  }

  const programs = listTestPrograms(input, new Crates(sources), root).map((program) =>
    configured ? { ...program, glueFiles: testFiles, isCompiledWhole: false } : program,
  )
  if (programs.length === 0)
    return { problems: reader.problems(), scopes: [{ features, glue: glueWithMacros(reader, testFiles), rules }] }

  const bindings = programs.flatMap((program) => program.bindings)
  const problems = findProblems(input, bindings)
  const meant = problems.map((problem) => problem.kind === 'unknownScenarioTitle' && problem.meant)
  const isUnbound = ({ feature, scenario }: Pickle): boolean => listUnbound(bindings, feature).includes(scenario)
  const compiled = new Set(programs.flatMap(({ glueFiles }) => glueFiles))
  const refused = findCompileErrors(functions).filter(({ range }) => compiled.has(range.file))

  return {
    problems: [...reader.problems(), ...problems, ...refused],
    scopes: programs.map((program) => makeScope(program, reader, features, rules)),
    filter: {
      description: 'the tags of the tests, or by a Rule, whose scenarios rstest-bdd does not run',
      includes: (pickle) => !pickle.scenario.rule && (runs({ bindings }, pickle) || isUnbound(pickle)),
    },
    unloaded(feature) {
      const like = bindingsOf({ bindings }, feature).at(-1)?.range
      return like ? { scenarios: listUnbound(bindings, feature).filter((each) => !meant.includes(each)), like } : {}
    },
  }
}
