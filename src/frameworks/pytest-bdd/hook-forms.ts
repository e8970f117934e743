import type { Problem } from '../../model/problem.js'
import type { Sources } from '../../syntax/sources.js'
import { expandKeys } from '../../util/collections.js'
import { listPlainFunctions } from '../shared/python/plain-functions.js'

const OF_SCENARIO = ['request', 'feature', 'scenario']
const OF_STEP = [...OF_SCENARIO, 'step', 'step_func']

/** See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/hooks.py */
const HOOK_ARGUMENTS = expandKeys({
  'pytest_bdd_before_scenario pytest_bdd_after_scenario': OF_SCENARIO,
  pytest_bdd_before_step: OF_STEP,
  'pytest_bdd_before_step_call pytest_bdd_after_step': [...OF_STEP, 'step_func_args'],
  pytest_bdd_step_error: [...OF_STEP, 'step_func_args', 'exception'],
  pytest_bdd_step_func_lookup_error: [...OF_SCENARIO, 'step', 'exception'],
  pytest_bdd_apply_tag: ['tag', 'function'],
})

/** pytest passes a hook its arguments by name, and refuses one that requires any other. */
export function findMalformedHooks(sources: Sources, conftest: string): Problem[] {
  return listPlainFunctions(sources, conftest).flatMap(({ name, range, parameters }): Problem[] => {
    const known = HOOK_ARGUMENTS.get(name)
    const required = parameters.filter(({ optional, rest, keywordOnly }) => !optional && !rest && !keywordOnly)
    const stranger = required.find((parameter) => known && !known.includes(parameter.name))
    if (!stranger) return []

    const message = `pytest refuses this hook, because it has no argument "${stranger.name}". Take only from: ${known?.join(', ')}.`
    return [{ kind: 'loadFailure', range, message }]
  })
}
