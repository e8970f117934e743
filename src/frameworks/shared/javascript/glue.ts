import { posix } from 'node:path'
import type { Handled } from '../../../evaluate/host.js'
import { absolutePath, workspacePath } from '../../../evaluate/paths.js'
import type { Closure } from '../../../evaluate/values.js'
import { type Call, is, type Site, truthOf, unknown, type Value } from '../../../evaluate/values.js'
import { splitSpecifier } from '../../../languages/javascript/packages.js'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import type { ParameterTypeDefinition } from '../../../model/definition.js'
import type { GlueReader, GlueRules } from '../glue-reader.js'
import { isLocal, mayBeOwnCode, mayHoldSteps } from './absent-modules.js'
import { hasLookalikes, isStepRunner, requiresFolders } from './known-packages.js'

export const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'defineStep']

export const INSTALL_CURE = 'Install the dependencies before the check.'

export interface ScriptGlue {
  packages: string[]
  /** The names that define a step. */
  stepFunctions?: string[]
  /** Other names that matter to the framework. */
  otherNames?: string[]
  /** The step functions of another runner's package register nothing with this one. */
  ignoresOtherRunners?: boolean
  /** It sees each call first. */
  onCall?(call: Call, reader: GlueReader): Handled
}

/** The parameters of the library's `new ParameterType(...)`, in their order. */
const TYPE_PARAMETERS = ['name', 'regexp', 'type', 'transformer', 'useForSnippets', 'preferForRegexpMatch']

/** The runner's hooks and settings. Their functions run later, and define nothing. */
const HOOK_OR_SETTING = /^(Before|After|set[A-Z])/

const KEYWORD = /^(given|when|then)$/i

export function defineParameterType(call: Call, reader: GlueReader): ParameterTypeDefinition | undefined {
  const [given] = call.args
  const construction = is(given, 'unknown') && given.from?.name === 'ParameterType' ? given.from : undefined
  const readField = (key: string): Value =>
    construction ? construction.args[TYPE_PARAMETERS.indexOf(key)] : reader.evaluator.member(given, key)

  return reader.defineParameterType(call, readField('name'), readField('regexp'), {
    useForSnippets: truthOf(readField('useForSnippets') ?? true) !== false,
    preferred: truthOf(readField('preferForRegexpMatch')),
  })
}

/** Words the cause for a call that is handed the means to define steps. */
export function describeUnreadCall({ name }: Call): string {
  return `${name || 'a function'}() may define steps, and its source cannot be read`
}

/** Calls a function that a file exports, as a runner does that has loaded the file. */
export function callAsPartOf(file: string, exported: Closure, { evaluator }: GlueReader, self: Value): void {
  evaluator.modules.loading.push(file)
  try {
    evaluator.call(exported, [], { file: exported.scope.file, syntax: exported.syntax }, self)
  } finally {
    evaluator.modules.loading.pop()
  }
}

function noteUnresolved(
  specifier: string | undefined,
  site: Site,
  forEffect: boolean,
  reader: GlueReader,
  runners: string[],
): void {
  if (specifier === undefined) {
    const cure = 'Add the files that it loads to tests.pattern.'
    if (forEffect) reader.unreadSource(site, 'a module is loaded by a computed path', cure)
    return
  }

  reader.absentPackages.add(splitSpecifier(specifier).name)
  const { workspace } = reader.evaluator.modules.sources
  if (!mayHoldSteps(workspace, { specifier, from: site.file.path, forEffect }, runners)) return

  if (isLocal(specifier)) {
    const cure = 'Generate that file before the check, or correct the path.'
    reader.unreadSource(site, `the import "${specifier}" leads to no file`, cure)
  } else {
    reader.unreadSource(site, `it may come from "${specifier}", which is not installed`, INSTALL_CURE)
  }
}

function requireFolder(call: Call, { evaluator }: GlueReader): void {
  const [first] = call.args
  const path = is(first, 'struct')
    ? evaluator.member(first, 'dirname')
    : call.args.find((arg) => typeof arg === 'string')
  if (typeof path !== 'string') {
    evaluator.modules.import(undefined, call, true)
    return
  }

  const { workspace } = evaluator.modules.sources
  const folder = workspacePath(workspace, path, posix.dirname(call.file.path))
  for (const file of workspace.find([folder], '*.{js,cjs,ts}')) {
    evaluator.modules.import(absolutePath(workspace, file), call, true)
  }
}

/** `cucumber[keyword](...)` has lost its name, but nothing else takes a pattern and a function. */
function definesByComputedName({ name, syntax, args }: Call): boolean {
  const startsWithPattern = typeof args[0] === 'string' || is(args[0], 'regex')
  return name === '' && syntax.callee?.kind === 'member' && startsWithPattern && is(args.at(-1), 'closure')
}

/** Says whether a call into a package that is not installed is named like one that loads steps. */
function mayLoadSteps({ name, callee, args, file }: Call, reader: GlueReader): boolean {
  if (!reader.absentPackages.has(callee.module)) return false
  if (/(register|define|load|add|use|setup|init)\w*steps?/i.test(name)) return true

  const isSetUp = args.length === 0 && /^(install|register|setup|init|load)?$/.test(callee.path.join())
  return isSetUp && mayBeOwnCode(reader.evaluator.modules.sources.workspace, callee.module ?? '', file.path)
}

/** Reads the calls that the Cucumber-like JavaScript runners have in common. */
export function scriptGlue({
  packages,
  stepFunctions = STEP_FUNCTIONS,
  otherNames = [],
  ignoresOtherRunners,
  onCall,
}: ScriptGlue): GlueRules {
  function isRunner(name: string | undefined): boolean {
    return name !== undefined && packages.includes(name)
  }

  function isOtherRunner(name: string | undefined): boolean {
    return ignoresOtherRunners === true && !isRunner(name) && isStepRunner(name ?? '')
  }

  /** Says whether a value is a step function, or the whole runner. */
  function canDefine(value: Value): boolean {
    if (!is(value, 'unknown') || !isRunner(value.module)) return false

    const name = value.path.at(-1)
    return name === undefined || stepFunctions.includes(name)
  }

  function handsOverStepFunction({ callee, args }: Call): boolean {
    const handed = args.flatMap((arg) => (is(arg, 'struct') ? [...arg.fields.values()] : [arg]))
    return callee.path[0] !== 'console' && handed.some((slot) => !is(slot, 'deferred') && canDefine(slot))
  }

  function definesStep(call: Call, { evaluator }: GlueReader): boolean {
    const isStepFunction = stepFunctions.includes(call.name) && !hasLookalikes(call.callee.module ?? '')
    const hasHandler = call.args.length > 1 || evaluator.decorating !== undefined
    return (isStepFunction && hasHandler) || definesByComputedName(call)
  }

  function handle(call: Call, reader: GlueReader): Handled {
    const { module } = call.callee
    if (call.name === 'defineParameterType') {
      defineParameterType(call, reader)
      return { value: undefined }
    }
    if (hasLookalikes(module ?? '') && KEYWORD.test(call.name) && typeof call.args[0] === 'string') {
      reader.neverRegisters(call, call.args[0], `that is the ${call.name} of ${module}, which defines no step`)
    }
    if (definesStep(call, reader)) {
      if (isOtherRunner(module))
        reader.neverRegisters(call, call.args[0], `that is the ${call.name} of ${module}, another runner`)
      else reader.define(call, call.args[0])
      return { value: unknown() }
    }
    if (isRunner(module) || isOtherRunner(module))
      return HOOK_OR_SETTING.test(call.name) ? { value: undefined } : undefined
    if (requiresFolders(module ?? '')) {
      requireFolder(call, reader)
      return { value: unknown() }
    }

    if (mayLoadSteps(call, reader) || handsOverStepFunction(call)) {
      reader.unreadSource(call, describeUnreadCall(call), INSTALL_CURE)
    }
    return undefined
  }

  return {
    runtime: javascriptRuntime,
    isRunner: (name) => isRunner(name) || isOtherRunner(name),
    marker: new RegExp(`\\b(${[...stepFunctions, ...otherNames, 'defineParameterType'].join('|')})\\)?\\s*[(<]`),
    onCall: (call, reader) => onCall?.(call, reader) ?? handle(call, reader),
    onUnresolved: (specifier, site, forEffect, reader) => noteUnresolved(specifier, site, forEffect, reader, packages),
  }
}
