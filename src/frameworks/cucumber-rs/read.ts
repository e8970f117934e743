import { namedArgument } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, textOf, type Value } from '../../evaluate/values.js'
import { rust } from '../../languages/rust/index.js'
import { RUST_REGEXES } from '../../languages/rust/regex-dialect.js'
import type { Glue, Pattern, StepDefinition } from '../../model/definition.js'
import { CodeSearch } from '../../syntax/search.js'
import type { Member } from '../../syntax/syntax.js'
import { unique } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { readSteps } from '../shared/rust/functions.js'
import { certaintyOf, glueWithMacros, isStepAttribute, readAttributes } from '../shared/rust/glue.js'
import { findCompileErrors, prepareCallCheck } from './calls.js'
import type { RustOptions } from './detect.js'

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

function followAttribute(call: Call, item: Member, reader: GlueReader): StepDefinition | undefined {
  const { evaluator } = reader
  if (call.name === 'param') {
    // See https://github.com/cucumber-rs/cucumber/blob/022fc0b/codegen/src/parameter.rs#L72
    const name = namedArgument(call, 'name', evaluator) ?? nameOf(item).toLowerCase()
    reader.defineParameterType(call, name, namedArgument(call, 'regex', evaluator))
  }
  if (!isStepAttribute(call.name)) return undefined

  const { syntax, value } = findPatternArgument(call, evaluator)
  return reader.define(call, value, {
    pattern: { syntax, source: textOf(value), dialect: RUST_REGEXES },
    kind: call.name,
    certainty: certaintyOf(item),
  })
}

/** Types are not resolved, so an alias may stand for any World. A name that no step takes is an alias too. */
function narrowToWorld(glue: Glue, { options, sources, testFiles }: ReadInput<RustOptions>): Glue {
  const world = options?.world
  const names = unique(glue.definitions.flatMap((definition) => findWorldOf(definition) ?? []))
  if (world === undefined || !names.includes(world)) return glue

  const search = new CodeSearch(sources, [rust])
  const aliases = names.filter((name) =>
    testFiles.some((file) => search.has(file, new RegExp(`\\b(type|as)\\s+${name}\\b`))),
  )
  if (aliases.includes(world)) return glue

  const own = [world, ...aliases]
  const isOwn = (definition: StepDefinition): boolean => own.includes(findWorldOf(definition) ?? '')
  const outOfReach = glue.definitions
    .filter((definition) => !isOwn(definition))
    .map((definition) => ({ definition, reason: `it does not take the World ${world}` }))
  return { ...glue, definitions: glue.definitions.filter(isOwn), outOfReach }
}

export function read(input: ReadInput<RustOptions>): DefinitionsResult {
  const { reader, functions } = readSteps(input, followAttribute)
  const glue = narrowToWorld(glueWithMacros(reader, input.testFiles), input)

  // Without options, no call was found that starts Cucumber, so it is open which files are compiled.
  const refused = input.options || input.configured ? findCompileErrors(functions) : []
  const rules: Scope['rules'] = {
    prepareCallCheck: (target) => prepareCallCheck(target, functions.get(target.definition)),
  }
  return { problems: [...reader.problems(), ...refused], scopes: [{ features: input.features, glue, rules }] }
}

export function readPooled(input: ReadInput<RustOptions>): Glue {
  return glueWithMacros(readAttributes(input, followAttribute), input.testFiles)
}
