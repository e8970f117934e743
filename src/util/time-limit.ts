import { createContext, Script } from 'node:vm'
import { once } from './collections.js'

export const REGEX_LIMIT_MS = 1000

const sandbox = once(() => ({ script: new Script('work()'), context: createContext({ work: undefined }) }))

/** Gives undefined where the time ran out. Only the timeout of a script can interrupt a regex, and that costs a thread. */
export function withinTime<T>(timeout: number, work: () => T): { value: T } | undefined {
  const { script, context } = sandbox()
  context.work = work
  try {
    return { value: script.runInContext(context, { timeout }) }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined
    throw error
  } finally {
    context.work = undefined
  }
}

/** Only a repeated group, or many repetitions in a row, can backtrack for long. */
export function mayBacktrack(source: string): boolean {
  return /\)[*+{]/.test(source) || source.split(/[*+{]/).length > 4
}
