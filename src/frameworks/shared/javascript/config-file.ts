import { toData } from '../../../evaluate/data.js'
import { Evaluator } from '../../../evaluate/evaluator.js'
import type { Handled } from '../../../evaluate/host.js'
import { type Call, is, unknown, type Value } from '../../../evaluate/values.js'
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
const DEFINES_CONFIG = /^define\w*Config$/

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

/** A function that the file exports as its default is called, and gives the config. */
function evaluateConfig(evaluator: Evaluator, file: string): Value {
  const exports = evaluator.modules.load(file)
  const exported = is(exports, 'struct') ? evaluator.member(exports, 'default') : exports
  if (!is(exported, 'closure')) return exports
  return evaluator.call(exported, [unknown()], { file: exported.scope.file, syntax: exported.syntax })
}

/** Gives what is literal in a runner's config file, without running it. It is undefined where that cannot be read. */
export function readConfigFile(
  { workspace, sources }: Project,
  file: string,
  onCall?: OnCall,
  { runners = [], finish }: ConfigReading = {},
): unknown {
  if (!isScript(file)) return workspace.json(file) ?? readYaml(workspace, file)

  const evaluator: Evaluator = new Evaluator(sources, javascriptRuntime, {
    isRunner: (name) => runners.includes(name),
    onCall: (call) =>
      onCall?.(call, evaluator) ?? (DEFINES_CONFIG.test(call.name) ? { value: call.args[0] } : undefined),
  })

  let data: unknown
  evaluator.attempt(() => {
    const config = evaluateConfig(evaluator, file)
    const isBroken = evaluator.modules.loadFailures.get(file)?.problem?.kind === 'unparsable'
    if (!isBroken) data = toData(finish?.(config, evaluator) ?? config, evaluator)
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
