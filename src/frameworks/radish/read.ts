import { argument, keywordsOf } from '../../evaluate/arguments.js'
import type { Handled } from '../../evaluate/host.js'
import {
  type Call,
  type ClassValue,
  concat,
  force,
  is,
  itemsOf,
  native,
  textOf,
  unknownNamed,
  type Value,
} from '../../evaluate/values.js'
import { PYTHON_REGEXES } from '../../languages/python/regex-dialect.js'
import { decoratorsOf } from '../../languages/python/runtime.js'
import type { Pattern } from '../../model/definition.js'
import { keywordOf } from '../../model/feature.js'
import type { BindingRules, DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'
import { defineConverters } from '../shared/python/converters.js'
import { makePythonRules, makeStepDecorator, parseDecoratorName } from '../shared/python/glue.js'
import { findLoadFailures } from '../shared/python/load-failures.js'
import { StepFunctions } from '../shared/python/step-functions.js'
import { noteUnapplied } from '../shared/python/unapplied.js'
import { prepareCallCheck } from './calls.js'

const MARKER = /\b(given|when|then|step|custom_type|behave_like)\s*\(|@(\w+\.)?steps\b|register_custom_type/

const IMPORTED_NAMES = ['given', 'when', 'then', 'step', 'custom_type']

/** See https://github.com/radish-bdd/radish/blob/4b7c27c/radish/customtyperegistry.py */
const BUILT_IN_TYPES = {
  MathExpression: '[0-9 +\\-*/%.e]+',
  QuotedString: '"(?:[^"\\\\]|\\\\.)*"',
  Boolean: '[01yYnN]|[yY]es|YES|[nN]o|NO|[tT]rue|TRUE|[fF]alse|FALSE|[oO]n|ON|[oO]ff|OFF',
}

/**
 * radish searches a sentence for a pattern. A string is a format of the `parse` package, which ignores case.
 * `given`, `when` and `then` put their keyword before the pattern, and drop the flags of a regex.
 * See https://github.com/radish-bdd/radish/blob/4b7c27c/radish/matcher.py and stepregistry.py beside it.
 */
function toPattern(value: Value, prefix = ''): Pattern {
  if (!is(value, 'regex')) return { syntax: 'parse', source: concat([prefix, value]), flags: 'i', unanchored: true }

  const pattern = patternOf(value, 'regex', PYTHON_REGEXES)
  return prefix ? { ...pattern, source: concat([prefix, value.source]), flags: '' } : pattern
}

function followCall(call: Call, reader: GlueReader, functions: StepFunctions): Handled {
  const { evaluator } = reader
  const step = parseDecoratorName(call.name)
  // A name that a star import brings in is not known to be of any module.
  const isRadish = call.callee.module?.startsWith('radish') ?? call.callee.path.length === 1

  if (call.name === 'behave_like') reader.callsStep(call, textOf(call.args[0]))
  else if (!isRadish) return undefined
  else if (step) {
    const value = argument(call, 0, 'pattern', evaluator)
    const pattern = toPattern(value, step.kind && `${keywordOf(step.kind)} `)
    if (!noteUnapplied(call, value, { pattern }, reader))
      return makeStepDecorator(reader.define(call, value, { pattern }), functions)
  } else if (call.name === 'custom_type') return defineType(call, reader)
  else if (call.name === 'register_custom_type') defineConverters(call, keywordsOf(call.args), reader)
  else return undefined
  return { value: undefined }
}

function defineType(call: Call, reader: GlueReader): Handled {
  const { evaluator } = reader
  const regex = argument(call, 1, 'pattern', evaluator)
  evaluator.conditionally(() =>
    reader.defineParameterType(call, argument(call, 0, 'name', evaluator), regex, { useForSnippets: false }),
  )

  const decorator = native(([converter]) => {
    if (is(converter, 'closure')) converter.fields.set('pattern', regex)
    return converter
  })
  return { value: decorator }
}

/** In a class with `@steps`, the first line of each method's doc string is its pattern. */
function defineMethods(owner: ClassValue, reader: GlueReader, functions: StepFunctions): void {
  const { file } = owner.scope
  const ignored = itemsOf(force(owner.fields.get('ignore'))).items

  for (const [name, slot] of owner.fields) {
    const method = force(slot)
    if (!is(method, 'closure') || name === '__init__' || ignored.includes(name)) continue

    const [first] = method.syntax.lower().body
    const docString = first?.kind === 'expression' && first.value.kind === 'literal' ? first.value.value : undefined
    if (typeof docString !== 'string') continue

    const [source = ''] = docString.trim().split('\n')
    const call = { file, syntax: method.syntax, callee: unknownNamed('step'), name: 'step', args: [method] }
    const definition = reader.define(call, source, { pattern: toPattern(source) })
    if (definition) functions.note(definition, method, { isBound: true })
  }
}

function defineClasses(file: string, reader: GlueReader, functions: StepFunctions): void {
  const isMarked = (owner: ClassValue): boolean =>
    decoratorsOf(owner).some((decorator) => is(decorator, 'unknown') && decorator.path.at(-1) === 'steps')
  for (const owner of reader.evaluator.modules.classesIn(file).filter(isMarked)) defineMethods(owner, reader, functions)
}

export function read(input: ReadInput): DefinitionsResult {
  const functions = new StepFunctions()
  const glueRules = makePythonRules(input, {
    packageName: 'radish',
    distribution: 'radish-bdd',
    stepPlugins: /^radish_/,
    marker: MARKER,
    onCall: (call, reader) => followCall(call, reader, functions),
    afterLoad: (file, reader) => defineClasses(file, reader, functions),
  })
  const result = new GlueReader(input, glueRules).readPooled()

  const builtIn = Object.entries(BUILT_IN_TYPES).map(([name, source]) => ({
    name,
    regexps: [patternOf(source, 'regex', PYTHON_REGEXES)],
    useForSnippets: false,
  }))
  for (const { glue } of result.scopes) glue.parameterTypes.unshift(...builtIn)

  const rules: Partial<BindingRules> = {
    prepareCallCheck: (target) => prepareCallCheck(target, functions.of(target.definition)),
  }
  const failures = findLoadFailures(input.sources, input.testFiles, { module: 'radish', names: IMPORTED_NAMES })
  return { problems: [...result.problems, ...failures], scopes: result.scopes.map((scope) => ({ ...scope, rules })) }
}
