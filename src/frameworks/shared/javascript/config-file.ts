import { toData } from '../../../evaluate/data.js'
import { Evaluator } from '../../../evaluate/evaluator.js'
import type { Handled } from '../../../evaluate/host.js'
import { type Call, is, unknown, type Value } from '../../../evaluate/values.js'
import { isScript } from '../../../languages/javascript/index.js'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import type { Unparsable } from '../../../model/problem.js'
import { parseError } from '../../../model/problem.js'
import { rangeAt } from '../../../model/range.js'
import { problemOf } from '../../../syntax/sources.js'
import { yaml } from '../../../util/libraries.js'
import type { Project } from '../../framework.js'

type OnCall = (call: Call, evaluator: Evaluator) => Handled

/**
 * What is literal in a runner's config file, without running it; undefined where it cannot be read.
 * A function that it exports as its default is evaluated too.
 */
export function readConfigFile({ workspace, sources }: Project, file: string, onCall?: OnCall): unknown {
  if (!isScript(file)) {
    try {
      return workspace.json(file) ?? yaml().parse(workspace.textOf(file), { merge: true, logLevel: 'error' })
    } catch {
      return undefined
    }
  }
  const evaluator: Evaluator = new Evaluator(sources, javascriptRuntime, {
    isRunner: () => false,
    onCall: (call) =>
      onCall?.(call, evaluator) ?? (/^define\w*Config$/.test(call.name) ? { value: call.args[0] } : undefined),
  })
  const { modules } = evaluator
  let data: unknown
  evaluator.attempt(() => {
    const exports = modules.load(file)
    const exported: Value = is(exports, 'struct') ? evaluator.member(exports, 'default') : exports
    const value = is(exported, 'closure')
      ? evaluator.call(exported, [unknown()], { file: exported.scope.file, syntax: exported.syntax })
      : exports
    data = modules.loadFailures.get(file)?.problem?.kind === 'unparsable' ? undefined : toData(value, evaluator)
  })
  return data
}

/** Set where the runner could not parse its config either. */
export function configProblem({ workspace, sources }: Project, file: string): Unparsable | undefined {
  if (isScript(file)) return problemOf(file, sources.get(file, javascriptRuntime.languages))
  const [error] = workspace.json(file) ? [] : yaml().parseDocument(workspace.textOf(file)).errors
  return (
    error &&
    parseError(
      rangeAt({ file, line: error.linePos?.[0].line ?? 1, column: 1 }),
      `This config cannot be parsed: ${error.message.replace(/ at line .*/s, '')}.`,
    )
  )
}
