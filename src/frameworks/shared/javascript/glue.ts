import { posix } from 'node:path'
import type { Handled } from '../../../evaluate/host.js'
import { absolutePath, workspacePath } from '../../../evaluate/paths.js'
import { type Call, is, type Site, truthOf, unknown, type Value } from '../../../evaluate/values.js'
import { splitSpecifier } from '../../../languages/javascript/packages.js'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import { STEP_PACKAGE_NAME } from '../../../languages/shared/step-packages.js'
import type { ParameterTypeDefinition } from '../../../model/definition.js'
import type { GlueReader, GlueRules } from '../glue-reader.js'

/** Packages that are imported for their effect and hold no steps. */
const NO_STEPS =
  /^(@?(babel|swc|esbuild|testing-library|cypress|percy|faker-js|opentelemetry|sentry|serenity-js|4tw)\b|(dotenv|reflect-metadata|ts-node|tsx|tsconfig-paths|core-js|regenerator-runtime|source-map-support|module-alias|zone\.js|jest|jsdom|global-jsdom|chai|sinon|should|expect|colors|cross-fetch|isomorphic-fetch|whatwg-fetch|chromedriver|geckodriver|cypress|mochawesome|allure|dd-trace|esm)\b)|polyfill|\.(s?css|less)$/

/** Test libraries whose own `when` and `given` are not steps. */
const LOOKALIKES = /mock|testdouble|sinon|jest-when|given2|^(jasmine|mocha)-/

export const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'defineStep']

export interface ScriptGlue {
  packages: string[]
  /** The names that define a step. */
  stepFunctions?: string[]
  /** Other names that matter to the framework. */
  otherNames?: string[]
  /** Sees each call first. */
  onCall?(call: Call, reader: GlueReader): Handled
}

/** The parameters of the library's `new ParameterType(...)`, in their order. */
const TYPE_PARAMETERS = ['name', 'regexp', 'type', 'transformer', 'useForSnippets', 'preferForRegexpMatch']

export function defineParameterType(call: Call, reader: GlueReader): ParameterTypeDefinition | undefined {
  const [given] = call.args
  const construction = is(given, 'unknown') && given.from?.name === 'ParameterType' ? given.from : undefined
  const field = (key: string): Value =>
    construction ? construction.args[TYPE_PARAMETERS.indexOf(key)] : reader.evaluator.member(given, key)

  return reader.defineParameterType(call, field('name'), field('regexp'), {
    useForSnippets: truthOf(field('useForSnippets') ?? true) !== false,
    preferred: truthOf(field('preferForRegexpMatch')),
  })
}

function onUnresolved(specifier: string | undefined, site: Site, forEffect: boolean, reader: GlueReader): void {
  if (specifier === undefined) {
    if (forEffect)
      reader.unreadSource(
        site,
        'a module is loaded by a computed path',
        'Add the files that it loads to tests.pattern.',
      )
    return
  }
  reader.absentPackages.add(splitSpecifier(specifier).name)
  const isLocal = /^[./]/.test(specifier)
  const isTool = !isLocal && /^@(cucumber|serenity-js)\/|^allure|report|format|preprocessor/.test(specifier)
  const namedForSteps = /steps?\b/i.test(specifier) || (!isLocal && !isTool && STEP_PACKAGE_NAME.test(specifier))
  if (!namedForSteps && (!forEffect || isTool || NO_STEPS.test(specifier))) return
  if (isLocal)
    reader.unreadSource(
      site,
      `the import "${specifier}" leads to no file`,
      'Generate that file before the check, or correct the path.',
    )
  else
    reader.unreadSource(
      site,
      `it may come from "${specifier}", which is not installed`,
      'Install the dependencies before the check.',
    )
}

function requireAll(call: Call, reader: GlueReader): Handled {
  const { evaluator } = reader
  const { workspace } = evaluator.modules.sources
  const path = is(call.args[0], 'struct')
    ? evaluator.member(call.args[0], 'dirname')
    : call.args.find((arg) => typeof arg === 'string')
  const folder = typeof path === 'string' ? workspacePath(workspace, path, posix.dirname(call.file.path)) : undefined
  const files =
    folder === undefined
      ? [undefined]
      : workspace.find([folder], '*.{js,cjs,ts}').map((file) => absolutePath(workspace, file))
  for (const file of files) evaluator.modules.import(file, call, true)
  return { value: unknown() }
}

/** The calls that the Cucumber-like JavaScript runners have in common. */
export function scriptGlue({
  packages,
  stepFunctions = STEP_FUNCTIONS,
  otherNames = [],
  onCall,
}: ScriptGlue): GlueRules {
  const isRunner = (name: string | undefined): boolean => name !== undefined && packages.includes(name)
  const registers = (value: Value): boolean =>
    is(value, 'unknown') &&
    isRunner(value.module) &&
    (value.path.length === 0 || stepFunctions.includes(value.path.at(-1) as string))
  const holdsStepFunction = (value: Value): boolean =>
    registers(value) ||
    (is(value, 'struct') && [...value.fields.values()].some((slot) => !is(slot, 'deferred') && registers(slot)))

  function handle(call: Call, reader: GlueReader): Handled {
    const { module } = call.callee
    if (call.name === 'defineParameterType') return { value: void defineParameterType(call, reader) }
    const isStepName = stepFunctions.includes(call.name) && !LOOKALIKES.test(module ?? '')
    // `cucumber[keyword](...)` has lost its name, but nothing else takes a pattern and a function.
    const isComputedName =
      call.name === '' &&
      call.syntax.callee?.kind === 'member' &&
      is(call.args.at(-1), 'closure') &&
      (typeof call.args[0] === 'string' || is(call.args[0], 'regex'))
    if ((isStepName && (call.args.length > 1 || reader.evaluator.decorating)) || isComputedName) {
      reader.define(call, call.args[0])
      return { value: unknown() }
    }
    if (isRunner(module)) return /^(Before|After|set[A-Z])/.test(call.name) ? { value: undefined } : undefined
    if (/^require-(all|dir|directory)$/.test(module ?? '')) return requireAll(call, reader)
    const isSetUp =
      call.args.length === 0 &&
      /^(install|register|setup|init|load)?$/.test(call.callee.path.join()) &&
      !NO_STEPS.test(module ?? '')
    const isStepLoader =
      reader.absentPackages.has(module) &&
      (isSetUp || /(register|define|load|add|use|setup|init)\w*steps?/i.test(call.name))
    if (isStepLoader || (call.callee.path[0] !== 'console' && call.args.some(holdsStepFunction))) {
      reader.unreadSource(
        call,
        `${call.name || 'a function'}() may define steps, and its source cannot be read`,
        'Install the dependencies before the check.',
      )
    }
    return undefined
  }

  return {
    runtime: javascriptRuntime,
    isRunner,
    marker: new RegExp(`\\b(${[...stepFunctions, ...otherNames, 'defineParameterType'].join('|')})\\)?\\s*[(<]`),
    onCall: (call, reader) => onCall?.(call, reader) ?? handle(call, reader),
    onUnresolved,
  }
}
