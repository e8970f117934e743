import { toData } from '../../../evaluate/data.js'
import { Evaluator } from '../../../evaluate/evaluator.js'
import type { Handled } from '../../../evaluate/host.js'
import { type Call, force, is, list, possibleValues, struct, unknown, type Value } from '../../../evaluate/values.js'
import { isScript } from '../../../languages/javascript/index.js'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import { parseError, type Unparsable } from '../../../model/problem.js'
import { rangeAt } from '../../../model/range.js'
import { problemOf } from '../../../syntax/sources.js'
import { yaml } from '../../../util/libraries.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { Project } from '../../framework.js'

type OnCall = (call: Call, evaluator: Evaluator) => Handled

interface ConfigReading {
  /** These packages are not read even where they are installed, so that calls of them come to `onCall`. */
  runners?: readonly string[]
  /** Does what the runner does with the config once it has it, such as calling a hook that changes it. */
  finish?(config: Value, evaluator: Evaluator): Value
}

/** Such a function only gives a config its type. */
const DEFINES_CONFIG = /^define(\w*Config|Project|Workspace)$/
const GLOB_LIBRARY = /^(glob|fast-glob|globby|tinyglobby)$/
const MERGES = /^(deep)?merge(Config)?$/i
const TAG_KEYS = ['tags', 'tagExpression']

/** No setting that is read lies deeper than this, and a value may hold itself. */
const MAX_DEPTH = 4

function readYaml(workspace: Workspace, file: string): unknown {
  // The library is loaded first, so that a damaged installation is not taken for a broken config.
  const { parse } = yaml()
  const text = workspace.textOf(file)

  try {
    return parse(text, { merge: true, logLevel: 'error' })
  } catch {
    // It throws errors of several classes for a bad text, such as a ReferenceError for an unknown alias.
    return undefined
  }
}

/** Later fields replace earlier ones, but records are merged and lists are joined. */
function mergeValues(earlier: Value, later: Value, depth = 0): Value {
  if (is(earlier, 'list') && is(later, 'list')) return list([...earlier.items, ...later.items])
  if (!is(earlier, 'struct')) return later ?? earlier
  if (!is(later, 'struct')) return later === undefined || is(later, 'unknown') ? earlier : later
  if (depth > MAX_DEPTH) return later

  const merged = struct(earlier.fields)
  for (const [key, slot] of later.fields)
    merged.fields.set(key, mergeValues(force(earlier.fields.get(key)), force(slot), depth + 1))
  return merged
}

/** Follows the libraries that configs are commonly built with. */
function callConfigLibrary({ name, callee, args }: Call): Handled {
  const [first, second] = args
  const library = callee.module ?? ''
  if (DEFINES_CONFIG.test(name)) return { value: first }

  // A runner expands a glob by itself, so the glob can stand for its matches.
  if (GLOB_LIBRARY.test(library) && /sync$/i.test(name)) {
    const hasOwnFolder = is(second, 'struct') && second.fields.has('cwd')
    return hasOwnFolder ? undefined : { value: is(first, 'list') ? first : list([first]) }
  }

  const isMerge = library !== '' && (/merge/.test(library) || MERGES.test(name))
  return isMerge ? { value: args.reduce((all, next) => mergeValues(all, next), undefined) } : undefined
}

/** Tags that a condition picks become one expression, since each of them is run somewhere. */
function joinAlternativeTags(value: Value, depth = 0): void {
  if (!is(value, 'struct') || depth > MAX_DEPTH) return

  for (const [key, slot] of value.fields) {
    const field = force(slot)
    const choices = TAG_KEYS.includes(key) ? possibleValues(field) : []
    if (choices.length > 1 && choices.every((tags) => typeof tags === 'string' && tags !== '')) {
      value.fields.set(key, choices.map((tags) => `(${tags})`).join(' or '))
    }
    joinAlternativeTags(field, depth + 1)
  }
}

/** A function that the file exports as its default is called, and gives the config. */
function evaluateConfig(evaluator: Evaluator, file: string): Value {
  const exports = evaluator.modules.load(file)
  const exported = is(exports, 'struct') ? evaluator.member(exports, 'default') : exports
  if (!is(exported, 'closure')) return exports
  return evaluator.call(exported, [unknown()], { file: exported.scope.file, syntax: exported.syntax })
}

/** Gives what is literal in a runner's config file, without running it. It is undefined where that cannot be read. */
export function readConfigFile(
  { workspace, sources }: Pick<Project, 'workspace' | 'sources'>,
  file: string,
  onCall?: OnCall,
  { runners = [], finish }: ConfigReading = {},
): unknown {
  if (!isScript(file)) return workspace.json(file) ?? readYaml(workspace, file)

  const evaluator: Evaluator = new Evaluator(sources, javascriptRuntime, {
    isRunner: (name) => runners.includes(name),
    onCall: (call) => onCall?.(call, evaluator) ?? callConfigLibrary(call),
  })

  let data: unknown
  evaluator.attempt(() => {
    const config = evaluateConfig(evaluator, file)
    const isBroken = evaluator.modules.loadFailures.get(file)?.problem?.kind === 'unparsable'
    if (isBroken) return

    const finished = finish?.(config, evaluator) ?? config
    joinAlternativeTags(finished)
    data = toData(finished, evaluator)
  })
  return data
}

/** Gives a problem where the runner could not parse its config either. */
export function configProblem({ workspace, sources }: Project, file: string): Unparsable | undefined {
  if (isScript(file)) return problemOf(file, sources.get(file, javascriptRuntime.languages))
  if (workspace.json(file)) return undefined

  const [error] = yaml().parseDocument(workspace.textOf(file)).errors
  if (!error) return undefined

  const range = rangeAt({ file, line: error.linePos?.[0].line ?? 1, column: 1 })
  return parseError(range, `This config cannot be parsed: ${error.message.replace(/ at line .*/s, '')}.`)
}
