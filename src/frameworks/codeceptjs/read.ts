import type { Handled } from '../../evaluate/host.js'
import { type Call, is, unknown } from '../../evaluate/values.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { readUnchecked } from '../shared/javascript/calls/unchecked.js'
import { callAsPartOf, defineParameterType, scriptGlue } from '../shared/javascript/glue.js'
import { versionOf } from '../shared/javascript/versions.js'

export const PACKAGE = 'codeceptjs'
export const PACKAGES = [PACKAGE]
export const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'And']

/** The functions of these hooks run later, and define nothing. */
const HOOKS = ['Before', 'After', 'Fail']

/**
 * The runner keeps each pattern as a string, and so takes any string between slashes for a regex.
 * See https://github.com/codeceptjs/CodeceptJS/blob/b109c0ca3d/lib/interfaces/bdd.js#L30-L41
 */
const REGEX_AS_STRING = /^\/(.*?)\/([gimy]*)$/

function onCall(call: Call, reader: GlueReader): Handled {
  const { name, args, callee } = call
  if (HOOKS.includes(name) && callee.module === undefined) return { value: undefined }
  if (name === 'DefineParameterType') {
    defineParameterType(call, reader)
    return { value: undefined }
  }

  const [pattern] = args
  const [, source, flags] = (typeof pattern === 'string' && REGEX_AS_STRING.exec(pattern)) || []
  if (source === undefined || !STEP_FUNCTIONS.includes(name)) return undefined

  reader.define(call, pattern, { pattern: { syntax: 'regex', source, flags } })
  return { value: unknown() }
}

/** A step file is loaded as a support object, so a function that it exports is called. */
function callExport(file: string, reader: GlueReader): void {
  const exported = reader.evaluator.modules.load(file)
  if (is(exported, 'closure')) callAsPartOf(file, exported, reader, unknown())
}

export function read(input: ReadInput): DefinitionsResult {
  const glueRules = scriptGlue({
    packages: PACKAGES,
    stepFunctions: STEP_FUNCTIONS,
    otherNames: ['DefineParameterType'],
    ignoresOtherRunners: true,
    onCall,
  })
  const oldExpressions = versionOf(input.workspace, input.root, PACKAGE).isWithin('<3.4')
  return readUnchecked(
    input,
    { ...glueRules, oldExpressions, afterLoad: callExport },
    { runner: 'CodeceptJS', leading: 0 },
  )
}
