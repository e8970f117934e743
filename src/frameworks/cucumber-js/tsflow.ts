import type { Handled } from '../../evaluate/host.js'
import type { Call, ClassValue } from '../../evaluate/values.js'
import { spanOf } from '../../languages/javascript/parse.js'
import type { Repair } from '../../model/repair.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { isMentioned, planImport } from '../shared/javascript/loading/unbound-names.js'
import { nodesAround } from '../shared/javascript/syntax-tree.js'

const PACKAGE = 'cucumber-tsflow'
const DECORATORS = ['given', 'when', 'then']

/** This decorator of a class hands its steps to the runner. See dist/binding-decorator.js in cucumber-tsflow 5. */
export const BINDING = 'binding'

/** Reads a decorator of cucumber-tsflow. Its second argument is a tag, which makes a shared pattern legal. */
export function readDecorator(call: Call, reader: GlueReader): Handled {
  if (call.callee.module !== PACKAGE || !DECORATORS.includes(call.name)) return undefined

  const [pattern, tag] = call.args
  reader.define(call, pattern, tag ? { certainty: 'conditional' } : {})
  return { value: undefined }
}

/** The decorator lists what a constructor is to be given, which only a person can say. */
export function planBinding({ scope: { file }, syntax, methods }: ClassValue): Repair[] {
  const statement = nodesAround(file, syntax).at(-2)
  const addsImport = planImport(file, BINDING, [PACKAGE])
  if (!statement || !/^(Class|Export\w+)Declaration$/.test(statement.type) || !addsImport || methods.has('constructor'))
    return []

  const addsDecorator = { ...file.rangeAt(spanOf(statement).start), text: `@${BINDING}()\n` }
  return [{ kind: 'edit', edits: isMentioned(file, BINDING) ? [addsDecorator] : [addsImport, addsDecorator] }]
}
