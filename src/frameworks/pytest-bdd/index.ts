import { posix } from 'node:path'
import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, force, is, itemsOf, native, textOf, type Value } from '../../evaluate/values.js'
import { inheritKinds } from '../../gherkin/dialects.js'
import { python } from '../../languages/python/index.js'
import { PYTHON_REGEXES } from '../../languages/python/regex-dialect.js'
import { regexFlags } from '../../languages/shared/library.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import type { Feature, Scenario, Step } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import { startOf } from '../../model/range.js'
import type { TestFunction } from '../../model/test.js'
import { couldBe, type MaybeText } from '../../model/text.js'
import { bestBy, getOrAdd, groupBy, unique } from '../../util/collections.js'
import { similarity } from '../../util/text.js'
import type { DefinitionsResult, Framework, ReadInput } from '../framework.js'
import { filterFor, nearestWith } from '../shared/detection.js'
import { detectLinked, FeatureLinks } from '../shared/feature-links.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'
import { pytestDestination, pytestRepairs, pytestSnippet } from '../shared/python/codegen.js'
import { AS_DECORATOR, defineConverters, importStepsBelow, kindOf, pythonGlue } from '../shared/python/glue.js'
import { featuresBase, pytestSetting, requirementsOf } from '../shared/python/settings.js'
import { junit } from './junit.js'

/** A call of `scenario`, which has a title, or of `scenarios`. */
interface Binding {
  module: string
  file: string
  title?: MaybeText
  /** The function that `scenario` decorates. */
  name?: string
  range: Range
}

function stepPattern(value: Value, reader: GlueReader): Pattern {
  const parser = is(value, 'unknown') && value.module?.startsWith('pytest_bdd') ? value.from : undefined
  if (!parser || parser.name === 'string') return patternOf(parser ? parser.args[0] : value, 'literal')
  const given = (index: number, name: string): Value => argument(parser, index, name, reader.evaluator)
  if (parser.name === 're')
    return {
      ...patternOf(given(0, 'name'), 'regex', PYTHON_REGEXES),
      anchor: 'whole',
      ...(given(1, 'flags') && { flags: regexFlags(given(1, 'flags')) }),
    }
  defineConverters(parser, given(1, 'extra_types'), reader)
  return { syntax: 'parse', source: textOf(given(0, 'name')), flags: given(2, 'case_sensitive') === true ? '' : 'i' }
}

class PytestReader {
  readonly glue: GlueReader
  readonly links: FeatureLinks
  readonly bindings: Binding[] = []

  constructor(private readonly input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>) {
    this.links = new FeatureLinks(input.workspace)
    const dialect = pythonGlue(['pytest_bdd'], /\b(given|when|then|step|scenarios?)\s*\(/, (call, reader) => {
      const step = kindOf(call.name)
      if (!(call.callee.module?.startsWith('pytest_bdd') ?? call.file.text.includes('pytest_bdd import *')))
        return undefined
      if (step)
        reader.define(call, call.args[0], {
          ...step,
          pattern: stepPattern(argument(call, 0, 'name', reader.evaluator), reader),
        })
      else if (/^scenarios?$/.test(call.name)) return this.bind(call)
      else return undefined
      return AS_DECORATOR
    })
    const plugins = (file: string, reader: GlueReader): void => {
      const { modules } = reader.evaluator
      const { scope } = modules.moduleOf(file) ?? {}
      if (!scope) return
      const site = { file: scope.file, syntax: { start: 0, end: 0 } }
      const listed = force(scope.variables.get('pytest_plugins')?.slot)
      const options = pytestSetting(input.workspace, posix.dirname(file), 'addopts')?.value ?? ''
      const given = Array.from(
        options.matchAll(/(?:^|[\s,])-p[\s,]*([\w.]+)(?![\w.:])/g),
        (match) => match[1] as string,
      )
      for (const name of given) if ('file' in modules.resolver.resolve(name, file)) modules.import(name, site, true)
      for (const name of typeof listed === 'string' ? [listed] : listed ? itemsOf(listed).items : []) {
        if (typeof name === 'string') modules.import(name, site, true)
        else importStepsBelow(site, reader)
      }
    }
    this.glue = new GlueReader(input, { ...dialect, afterLoad: plugins })
    this.glue.load(unique(input.testFiles.flatMap((file) => this.visibleFrom(file))))
  }

  /** A test sees the conftest files above it, and itself last. */
  visibleFrom(module: string): string[] {
    const { workspace } = this.input
    const conftests = workspace.ancestors(posix.dirname(module)).map((folder) => posix.join(folder, 'conftest.py'))
    return unique([...conftests.filter((file) => workspace.isFile(file)).reverse(), module])
  }

  private bind(call: Call): Handled {
    const first = this.bindings.length
    const { workspace } = this.input
    const { evaluator } = this.glue
    const module = evaluator.modules.loading.at(-1) ?? call.file.path
    const beside = posix.dirname(module)
    const configured = featuresBase(workspace, beside)
    const own = namedArgument(call, 'features_base_dir', evaluator)
    const bases = [...(typeof own === 'string' ? [own] : []), ...(configured ? [configured] : []), beside]
    const paths =
      call.name === 'scenario'
        ? [argument(call, 0, 'feature_name', evaluator)]
        : call.args.filter((arg) => !is(arg, 'struct'))
    for (const found of paths.flatMap((path) => this.links.resolve(path, call, bases, evaluator.isCertain) ?? [])) {
      for (const file of workspace.kindOf(found) === 'file' ? [found] : workspace.find([found], '*.feature')) {
        const title = call.name === 'scenario' ? textOf(argument(call, 1, 'scenario_name', evaluator)) : undefined
        this.links.loaded.add(file)
        this.bindings.push({ module, file, title, range: call.file.rangeOf(call.syntax) })
      }
    }
    const made = this.bindings.slice(first)
    return {
      value: native(([decorated]) => {
        const source = is(decorated, 'closure') ? decorated.scope.file.slice(decorated.syntax) : ''
        for (const binding of made) binding.name = /\bdef\s+([^\s(]+)/.exec(source)?.[1]
        return decorated
      }),
    }
  }
}

function binds({ title }: Binding, scenario: Scenario): boolean {
  return title === undefined || couldBe(title, scenario.title)
}

/** A binding whose title names no scenario stands for the nearest one that has no other. */
function strayBindings(feature: Feature, bindings: Binding[]): { drafts: Problem[]; unbound: Scenario[] } {
  const unbound = new Set(feature.scenarios.filter((scenario) => !bindings.some((binding) => binds(binding, scenario))))
  const drafts = bindings.flatMap(({ title, range }): Problem[] => {
    if (typeof title !== 'string' || feature.scenarios.some((scenario) => scenario.title === title)) return []
    const near = bestBy(unbound, (scenario) => similarity(scenario.title, title))
    const meant = near && similarity(near.title, title) >= 0.6 ? near : undefined
    if (meant) unbound.delete(meant)
    return [{ kind: 'unknownScenarioTitle', range, title, feature, meant }]
  })
  return { drafts, unbound: [...unbound] }
}

/** `scenarios` names a test after each scenario that its module has not bound yet. */
function testFunctions(features: Feature[], bindings: Binding[]): Map<Scenario, TestFunction[]> {
  const byFile = groupBy(features, ({ range }) => range.file)
  const functions = new Map<Scenario, TestFunction[]>()
  for (const [file, own] of groupBy(bindings, ({ module }) => module)) {
    const names = new Map<Scenario, string>()
    const taken = new Set<string>()
    for (const binding of own) {
      for (const scenario of byFile.get(binding.file)?.[0].scenarios ?? []) {
        if (!binds(binding, scenario) || (!binding.name && names.has(scenario))) continue
        const words = scenario.title
          .replaceAll(' ', '_')
          .replace(/[^\p{L}\p{N}_]/gu, '')
          .replace(/^\d+_*/, '')
          .toLowerCase()
        let name = binding.name ?? `test_${words}`
        for (let count = 1; taken.has(name); count++) name = `test_${words}${words && '_'}${count}`
        names.set(scenario, name)
        taken.add(name)
        getOrAdd(functions, scenario, () => []).push({ file, name })
      }
    }
  }
  return functions
}

function read(input: ReadInput): DefinitionsResult {
  const reader = new PytestReader(input)
  const byFile = groupBy(reader.bindings, ({ file }) => file)
  const strays = new Map(
    input.features.map((feature) => [feature, strayBindings(feature, byFile.get(feature.range.file) ?? [])]),
  )
  const unloaded = reader.links.unloaded(reader.glue.evaluator.modules)
  // Before version 5, a step of an outline was matched as written.
  const keepsPlaceholders = /\bpytest[-_]bdd\s*(==|~=|= *"[\^~]?)\s*[1-4]\./.test(
    requirementsOf(input.workspace, input.root),
  )
  const scopes = [...groupBy(reader.bindings, ({ module }) => module)].map(([module, bindings]) => {
    const own = groupBy(bindings, ({ file }) => file)
    const visible = reader.visibleFrom(module)
    // Steps are fixtures: a star import brings them in, a named one does not, and the nearest one wins.
    const nearestFirst = (matches: StepDefinition[]): StepDefinition[] =>
      matches.toSorted((a, b) => visible.indexOf(b.range.file) - visible.indexOf(a.range.file))
    return {
      features: input.features.filter(({ range }) => own.has(range.file)),
      glue: { ...reader.glue.glueOf(visible, true), home: startOf(module) },
      includes: ({ feature, scenario }: { feature: Feature; scenario: Scenario }) =>
        own.get(feature.range.file)?.some((binding) => binds(binding, scenario)) ?? false,
      rules: { select: nearestFirst, ...(keepsPlaceholders && { otherText: (_: string, step: Step) => step.text }) },
    }
  })
  return {
    problems: [
      ...reader.glue.problems(),
      ...reader.links.problems,
      ...[...strays.values()].flatMap(({ drafts }) => drafts),
    ],
    scopes,
    functions: testFunctions(input.features, reader.bindings),
    unloaded: (feature) =>
      unloaded(feature) ?? {
        scenarios: strays.get(feature)?.unbound ?? [],
        like: byFile.get(feature.range.file)?.at(-1)?.range,
      },
    filter: filterFor('not @skip and not @xfail'),
  }
}

const pytestBdd: Framework = {
  name: 'pytest-bdd',
  junit,
  style: 'definitions',
  languages: [python],
  gherkin: { adapt: inheritKinds },
  recognizes: (text) => text.includes('pytest_bdd'),
  detect(project) {
    const { workspace } = project
    const modules = workspace
      .ownFiles()
      .filter(
        (file) =>
          file.endsWith('.py') &&
          workspace.textOf(file).includes('pytest_bdd') &&
          /\bscenarios?\s*\(/.test(workspace.textOf(file)),
      )
    const homeOf = (file: string): string =>
      nearestWith(workspace, posix.dirname(file), /^(pyproject\.toml|setup\.(py|cfg)|pytest\.ini|tox\.ini)$/)
    return detectLinked(project, modules, homeOf, (_, testFiles) => ({
      links: new PytestReader({ ...project, testFiles }).links,
    }))
  },
  read,
  binding: {
    firstWins: true,
    snippet: pytestSnippet,
    destination: pytestDestination,
  },
  repairs: pytestRepairs,
}

export default pytestBdd
