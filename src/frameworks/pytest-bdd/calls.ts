import type { CallFault } from '../../model/fault.js'
import type { Pickle, Step } from '../../model/feature.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { fieldsOf, quoteNames } from '../shared/python/arguments.js'
import { describeUnawaited, findStub, type StepFunction } from '../shared/python/step-functions.js'
import { onlyForSoleMatch } from '../shared/sole-match.js'
import type { PytestReader } from './reader.js'

/**
 * pytest-bdd fills a parameter from the field of its name, and takes any other that is required for a fixture.
 * See `_execute_step_function` in https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/scenario.py
 */

/** See https://docs.pytest.org/en/stable/reference/fixtures.html#built-in-fixtures */
const BUILT_IN_FIXTURE =
  /^(request|cache|cap(sys|fd|teesys)(binary)?|caplog|doctest_namespace|monkeypatch|pytestconfig|pytester|testdir|record_\w+|recwarn|subtests|tmp_path(_factory)?|tmpdir(_factory)?|_?pytest_?bdd\w+|trace)$/

const STEP_ARGUMENTS = new Map([
  ['datatable', { label: 'table', isIn: (step: Step) => step.table !== undefined }],
  ['docstring', { label: 'doc string', isIn: (step: Step) => step.docString !== undefined }],
])

function refuseReserved(names: string[], { version }: PytestReader): CallFault | undefined {
  const reserved = names.filter((name) => STEP_ARGUMENTS.has(name))
  if (reserved.length === 0 || !version.isAtLeast(8, 1)) return undefined
  return {
    kind: 'arguments',
    message: `pytest-bdd keeps the name ${quoteNames(reserved)} for itself, so the step fails. Rename the field.`,
  }
}

/** Before version 6, the fields of earlier steps and the columns of Examples are fixtures too. */
function mayBeFixture(name: string, { example }: Pickle, { version, extensions }: PytestReader): boolean {
  if (extensions.mayHaveFixture(name)) return true
  if (version.isAtLeast(6)) return false
  return example?.examples.columns.includes(name) || extensions.mentions(new RegExp(`[{<]${name}[}>:]`))
}

function describeUnfilled(name: string, spare: string[], step: Step, reader: PytestReader): CallFault | undefined {
  const stepArgument = STEP_ARGUMENTS.get(name)
  const outcome = 'so pytest looks for a fixture of that name and finds none'
  if (stepArgument?.isIn(step)) return undefined
  if (stepArgument)
    return {
      kind: 'arguments',
      message: `The function takes "${name}" and this step has no ${stepArgument.label}, ${outcome}. Add the ${stepArgument.label}, or give the parameter a default.`,
    }

  // A plugin that no list names may still give the fixture. A spare field shows that a slip is meant.
  if (!reader.extensions.hasNoPlugins()) return undefined
  const cure =
    spare.length > 0 ? `Give it the name of the unused field ${quoteNames(spare)}.` : 'Add that field, or the fixture.'
  return {
    kind: 'arguments',
    message: `No field of the pattern is called "${name}", ${outcome}. ${cure}`,
    isTolerated: spare.length === 0,
  }
}

/** An awaitable that becomes a fixture may be awaited by a later step, and a plugin or a hook may await any. */
function findBodyFault(
  { definition }: CallTarget,
  stepFunction: StepFunction,
  { extensions }: PytestReader,
): CallFault | undefined {
  if (!stepFunction.isAsync) return findStub(stepFunction)

  const mayBeAwaited =
    definition.sourceText.includes('target_fixture') || !extensions.hasNoPlugins() || extensions.mentions(/iscoroutine/)
  return mayBeAwaited ? undefined : describeUnawaited('pytest-bdd', 'Make it a plain function that calls asyncio.run.')
}

export function prepareCallCheck(target: CallTarget, reader: PytestReader): CallCheck | undefined {
  const stepFunction = reader.functions.of(target.definition)
  if (!stepFunction) return undefined

  const { parameters } = stepFunction
  const names = fieldsOf(target)?.names
  const refusal = names && refuseReserved(names, reader)
  const ofBody = findBodyFault(target, stepFunction, reader)
  const spare = names?.filter((name) => !parameters.some((parameter) => parameter.name === name)) ?? []
  const wanted = parameters
    .filter(({ optional, rest, keywordOnly }) => !optional && !rest && !keywordOnly)
    .map(({ name }) => name)
    .filter((name) => names && !names.includes(name) && !BUILT_IN_FIXTURE.test(name))

  return onlyForSoleMatch(target, (step, _, pickle) => {
    if (refusal) return refusal

    for (const name of wanted) {
      const fault = describeUnfilled(name, spare, step, reader)
      if (fault && !mayBeFixture(name, pickle, reader)) return fault.isTolerated ? (ofBody ?? fault) : fault
    }
    return ofBody
  })
}
