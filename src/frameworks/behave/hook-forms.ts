import type { Problem } from '../../model/problem.js'
import type { Sources } from '../../syntax/sources.js'
import { listPlainFunctions } from '../shared/python/plain-functions.js'

/** These hooks run for every scenario. The others may never be called. */
const HOOK = /^(?:before|after)_(all|feature|scenario|step)$/

/** behave passes a hook its arguments by position. See `run_hook` in behave/runner.py of behave 1.2.6 and 1.3.3. */
export function findMalformedHooks(sources: Sources, environment: string): Problem[] {
  return listPlainFunctions(sources, environment).flatMap(({ name, range, parameters }): Problem[] => {
    const subject = HOOK.exec(name)?.[1]
    if (!subject) return []

    const given = subject === 'all' ? ['context'] : ['context', subject]
    const positional = parameters.filter(({ keywordOnly }) => !keywordOnly)
    const takesAll = positional.length >= given.length || positional.some(({ rest }) => rest)
    const required = positional.filter(({ optional, rest }) => !optional && !rest)
    if (takesAll && required.length <= given.length) return []

    const message = `behave calls ${name}(${given.join(', ')}), so the run fails with a TypeError. Give the hook those parameters.`
    return [{ kind: 'loadFailure', range, message }]
  })
}
