import { posix } from 'node:path'
import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, force, is, itemsOf, native, textOf, type Value } from '../../evaluate/values.js'
import { PYTHON_REGEXES } from '../../languages/python/regex-dialect.js'
import { regexFlags } from '../../languages/shared/library.js'
import type { Pattern } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import { field } from '../../syntax/lowering.js'
import { getOrAdd, unique } from '../../util/collections.js'
import type { ReadInput } from '../framework.js'
import { FeatureLinks } from '../shared/feature-links.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'
import { defineConverters } from '../shared/python/converters.js'
import { importStepsBelow, makePythonRules, makeStepDecorator, parseDecoratorName } from '../shared/python/glue.js'
import { listPythonImports } from '../shared/python/imports.js'
import type { ScenarioBinding } from './bindings.js'
import { type PytestSettings, readPytestSettings } from './settings.js'

const PACKAGE_NAME = 'pytest_bdd'

/**
 * A plain string is a literal, and `parsers.re` must match the whole text.
 * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/parsers.py#L33-L88
 */
function readPattern(value: Value, reader: GlueReader): Pattern {
  const parser = is(value, 'unknown') && value.module?.startsWith(PACKAGE_NAME) ? value.from : undefined
  if (!parser) return patternOf(value, 'literal')
  if (parser.name === 'string') return patternOf(parser.args[0], 'literal')

  const given = (index: number, name: string): Value => argument(parser, index, name, reader.evaluator)
  if (parser.name === 're') {
    const pattern: Pattern = { ...patternOf(given(0, 'name'), 'regex', PYTHON_REGEXES), anchor: 'whole' }
    return given(1, 'flags') ? { ...pattern, flags: regexFlags(given(1, 'flags')) } : pattern
  }

  defineConverters(parser, given(1, 'extra_types'), reader)
  return { syntax: 'parse', source: textOf(given(0, 'name')), flags: given(2, 'case_sensitive') === true ? '' : 'i' }
}

/** A name that a star import brings in is not known to be of any module. */
function isOfPackage({ callee, file }: Call): boolean {
  if (callee.module !== undefined) return callee.module.startsWith(PACKAGE_NAME)
  return listPythonImports(file).some(({ module, isStar }) => isStar && module === PACKAGE_NAME)
}

function findFunctionName(value: Value): string | undefined {
  if (!is(value, 'closure')) return undefined

  const definition = value.scope.file.nodesAt(value.syntax.start).find(({ type }) => type === 'function_definition')
  return field(definition, 'name')?.text
}

/** Evaluates test modules with their conftest files and plugins, for their steps and for the scenarios that they bind. */
export class PytestReader {
  readonly glue: GlueReader
  readonly links: FeatureLinks
  readonly bindings: ScenarioBinding[] = []
  private readonly settingsByFolder = new Map<string, PytestSettings>()

  constructor(private readonly input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>) {
    const glueRules = makePythonRules({
      packageName: PACKAGE_NAME,
      stepPlugins: /^pytest_bdd_/i,
      marker: /\b(given|when|then|step|scenarios?)\s*\(/,
      onCall: (call) => this.followCall(call),
      afterLoad: (file) => this.loadPlugins(file),
    })

    this.links = new FeatureLinks(input.workspace)
    this.glue = new GlueReader(input, glueRules)
    this.glue.load(unique(input.testFiles.flatMap((file) => this.listVisibleFiles(file))))
  }

  /** A test sees the conftest files above it, from the farthest on, and last its own module. */
  listVisibleFiles(module: string): string[] {
    const { workspace } = this.input
    const conftests = workspace.ancestors(posix.dirname(module)).map((folder) => posix.join(folder, 'conftest.py'))
    return unique([...conftests.filter((file) => workspace.isFile(file)).reverse(), module])
  }

  listProblems(): Problem[] {
    const ofSettings = [...this.settingsByFolder.values()].flatMap(({ problems }) => problems)
    return [...this.glue.problems(), ...this.links.problems, ...ofSettings]
  }

  private settingsFor(file: string): PytestSettings {
    const folder = posix.dirname(file)
    return getOrAdd(this.settingsByFolder, folder, () => readPytestSettings(this.input.workspace, folder))
  }

  private followCall(call: Call): Handled {
    const step = parseDecoratorName(call.name)
    if ((!step && !/^scenarios?$/.test(call.name)) || !isOfPackage(call)) return undefined
    if (!step) return this.bind(call)

    const pattern = readPattern(argument(call, 0, 'name', this.glue.evaluator), this.glue)
    return makeStepDecorator(this.glue.define(call, call.args[0], { ...step, pattern }))
  }

  /** Loads the modules that `-p` and a file's `pytest_plugins` name. */
  private loadPlugins(file: string): void {
    const { modules } = this.glue.evaluator
    const scope = modules.moduleOf(file)?.scope
    if (!scope) return

    const site = { file: scope.file, syntax: { start: 0, end: 0 } }
    for (const name of this.settingsFor(file).plugins) {
      if ('file' in modules.resolver.resolve(name, file)) modules.import(name, site, true)
    }

    const listed = force(scope.variables.get('pytest_plugins')?.slot)
    if (!listed) return
    for (const name of typeof listed === 'string' ? [listed] : itemsOf(listed).items) {
      if (typeof name === 'string') modules.import(name, site, true)
      else importStepsBelow(site, this.glue)
    }
  }

  private findFeatureFiles(call: Call, module: string): string[] {
    const { workspace } = this.input
    const { evaluator } = this.glue
    const bases = [
      namedArgument(call, 'features_base_dir', evaluator),
      this.settingsFor(module).featuresBase,
      posix.dirname(module),
    ].filter((base) => typeof base === 'string')

    const paths =
      call.name === 'scenario'
        ? [argument(call, 0, 'feature_name', evaluator)]
        : call.args.filter((value) => !is(value, 'struct'))
    return paths
      .flatMap((path) => this.links.resolve(path, call, bases, evaluator.isCertain) ?? [])
      .flatMap((found) => (workspace.isFile(found) ? [found] : workspace.find([found], '*.feature')))
  }

  /** Follows `scenario` or `scenarios`, and gives the decorator that the first returns. */
  private bind(call: Call): Handled {
    const { evaluator } = this.glue
    const module = evaluator.modules.loading.at(-1) ?? call.file.path
    const title = call.name === 'scenario' ? textOf(argument(call, 1, 'scenario_name', evaluator)) : undefined
    const range = call.file.rangeOf(call.syntax)

    const made = this.findFeatureFiles(call, module).map(
      (featureFile): ScenarioBinding => ({ module, featureFile, title, range }),
    )
    for (const binding of made) {
      this.links.loaded.add(binding.featureFile)
      this.bindings.push(binding)
    }

    const decorator = native(([decorated]) => {
      for (const binding of made) binding.functionName = findFunctionName(decorated)
      return decorated
    })
    return { value: decorator }
  }
}
