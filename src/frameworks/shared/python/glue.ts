import { posix } from 'node:path'
import { argument } from '../../../evaluate/arguments.js'
import { handlerOf } from '../../../evaluate/handlers.js'
import type { Handled } from '../../../evaluate/host.js'
import { workspacePath } from '../../../evaluate/paths.js'
import { type Call, force, is, itemsOf, native, type Site, textOf, unknown } from '../../../evaluate/values.js'
import { packagesAbove, STAR_IMPORT } from '../../../languages/python/imports.js'
import { python } from '../../../languages/python/index.js'
import { PYTHON_REGEXES } from '../../../languages/python/regex-dialect.js'
import { pythonRuntime } from '../../../languages/python/runtime.js'
import type { StepDefinition } from '../../../model/definition.js'
import type { StepKind } from '../../../model/feature.js'
import { piecesOf } from '../../../model/text.js'
import { CodeSearch } from '../../../syntax/search.js'
import { pathBetween } from '../detection.js'
import type { GlueReader, GlueRules } from '../glue-reader.js'
import { topPackageOf } from './imports.js'
import { InstalledPackages } from './installed.js'
import { GLUE_FILE, handsOverDecorator, mayHaveSteps, noteAbsentPackage, type StepLibraries } from './libraries.js'
import type { StepFunctions } from './step-functions.js'

const DYNAMIC_IMPORT = /^(import_module|__import__|exec_module|run_path|run_module)$/
const LOADS_BY_PATH = /^(load_module|load_source|load_step_modules|exec_?file|exec)$/
const EXPRESSION_TYPE = /^(ParameterType|define_parameter_type(_with)?)$/
export const STEP_DECORATOR = /@(\w+\.)?(given|when|then|step)\s*\(/i

/** What a runner adds to the reading of Python glue. */
export type PythonRunner = StepLibraries & Pick<GlueRules, 'marker' | 'onCall' | 'afterLoad'>

/** Gives the kind of step that a decorator of this name defines. `@step` has none, and any other name gives nothing. */
export function parseDecoratorName(name: string): { kind?: StepKind } | undefined {
  const lower = name.toLowerCase()
  if (lower === 'step') return {}
  return lower === 'given' || lower === 'when' || lower === 'then' ? { kind: lower } : undefined
}

/** Makes what `given(...)` returns: a decorator that becomes the definition's link to its function. */
export function makeStepDecorator(definition: StepDefinition | undefined, functions: StepFunctions): Handled {
  const decorator = native(([decorated]) => {
    if (!definition) return decorated

    definition.handler = handlerOf(decorated)
    functions.note(definition, decorated)
    return decorated
  })
  return { value: decorator }
}

/** Reads a type of the cucumber-expressions package. */
function defineExpressionType(call: Call, reader: GlueReader): Handled {
  const { evaluator } = reader
  const [first] = call.args

  // The type was defined when it was constructed.
  if (is(first, 'unknown') && first.from?.name === 'ParameterType') return { value: undefined }

  evaluator.conditionally(() =>
    reader.defineParameterType(call, argument(call, 0, 'name', evaluator), argument(call, 1, 'regexp', evaluator)),
  )
  return undefined
}

/** Loads the files with steps in a folder and below it, as if they might be imported. Gives their names from there. */
function importStepsIn(folder: string, site: Site, { evaluator }: GlueReader): string[] {
  const { sources } = evaluator.modules
  const search = new CodeSearch(sources, [python])
  const files = sources.workspace
    .find([folder], '*.py')
    .filter((file) => file !== site.file.path && search.has(file, STEP_DECORATOR))

  const toName = (from: string, file: string): string =>
    pathBetween(from, file).replace(/\.py$/, '').replaceAll('../', '.').replaceAll('/', '.')
  for (const file of files)
    evaluator.conditionally(() =>
      evaluator.modules.import(`.${toName(posix.dirname(site.file.path), file)}`, site, true),
    )
  return files.map((file) => toName(folder, file))
}

/** A star import of a package loads the modules that its `__all__` lists. */
function importListed(call: Call, reader: GlueReader): Handled {
  const { evaluator } = reader
  const [exports] = call.args
  const path = evaluator.member(exports, '__file__')
  const listed =
    typeof path === 'string' && path.endsWith('/__init__.py') ? evaluator.member(exports, '__all__') : undefined
  if (listed === undefined) return { value: undefined }

  const { items, doubtful } = itemsOf(listed)
  for (const name of items) if (typeof name === 'string') evaluator.member(exports, name)
  if (doubtful)
    importStepsIn(posix.dirname(workspacePath(evaluator.modules.sources.workspace, String(path))), call, reader)
  return { value: undefined }
}

/** Stands in for an import whose name is computed. Any file with steps below the caller's folder may be meant. */
export function importStepsBelow(site: Site, reader: GlueReader): void {
  const folder = posix.dirname(site.file.path)
  const names = importStepsIn(folder, site, reader)

  // The files directly in a steps folder are loaded anyway, so they are not what is meant.
  const isExplained = names.some((name) => name.includes('.') || posix.basename(folder) !== 'steps')
  if (isExplained || !GLUE_FILE.test(site.file.path)) return
  reader.unreadSource(
    site,
    'it may come from a module whose name is computed',
    'Import the modules with steps by their names.',
  )
}

function importDynamically(call: Call, reader: GlueReader): Handled {
  const { modules, exploring } = reader.evaluator
  const [name, anchor] = call.args
  if (typeof name === 'string' && !LOADS_BY_PATH.test(call.name)) {
    const fullName =
      typeof anchor === 'string' &&
      /^\.\w/.test(name) &&
      'file' in modules.resolver.resolve(anchor + name, call.file.path)
        ? anchor + name
        : name
    for (const above of packagesAbove(fullName)) modules.import(above, call, false)
    return { value: force(modules.import(fullName, call, true)) }
  }

  if (exploring) return { value: unknown() }

  // The known start of a name may say which package is meant.
  const [start = ''] = piecesOf(textOf(name))
  const home = /\w\.$/.test(start) ? modules.resolver.resolve(start.slice(0, -1), call.file.path) : undefined
  if (home && 'file' in home) importStepsIn(posix.dirname(home.file), call, reader)
  else importStepsBelow(call, reader)
  return { value: unknown() }
}

/** Follows `pytest.importorskip`, which imports a module by its name. */
function importOrSkip(call: Call, reader: GlueReader): Handled {
  return { value: force(reader.evaluator.modules.import(call.args[0], call, false)) }
}

export function makePythonRules(
  input: GlueReader['input'],
  runner: PythonRunner,
): GlueRules & { installed: InstalledPackages } {
  const { packageName, marker, onCall, afterLoad } = runner
  const installed = new InstalledPackages(input, runner)
  return {
    installed,
    runtime: pythonRuntime,
    regexes: PYTHON_REGEXES,
    marker,
    afterLoad,
    isRunner: (name) => topPackageOf(name) === packageName,
    onCall(call, reader) {
      if (EXPRESSION_TYPE.test(call.name)) return defineExpressionType(call, reader)
      if (call.name === STAR_IMPORT) return importListed(call, reader)
      const isMethod = call.name === 'exec' && call.callee.path.length > 1
      if (DYNAMIC_IMPORT.test(call.name) || (LOADS_BY_PATH.test(call.name) && !isMethod))
        return importDynamically(call, reader)
      if (call.name === 'importorskip') return importOrSkip(call, reader)
      if (handsOverDecorator(call, runner)) noteAbsentPackage(call.callee.module ?? '', call, reader)
      return onCall(call, reader)
    },
    findInstalled: (specifier, fromFile) => installed.resolve(specifier, fromFile),
    onUnresolved(specifier = '', site, isStar, reader) {
      const isOtherVersion = installed.inDoubt.has(topPackageOf(specifier)) && (isStar || !runner.needsStarImport)
      if (isOtherVersion || mayHaveSteps(specifier, site, isStar, reader, runner))
        noteAbsentPackage(specifier, site, reader)
    },
  }
}
