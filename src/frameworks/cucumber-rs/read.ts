import { namedArgument } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import type { Call, Value } from '../../evaluate/values.js'
import { textOf } from '../../evaluate/values.js'
import { RUST_REGEXES } from '../../languages/rust/regex-dialect.js'
import { rustRuntime } from '../../languages/rust/runtime.js'
import type { Glue, Pattern, StepDefinition } from '../../model/definition.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import { GlueReader } from '../shared/glue-reader.js'
import type { RustOptions } from './detect.js'

export const GLUE_ATTRIBUTE = /#\[(cucumber::)?(given|when|then|param)\(/

/**
 * A step belongs to the World that its function takes first.
 * See https://github.com/cucumber-rs/cucumber/blob/022fc0b/codegen/src/attribute.rs#L109-L132
 */
export function findWorldOf({ handler }: StepDefinition): string | undefined {
  return handler?.parameters[0]?.type?.replace(/^.*\W/, '')
}

/** A pattern is a literal, unless it is given as `regex` or `expr`. */
function findPatternArgument(call: Call, evaluator: Evaluator): { syntax: Pattern['syntax']; value: Value } {
  const regex = namedArgument(call, 'regex', evaluator)
  if (regex) return { syntax: 'regex', value: regex }

  const expression = namedArgument(call, 'expr', evaluator)
  return expression ? { syntax: 'expression', value: expression } : { syntax: 'literal', value: call.args[0] }
}

function followAttribute(call: Call, reader: GlueReader): Handled {
  const { evaluator } = reader
  const item = evaluator.decorating?.member
  if (!item) return undefined

  if (call.name === 'param') {
    // See https://github.com/cucumber-rs/cucumber/blob/022fc0b/codegen/src/parameter.rs#L72
    const name = namedArgument(call, 'name', evaluator) ?? nameOf(item).toLowerCase()
    reader.defineParameterType(call, name, namedArgument(call, 'regex', evaluator))
  } else if (call.name === 'given' || call.name === 'when' || call.name === 'then') {
    const { syntax, value } = findPatternArgument(call, evaluator)
    reader.define(call, value, { pattern: { syntax, source: textOf(value), dialect: RUST_REGEXES }, kind: call.name })
  }
  return { value: undefined }
}

/** A World that no step names is an alias, and narrows nothing. */
function narrowToWorld(glue: Glue, world: string | undefined): Glue {
  const definitions = glue.definitions.filter((definition) => findWorldOf(definition) === world)
  return world !== undefined && definitions.length > 0 ? { ...glue, definitions } : glue
}

export function read(input: ReadInput<RustOptions>): DefinitionsResult {
  const { problems, scopes } = new GlueReader(input, {
    runtime: rustRuntime,
    regexes: RUST_REGEXES,
    isRunner: () => false,
    marker: GLUE_ATTRIBUTE,
    explores: false,
    onCall: followAttribute,
  }).readPooled()

  return {
    problems,
    scopes: scopes.map((scope) => ({ ...scope, glue: narrowToWorld(scope.glue, input.options?.world) })),
  }
}
