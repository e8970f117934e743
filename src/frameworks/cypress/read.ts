import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import type { Glue } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import { groupBy } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { UncheckedCalls } from '../shared/javascript/calls/unchecked.js'
import { STEP_FUNCTIONS, scriptGlue } from '../shared/javascript/glue.js'
import { findLoadProblems } from '../shared/javascript/loading/index.js'
import { findRefusedHookTags } from '../shared/javascript/tag-expressions.js'
import type { CypressOptions } from './detect.js'
import { CURRENT_PACKAGE, PACKAGES } from './packages.js'
import type { Preprocessor } from './preprocessor.js'

/** The first preprocessor had these as globals too. */
const LEGACY_GLOBALS = ['given', 'when', 'then', 'and', 'but']

const OLD_FUNCTIONS = ['And', 'But']
const TAGGED_HOOK = /^(Before|After)(Step)?$/
const LOADER = { runner: 'Cypress', isBundled: true }

/** The first preprocessor takes the first match. See lib/resolveStepDefinition.js in cypress-cucumber-preprocessor 4.3.1. */
const LEGACY_RULES = { firstWins: true }

/**
 * Says why the preprocessor never hears of a definition.
 * See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/CHANGELOG.md#v1300
 */
function findObstacle({ name, callee: { module } }: Call, preprocessor: Preprocessor): string | undefined {
  if (module === undefined || !PACKAGES.includes(module)) return undefined

  if (module !== preprocessor.name) {
    const { setUpIn } = preprocessor
    return setUpIn && `it is registered with ${module}, and ${setUpIn} sets up ${preprocessor.name}`
  }

  const isGone = module === CURRENT_PACKAGE && OLD_FUNCTIONS.includes(name) && preprocessor.version.isWithin('>=13')
  return isGone ? `the preprocessor has had no ${name} since its version 13` : undefined
}

function loadGlue(input: ReadInput<CypressOptions>, calls?: UncheckedCalls, refusals: Problem[] = []): GlueReader {
  const stepFunctions = [...STEP_FUNCTIONS, ...OLD_FUNCTIONS]
  const preprocessor = input.options?.preprocessor

  function onCall(call: Call, reader: GlueReader): Handled {
    if (call.args.length < 2) return undefined
    if (call.callee.module === CURRENT_PACKAGE && TAGGED_HOOK.test(call.name))
      refusals.push(...findRefusedHookTags(call, reader.evaluator, LOADER.runner))

    // `Step(world, text)` runs a step, and defines none.
    const [first, second] = call.args
    const isGlobal = call.syntax.callee?.kind === 'name' && !call.callee.module
    const isStepFunction = stepFunctions.includes(call.name)
    const obstacle = preprocessor && isStepFunction && findObstacle(call, preprocessor)
    if (call.name === 'Step' && PACKAGES.includes(call.callee.module ?? '')) reader.callsStep(call, second)
    else if (call.name === 'Step') reader.mayCallStep(call, second)
    else if (obstacle) reader.neverRegisters(call, first, obstacle)
    else if (isGlobal && LEGACY_GLOBALS.includes(call.name)) reader.define(call, first)
    else return undefined
    return { value: undefined }
  }

  const rules = scriptGlue({
    packages: PACKAGES,
    stepFunctions,
    otherNames: ['Step'],
    ignoresOtherRunners: true,
    onCall,
  })
  return new GlueReader(input, { ...rules, oldExpressions: preprocessor?.isLegacy, onDefine: calls?.onDefine }).load(
    input.testFiles,
  )
}

export function readPooled(input: ReadInput<CypressOptions>): Glue {
  return loadGlue(input).glueOf(input.testFiles)
}

/** Each feature has its own definitions. See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/docs/step-definitions.md */
export function read(input: ReadInput<CypressOptions>): DefinitionsResult {
  const { testFiles, features, options } = input
  const calls = new UncheckedCalls({ ...LOADER, leading: 0 })
  const refusals: Problem[] = []
  const reader = loadGlue(input, calls, refusals)

  // The files that spec-sync's settings add to those of the preprocessor count for every feature.
  const stepFiles = options?.stepFiles ?? new Map<string, string[]>()
  const scoped = new Set([...stepFiles.values()].flat())
  const added = testFiles.filter((file) => !scoped.has(file))
  const given = new Set(testFiles)
  const glueFilesOf = (featureFile: string): string[] => {
    const own = stepFiles.get(featureFile)
    return own ? [...own.filter((file) => given.has(file)), ...added] : testFiles
  }

  const rules = { ...(options?.preprocessor.isLegacy && LEGACY_RULES), ...calls.callRules(reader.evaluator) }
  const groups = groupBy(features, ({ range }) => glueFilesOf(range.file).join('\0'))

  // A step file that no feature is paired with is never loaded.
  const loaded = testFiles.filter((file) => scoped.has(file))
  return {
    problems: [
      ...reader.problems(),
      ...refusals.filter(({ range }) => scoped.has(range.file)),
      ...findLoadProblems(reader.evaluator.modules, loaded, LOADER),
    ],
    scopes: [...groups.values()].map((group) => {
      const { file } = group[0].range
      return { features: group, glue: reader.glueOf(glueFilesOf(file)), guessed: !stepFiles.has(file), rules }
    }),
  }
}
