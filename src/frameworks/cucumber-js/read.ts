import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { scriptGlue } from '../shared/javascript/glue.js'
import { PACKAGES } from './packages.js'
import { callExportedFunction, findLegacyVersion, readOldSyntax } from './versions.js'

const DECORATORS = ['given', 'when', 'then']

/** Reads a decorator of cucumber-tsflow. Its second argument is a tag, which makes a shared pattern legal. */
function readDecorator(call: Call, reader: GlueReader): Handled {
  if (call.callee.module !== 'cucumber-tsflow' || !DECORATORS.includes(call.name)) return undefined

  const [pattern, tag] = call.args
  reader.define(call, pattern, tag ? { certainty: 'conditional' } : {})
  return { value: undefined }
}

export function read(input: ReadInput): DefinitionsResult {
  const legacy = findLegacyVersion(input.workspace, input.root)
  const glueRules = scriptGlue({
    packages: PACKAGES,
    ignoresOtherRunners: true,
    onCall: (call, reader) => readDecorator(call, reader) ?? readOldSyntax(call, reader, legacy),
  })
  const oldExpressions = legacy?.isWithin('<7')
  const result = new GlueReader(input, { ...glueRules, oldExpressions, afterLoad: callExportedFunction }).readPooled()

  // See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/support_code_library_builder/index.ts#L352-L363
  const rules = { dropsUnknownTypes: !legacy?.isWithin('<7') }
  return { ...result, scopes: result.scopes.map((scope) => ({ ...scope, rules })) }
}
