import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, force, is, type Value } from '../../evaluate/values.js'
import type { Problem } from '../../model/problem.js'

// The generated tests import the extended `test` from the step file that exports it.
// See dist/generate/importTest.js in playwright-bdd 9.2.

/** Gives the call of `createBdd` that a step function comes from, if that was given an extended `test`. */
export function findExtendedCreation({ callee: { from } }: Call): Call | undefined {
  const [test] = from?.name === 'createBdd' ? from.args : []
  return is(test, 'unknown') && test.path.some((name) => name === 'extend' || name === 'mergeTests') ? from : undefined
}

function mayBeTest(value: Value): boolean {
  return is(value, 'unknown') && !value.path.includes('createBdd') && value.path.at(-1) !== 'expect'
}

function mayExportTest(exports: Value): boolean {
  if (!is(exports, 'struct')) return mayBeTest(exports)
  return Boolean(exports.fallbacks?.length) || [...exports.fields.values()].map(force).some(mayBeTest)
}

/** `creations` has an entry for each definition. Only if all have an extended `test` does every scenario need one. */
export function findHiddenTest(creations: (Call | undefined)[], stepFiles: string[], evaluator: Evaluator): Problem[] {
  const [first] = creations
  if (!first || creations.includes(undefined)) return []

  let isExported = true
  evaluator.attempt(() => {
    isExported = stepFiles.some((file) => mayExportTest(evaluator.modules.load(file)))
  })
  if (isExported) return []

  const cause = 'No file among the steps exports the extended test, so bddgen cannot find it, and stops.'
  const message = `${cause} Export it, and add its file to "steps" in the config.`
  return [{ kind: 'loadFailure', range: first.file.rangeOf(first.syntax), message }]
}
