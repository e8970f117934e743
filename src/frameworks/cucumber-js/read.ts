import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { scriptGlue } from '../shared/javascript/glue.js'
import { PACKAGES } from './packages.js'

const DECORATORS = ['given', 'when', 'then']

/** Reads a decorator of cucumber-tsflow. Its second argument is a tag, which makes a shared pattern legal. */
function readDecorator(call: Call, reader: GlueReader): Handled {
  if (call.callee.module !== 'cucumber-tsflow' || !DECORATORS.includes(call.name)) return undefined

  const [pattern, tag] = call.args
  reader.define(call, pattern, tag ? { certainty: 'conditional' } : {})
  return { value: undefined }
}

export function read(input: ReadInput): DefinitionsResult {
  return new GlueReader(input, scriptGlue({ packages: PACKAGES, onCall: readDecorator })).readPooled()
}
