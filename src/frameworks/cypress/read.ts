import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import { groupBy } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { STEP_FUNCTIONS, scriptGlue } from '../shared/javascript/glue.js'
import type { CypressOptions } from './detect.js'
import { PACKAGES } from './packages.js'

/** The first preprocessor had these as globals too. */
const LEGACY_GLOBALS = ['given', 'when', 'then', 'and', 'but']

function onCall(call: Call, reader: GlueReader): Handled {
  // `Step(world, text)` runs a step, and defines none.
  if (call.name === 'Step') {
    reader.callsStep(call, call.args[1])
    return { value: undefined }
  }

  const isGlobal = call.syntax.callee?.kind === 'name' && !call.callee.module
  if (!isGlobal || !LEGACY_GLOBALS.includes(call.name) || call.args.length < 2) return undefined

  reader.define(call, call.args[0])
  return { value: undefined }
}

/** Each feature has its own definitions. See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/docs/step-definitions.md */
export function read(input: ReadInput<CypressOptions>): DefinitionsResult {
  const { testFiles, features, options } = input
  const stepFunctions = [...STEP_FUNCTIONS, 'And', 'But']
  const reader = new GlueReader(input, scriptGlue({ packages: PACKAGES, stepFunctions, otherNames: ['Step'], onCall }))
  reader.load(testFiles)

  // The files that spec-sync's settings add to those of the preprocessor count for every feature.
  const stepFiles = options?.stepFiles ?? new Map<string, string[]>()
  const scoped = new Set([...stepFiles.values()].flat())
  const added = testFiles.filter((file) => !scoped.has(file))
  const given = new Set(testFiles)
  const glueFilesOf = (featureFile: string): string[] => {
    const own = stepFiles.get(featureFile)
    return own ? [...own.filter((file) => given.has(file)), ...added] : testFiles
  }

  const groups = groupBy(features, ({ range }) => glueFilesOf(range.file).join('\0'))
  return {
    problems: reader.problems(),
    scopes: [...groups.values()].map((group) => {
      const { file } = group[0].range
      return { features: group, glue: reader.glueOf(glueFilesOf(file)), guessed: !stepFiles.has(file) }
    }),
  }
}
