import { posix } from 'node:path'
import { argument } from '../../../evaluate/arguments.js'
import { handlerOf } from '../../../evaluate/handlers.js'
import type { Handled } from '../../../evaluate/host.js'
import { type Call, force, is, native, type Site, unknown } from '../../../evaluate/values.js'
import { packagesAbove } from '../../../languages/python/imports.js'
import { python } from '../../../languages/python/index.js'
import { PYTHON_REGEXES } from '../../../languages/python/regex-dialect.js'
import { pythonRuntime } from '../../../languages/python/runtime.js'
import type { StepDefinition } from '../../../model/definition.js'
import type { StepKind } from '../../../model/feature.js'
import { CodeSearch } from '../../../syntax/search.js'
import type { GlueReader, GlueRules } from '../glue-reader.js'
import { topPackageOf } from './imports.js'
import { GLUE_FILE, handsOverDecorator, mayHaveSteps, noteAbsentPackage, type StepLibraries } from './libraries.js'

const DYNAMIC_IMPORT = /^(import_module|__import__|load_module|exec_module|run_path|run_module)$/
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
export function makeStepDecorator(definition: StepDefinition | undefined): Handled {
  const decorator = native(([decorated]) => {
    if (definition) definition.handler = handlerOf(decorated)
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

/** Stands in for an import whose name is computed. Any file with steps below the caller's folder may be meant. */
export function importStepsBelow(site: Site, reader: GlueReader): void {
  const { evaluator } = reader
  const { sources } = evaluator.modules
  const search = new CodeSearch(sources, [python])
  const folder = posix.dirname(site.file.path)

  const names = sources.workspace
    .find([folder], '*.py')
    .filter((file) => file !== site.file.path && search.has(file, STEP_DECORATOR))
    .map((file) => posix.relative(`/${folder}`, `/${file}`).replace(/\.py$/, '').replaceAll('/', '.'))
  for (const name of names) evaluator.conditionally(() => evaluator.modules.import(`.${name}`, site, true))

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
  if (typeof name === 'string' && call.name !== 'load_module') {
    const fullName =
      typeof anchor === 'string' &&
      /^\.\w/.test(name) &&
      'file' in modules.resolver.resolve(anchor + name, call.file.path)
        ? anchor + name
        : name
    for (const above of packagesAbove(fullName)) modules.import(above, call, false)
    return { value: force(modules.import(fullName, call, true)) }
  }

  if (!exploring) importStepsBelow(call, reader)
  return { value: unknown() }
}

/** Follows `pytest.importorskip`, which imports a module by its name. */
function importOrSkip(call: Call, reader: GlueReader): Handled {
  return { value: force(reader.evaluator.modules.import(call.args[0], call, false)) }
}

export function makePythonRules(runner: PythonRunner): GlueRules {
  const { packageName, marker, onCall, afterLoad } = runner
  return {
    runtime: pythonRuntime,
    regexes: PYTHON_REGEXES,
    marker,
    afterLoad,
    isRunner: (name) => topPackageOf(name) === packageName,
    onCall(call, reader) {
      if (EXPRESSION_TYPE.test(call.name)) return defineExpressionType(call, reader)
      if (DYNAMIC_IMPORT.test(call.name)) return importDynamically(call, reader)
      if (call.name === 'importorskip') return importOrSkip(call, reader)
      if (handsOverDecorator(call, runner)) noteAbsentPackage(call.callee.module ?? '', call, reader)
      return onCall(call, reader)
    },
    onUnresolved(specifier = '', site, isStar, reader) {
      if (mayHaveSteps(specifier, site, isStar, reader, runner)) noteAbsentPackage(specifier, site, reader)
    },
  }
}
