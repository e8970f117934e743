import { posix } from 'node:path'
import { argument } from '../../../evaluate/arguments.js'
import type { Handled } from '../../../evaluate/host.js'
import {
  type Call,
  force,
  is,
  itemsOf,
  join,
  list,
  native,
  type Site,
  unknown,
  type Value,
} from '../../../evaluate/values.js'
import { PYTHON_REGEXES } from '../../../languages/python/regex-dialect.js'
import { pythonRuntime } from '../../../languages/python/runtime.js'
import type { StepKind } from '../../../model/feature.js'
import { escapeRegex } from '../../../util/text.js'
import type { GlueReader, GlueRules } from '../glue-reader.js'

/** What a decorator factory returns: a decorator that leaves its function alone. */
export const AS_DECORATOR: Handled = { value: native(([decorated]) => decorated) }

export function kindOf(name: string): { kind?: StepKind } | undefined {
  const lower = name.toLowerCase()
  return lower === 'step' ? {} : lower === 'given' || lower === 'when' || lower === 'then' ? { kind: lower } : undefined
}

const BEHAVE_CONVERTERS = new Map([
  ['parse_number', '\\d+'],
  ['parse_any_text', '.*'],
  ['parse_unquoted_text', '[^"]*'],
  ['parse_path', '[^"]*'],
  ['parse_path_as_text', '[^"]*'],
  ['parse_environment_var', '\\$\\w+'],
])

/** The regex of a `parse` converter: its `pattern` attribute, or what a TypeBuilder makes. */
function converterRegex(converter: Value): Value {
  if (is(converter, 'closure')) return converter.fields.has('pattern') ? force(converter.fields.get('pattern')) : '.+?'
  if (!is(converter, 'unknown')) return unknown()
  if (converter.module?.startsWith('behave') && !converter.from)
    return BEHAVE_CONVERTERS.get(converter.path.at(-1) ?? '') ?? unknown()
  const [first] = converter.from?.args ?? []
  const choices = is(first, 'struct') ? [...first.fields.keys()] : itemsOf(first).items
  if (/^make_(enum|choice)/.test(converter.from?.name ?? ''))
    return join(list(choices.map((each) => (typeof each === 'string' ? escapeRegex(each) : each))), '|')
  return converter.module || converter.from ? unknown() : '.+?'
}

export function defineConverters(site: Site, converters: Value, reader: GlueReader): void {
  if (!is(converters, 'struct')) return
  // A later converter of the same name replaces the earlier one, so a repeat is no clash.
  reader.evaluator.conditionally(() => {
    for (const [name, slot] of converters.fields)
      reader.defineParameterType(site, name, converterRegex(force(slot)), { useForSnippets: false })
  })
}

/** The types of the cucumber-expressions package. */
function defineExpressionType(call: Call, reader: GlueReader): Handled {
  const { evaluator } = reader
  const [first] = call.args
  const isMade = is(first, 'unknown') && first.from?.name === 'ParameterType'
  if (!isMade)
    evaluator.conditionally(() =>
      reader.defineParameterType(call, argument(call, 0, 'name', evaluator), argument(call, 1, 'regexp', evaluator)),
    )
  return isMade ? { value: undefined } : undefined
}

const DYNAMIC_IMPORT = /^(import_module|__import__|load_module|exec_module|run_path|run_module)$/
const DEFINES_STEP = /^\s*@(\w+\.)?(given|when|then|step)\s*\(/im
/** Modules that are often imported with a star, and have no steps. */
const NO_STEPS = new Set(
  `hamcrest selenium pytest mock sure expects nose lettuce appium playwright requests numpy pandas sqlalchemy typing os sys
  re math time datetime unittest tkinter collections itertools functools decimal fractions random string json pathlib enum
  ctypes subprocess logging socket struct threading operator dataclasses abc glob shutil http urllib csv io`.split(
    /\s+/,
  ),
)

/** For names of modules that are computed: any file with steps in the folder of the caller may be one. */
export function importStepsBelow(site: Site, reader: GlueReader): void {
  const { evaluator } = reader
  const { modules } = evaluator
  const { workspace } = modules.sources
  const folder = posix.dirname(site.file.path)
  const names = workspace
    .find([folder], '*.py')
    .filter((file) => file !== site.file.path && DEFINES_STEP.test(workspace.textOf(file)))
    .map((file) => posix.relative(`/${folder}`, `/${file}`).replace(/\.py$/, '').replaceAll('/', '.'))
  for (const name of names) evaluator.conditionally(() => modules.import(`.${name}`, site, true))
  // The files of a steps folder are loaded anyway, so they are not what is meant. Nor does application code load steps.
  const isExplained = names.some((name) => name.includes('.') || posix.basename(folder) !== 'steps')
  if (!isExplained && /(^|\/)(steps\/[^/]*|environment|conftest)\.py$/.test(site.file.path))
    reader.unreadSource(
      site,
      'it may come from a module whose name is computed',
      'Import the modules with steps by their names.',
    )
}

function importDynamically(call: Call, reader: GlueReader): Handled {
  const [name] = call.args
  if (typeof name === 'string' && call.name !== 'load_module')
    return { value: force(reader.evaluator.modules.import(name, call, true)) }
  if (!reader.evaluator.exploring) importStepsBelow(call, reader)
  return { value: unknown() }
}

export function pythonGlue(packages: string[], marker: RegExp, onCall: GlueRules['onCall']): GlueRules {
  return {
    runtime: pythonRuntime,
    regexes: PYTHON_REGEXES,
    marker,
    isRunner: (name) => packages.includes(name.split('.')[0] ?? ''),
    onCall(call, reader) {
      if (/^(ParameterType|define_parameter_type(_with)?)$/.test(call.name)) return defineExpressionType(call, reader)
      return DYNAMIC_IMPORT.test(call.name) ? importDynamically(call, reader) : onCall(call, reader)
    },
    onUnresolved(specifier = '', site, isStar, reader) {
      const [top = ''] = specifier.split('.')
      const isLibrary =
        /step|^behave[_\d]|^pytest_bdd_/i.test(specifier) && !/formatter|report|^behave_django$/.test(top)
      if (isLibrary || (isStar && !NO_STEPS.has(top)))
        reader.unreadSource(
          site,
          `it may come from "${top}", which is not installed`,
          'Install it into .venv before the check.',
        )
    },
  }
}
