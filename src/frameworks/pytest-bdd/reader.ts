import { posix } from 'node:path'
import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, force, is, itemsOf, native, textOf, type Value } from '../../evaluate/values.js'
import { decoratorsOf } from '../../languages/python/runtime.js'
import type { Problem } from '../../model/problem.js'
import { field } from '../../syntax/lowering.js'
import { getOrAdd, groupBy, unique } from '../../util/collections.js'
import { escapeRegex } from '../../util/text.js'
import type { ReadInput } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { commonFolder, isUnder } from '../shared/detection.js'
import { FeatureLinks } from '../shared/feature-links.js'
import { GlueReader } from '../shared/glue-reader.js'
import { makePythonRules, makeStepDecorator, parseDecoratorName } from '../shared/python/glue.js'
import { StepFunctions } from '../shared/python/step-functions.js'
import { noteUnapplied } from '../shared/python/unapplied.js'
import type { KnownVersion } from '../shared/python/versions.js'
import { findVersion } from '../shared/python/versions.js'
import type { ScenarioBinding } from './bindings.js'
import { Extensions } from './extensions.js'
import { isSkipCall, nameMarks, SKIP } from './marks.js'
import { describeStranger, isOfPackage, PACKAGE_NAME, readPattern } from './patterns.js'
import { Plugins } from './plugins.js'
import { findPytestCommands, isCollected, listPlugins, type PytestSettings, readPytestSettings } from './settings.js'

function describeFunction(value: Value): Pick<ScenarioBinding, 'functionName' | 'functionLine'> {
  if (!is(value, 'closure')) return {}

  const { file } = value.scope
  const definition = file.nodesAt(value.syntax.start).find(({ type }) => type === 'function_definition')
  const isTopLevel = definition?.parent?.parent?.type === 'module'
  return {
    functionName: field(definition, 'name')?.text,
    functionLine: isTopLevel ? file.rangeOf(value.syntax).line : undefined,
  }
}

/** Evaluates test modules with their conftest files and plugins, for their steps and for the scenarios that they bind. */
export class PytestReader {
  readonly glue: GlueReader
  readonly links: FeatureLinks
  readonly bindings: ScenarioBinding[]
  readonly plugins: Plugins
  readonly version: KnownVersion
  readonly functions = new StepFunctions()
  readonly extensions: Extensions
  /** The commands that start pytest for some of the suite's folders. */
  readonly commands: Command[]
  private readonly written: ScenarioBinding[] = []
  /** These modules call `pytest.skip` while they are imported. */
  private readonly skippedModules = new Set<string | undefined>()
  private readonly settingsByFolder = new Map<string, PytestSettings>()

  constructor(private readonly input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles' | 'root'>) {
    const { workspace, testFiles, root } = input
    const glueRules = makePythonRules(input, {
      packageName: PACKAGE_NAME,
      stepPlugins: /^pytest_bdd_/i,
      needsStarImport: true,
      marker: /\b(given|when|then|step|scenarios?)\s*\(/,
      onCall: (call) => this.followCall(call),
      afterLoad: (file) => {
        const { plugins, options } = this.settingsFor(file)
        const ofCommands = this.commands.map(({ args }) => args)
        this.plugins.loadInstalled(file, [options, ...ofCommands].flat())
        this.plugins.loadFor(file, [...plugins, ...ofCommands.flatMap(listPlugins)])
      },
    })

    this.version = findVersion(input, testFiles.length > 0 ? commonFolder(testFiles) : root, 'pytest-bdd')
    this.commands = findPytestCommands(workspace, testFiles)
    this.links = new FeatureLinks(workspace)
    this.glue = new GlueReader(input, glueRules)
    this.plugins = new Plugins(this.glue, glueRules.installed)
    this.extensions = new Extensions(workspace, () => this.plugins.hasInstalled)
    this.glue.load(unique(testFiles.flatMap((file) => this.listVisibleFiles(file))))
    this.bindings = this.moveToImporters()
  }

  /** A test sees the conftest files above it, from the farthest on, and last its own module. */
  listVisibleFiles(module: string): string[] {
    const { workspace } = this.input
    const conftests = workspace.ancestors(posix.dirname(module)).map((folder) => posix.join(folder, 'conftest.py'))
    return unique([...conftests.filter((file) => workspace.isFile(file)).reverse(), module])
  }

  listHookFiles(module: string): string[] {
    return [...this.plugins.files, ...this.listVisibleFiles(module).filter((file) => file !== module)]
  }

  /** Lists the marks that a test has from its function and its module. A module that is not collected is as good as skipped. */
  listOwnMarks({ module, listMarks }: ScenarioBinding): string[] {
    const isSkipped =
      this.skippedModules.has(module) || this.listVisibleFiles(module).some((file) => this.ignores(file, module))
    return [...nameMarks(this.variableOf(module, 'pytestmark')), ...(listMarks?.() ?? []), ...(isSkipped ? [SKIP] : [])]
  }

  private variableOf(file: string, name: string): Value {
    return force(this.glue.evaluator.modules.moduleOf(file)?.scope.variables.get(name)?.slot)
  }

  private ignores(conftest: string, module: string): boolean {
    const { items, doubtful } = itemsOf(this.variableOf(conftest, 'collect_ignore'))
    const paths = items.filter((item) => typeof item === 'string').map((item) => posix.join(conftest, '..', item, '.'))
    return !doubtful && paths.some((path) => path === module || isUnder(path, module))
  }

  /** The tests of a module that pytest does not collect run in those that import it with a star, and see their steps. */
  private moveToImporters(): ScenarioBinding[] {
    const { modules } = this.glue.evaluator
    const isTest = (file: string): boolean => isCollected(file, this.settingsFor(file))
    const tests = this.input.testFiles.filter(isTest)

    return [...groupBy(this.written, ({ module }) => module)].flatMap(([own, bindings]) => {
      const importers = isTest(own) ? [] : tests.filter((file) => modules.closureOf([file], true).has(own))
      if (importers.length === 0) return bindings
      return importers.flatMap((module) => bindings.map((binding) => ({ ...binding, module })))
    })
  }

  isImportedByTest(module: string): boolean {
    const tests = this.input.testFiles.filter((file) => isCollected(file, this.settingsFor(file)))
    const name = posix.basename(module, '.py')
    return (
      this.glue.evaluator.modules.closureOf(tests).has(module) ||
      this.extensions.mentions(new RegExp(`\\b${escapeRegex(name)}\\s+import\\s.*(\\*|\\btest|\\()`))
    )
  }

  listProblems(): Problem[] {
    const ofSettings = [...this.settingsByFolder.values()].flatMap(({ problems }) => problems)
    return [...this.glue.problems(), ...this.links.problems, ...ofSettings]
  }

  settingsFor(file: string): PytestSettings {
    const folder = posix.dirname(file)
    return getOrAdd(this.settingsByFolder, folder, () => readPytestSettings(this.input.workspace, folder))
  }

  private followCall(call: Call): Handled {
    const { isCertain, modules } = this.glue.evaluator
    if (isCertain && isSkipCall(call)) this.skippedModules.add(modules.loading.at(-1))

    const step = parseDecoratorName(call.name)
    if (!step) return /^scenarios?$/.test(call.name) && isOfPackage(call, modules) ? this.bind(call) : undefined

    const isOwn = isOfPackage(call, modules)
    const stranger = isOwn ? undefined : describeStranger(call)
    if (!isOwn && !stranger) return undefined

    const pattern = readPattern(argument(call, 0, 'name', this.glue.evaluator), this.glue, this.version)

    const details = { ...step, pattern }
    if (stranger) {
      this.glue.neverRegisters(call, call.args[0], stranger, details)
      return undefined
    }

    // Before version 4, a plain call could make a step of a fixture.
    const namesFixture = namedArgument(call, 'fixture', this.glue.evaluator) !== undefined
    if (!namesFixture && noteUnapplied(call, call.args[0], details, this.glue)) return { value: undefined }
    return makeStepDecorator(this.glue.define(call, call.args[0], details), this.functions)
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
      this.written.push(binding)
    }

    const decorator = native(([decorated]) => {
      // The decorator returns a new function, which has none of the marks that stand below it.
      const below = decoratorsOf(decorated).length
      const listMarks = (): string[] => decoratorsOf(decorated).slice(below).flatMap(nameMarks)
      for (const binding of made) Object.assign(binding, { ...describeFunction(decorated), listMarks })
      return decorated
    })
    return { value: decorator }
  }
}
