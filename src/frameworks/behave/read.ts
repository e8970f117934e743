import { posix } from 'node:path'
import { argument, keywordsOf } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, concat, textOf, type Unknown } from '../../evaluate/values.js'
import { PYTHON_REGEXES } from '../../languages/python/regex-dialect.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import { ANY_TEXT, type MaybeText, showText } from '../../model/text.js'
import type { BindingRules, DefinitionsResult, Project, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { defineConverters } from '../shared/python/converters.js'
import { makePythonRules, makeStepDecorator, parseDecoratorName } from '../shared/python/glue.js'
import { findLoadFailures } from '../shared/python/load-failures.js'
import { StepFunctions } from '../shared/python/step-functions.js'
import { noteUnapplied } from '../shared/python/unapplied.js'
import { findVersion } from '../shared/python/versions.js'
import { prepareCallCheck } from './calls.js'
import { findMalformedHooks } from './hook-forms.js'
import { readAsEarlier, shadows } from './matching.js'
import { Refusals } from './refusals.js'
import { readVersionTraits, type VersionTraits } from './version.js'

const MARKER =
  /@(\w+\.)?(given|when|then|step)\s*\(|\b(given|when|then|step)\(|execute_steps|register_type|parameter_type/i

/** See https://github.com/behave/behave/blob/43d0a93/behave/parameter_type.py#L57-L152 */
const CONVERTERS = new Map([
  ['parse_number', '\\d+'],
  ['parse_any_text', '.*'],
  ['parse_unquoted_text', '[^"]*'],
  ['parse_path', '[^"]*'],
  ['parse_path_as_text', '[^"]*'],
  ['parse_environment_var', '\\$\\w+'],
])

function findOwnConverter({ module, path }: Unknown): string | undefined {
  return module?.startsWith('behave') ? CONVERTERS.get(path.at(-1) ?? '') : undefined
}

function isEnvironment(file: string): boolean {
  return /^(\w+_)?environment\.py$/.test(posix.basename(file)) && !posix.dirname(file).endsWith('steps')
}

function isStepFileOf(environment: string, file: string): boolean {
  return posix.dirname(file) === environment.replace(/environment\.py$/, 'steps')
}

/**
 * Keeps track of the matcher, which gives a pattern its syntax. A switch holds to the end of its file, except that
 * environment.py sets the default.
 * See https://github.com/behave/behave/blob/43d0a93/behave/runner_util.py#L579-L593
 */
class Matcher {
  private fallback = 'parse'
  private current = this.fallback
  /** Some switch may not happen, or its matcher is not known. */
  private isInDoubt = false

  constructor(private readonly isCaseSensitive: boolean) {}

  /** Follows a call that switches the matcher, and tells whether it was one. */
  follow({ name, args: [chosen] }: Call, evaluator: Evaluator): boolean {
    if (name === 'use_step_matcher_for_cucumber_expressions') {
      this.current = 'cucumber_expressions'
      return true
    }
    if (!/^(use_(default_)?)?step_matcher$/.test(name) || evaluator.exploring) return false

    this.isInDoubt ||= !evaluator.isCertain || chosen === undefined
    this.current = showText(textOf(chosen ?? this.fallback))
    if (name === 'use_default_step_matcher') this.fallback = this.current
    return true
  }

  isSurely(...names: string[]): boolean {
    return !this.isInDoubt && names.includes(this.current)
  }

  leave(file: string): void {
    if (isEnvironment(file)) this.fallback = this.current
    this.current = this.fallback
  }

  toPattern(source: MaybeText): Pattern {
    const regex = { syntax: 'regex', dialect: PYTHON_REGEXES, anchor: 'start' } as const
    switch (this.current) {
      case 'cucumber_expressions':
        return { syntax: 'expression', source, dialect: PYTHON_REGEXES }
      case 'parse':
      case 'cfparse':
        return { syntax: 'parse', source, flags: this.isCaseSensitive ? '' : 'i' }
      case 're':
        // It adds its anchors without a group, so a `|` at the top level escapes them.
        // See https://github.com/behave/behave/blob/43d0a93/behave/matchers.py#L554
        return { ...regex, source: concat([source, '$']) }
      case 're0':
        return { ...regex, source }
      default:
        return { ...regex, source: ANY_TEXT }
    }
  }
}

/** What is kept while the steps are loaded. */
interface Registry {
  matcher: Matcher
  functions: StepFunctions
  refusals: Refusals
}

function createRegistry(isCaseSensitive: boolean): Registry {
  return { matcher: new Matcher(isCaseSensitive), functions: new StepFunctions(), refusals: new Refusals() }
}

function defineStep(call: Call, kind: StepDefinition['kind'], reader: GlueReader, registry: Registry): Handled {
  const { matcher, functions, refusals } = registry
  const text = argument(call, 0, 'step_text', reader.evaluator)
  const details = { kind, pattern: matcher.toPattern(textOf(text)) }
  if (noteUnapplied(call, text, details, reader)) return { value: undefined }

  const definition = reader.define(call, text, details)
  if (definition?.certainty === 'certain' && !definition.external) {
    if (matcher.isSurely('re')) refusals.checkAnchors(definition, call, text)
    if (matcher.isSurely('parse', 'cfparse')) refusals.noteUse(definition, reader.evaluator)
  }
  return makeStepDecorator(definition, functions)
}

function followCall(call: Call, reader: GlueReader, registry: Registry): Handled {
  const { evaluator } = reader
  const step = parseDecoratorName(call.name)

  // A step file may use the decorators without importing them.
  const isBehave = call.callee.module?.startsWith('behave') ?? call.callee.path.length === 1
  if (step && isBehave && call.args.length > 0) return defineStep(call, step.kind, reader, registry)

  if (call.name === 'register_type') {
    defineConverters(call, keywordsOf(call.args), reader, findOwnConverter)
    registry.refusals.noteTypes(call, keywordsOf(call.args), evaluator)
  } else if (call.name === 'execute_steps') reader.callsSteps(call, argument(call, 0, 'steps_text', evaluator))
  else if (!registry.matcher.follow(call, evaluator)) return undefined
  return { value: undefined }
}

function createReader(input: ConstructorParameters<typeof GlueReader>[0], registry: Registry): GlueReader {
  const glueRules = makePythonRules(input, {
    packageName: 'behave',
    stepPlugins: /^behav(e[_\d]|ing)|_behave$/i,
    marker: MARKER,
    onCall: (call, reader) => followCall(call, reader, registry),
    afterLoad: (file) => registry.matcher.leave(file),
  })
  return new GlueReader(input, glueRules)
}

/** Lists the files that run when behave loads some. */
export function listReachedFiles({ workspace, sources }: Project, testFiles: string[]): Set<string> {
  return createReader({ workspace, sources, testFiles }, createRegistry(false))
    .load(testFiles)
    .evaluator.modules.closureOf(testFiles)
}

export function read(input: ReadInput<VersionTraits>): DefinitionsResult {
  const version = input.options ?? readVersionTraits(input, input.root)
  const testFiles = input.testFiles.toSorted((a, b) => Number(isEnvironment(b)) - Number(isEnvironment(a)))
  const registry = createRegistry(version.age === 'current')
  const { problems, scopes } = createReader({ ...input, testFiles }, registry).readPooled()

  const rules: Partial<BindingRules> = {
    shadows: (earlier, regex, later) => shadows(earlier, regex, later, version.age),
    otherText: (text, step) => readAsEarlier(text, step, version),
    prepareCallCheck: (target) => prepareCallCheck(target, registry.functions.of(target.definition), version.age),
  }

  // Before 1.2.6, anchors were allowed.
  const refused = registry.refusals.list(scopes.some(({ glue }) => glue.unreadSources.length > 0))
  const isTooOld = refused.length > 0 && findVersion(input, input.root, 'behave').isBefore(1, 2, 6)
  const failures = findLoadFailures(input.sources, testFiles, { module: 'behave', names: ['register_type'] })

  // A file of that name in another folder is no file of hooks.
  const environments = testFiles.filter(
    (file) => isEnvironment(file) && testFiles.some((other) => isStepFileOf(file, other)),
  )
  const hooks = environments.flatMap((file) => findMalformedHooks(input.sources, file))
  return {
    problems: [...problems, ...(isTooOld ? [] : refused), ...failures, ...hooks],
    scopes: scopes.map((scope) => ({ ...scope, rules })),
  }
}
