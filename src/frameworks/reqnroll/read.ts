import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import { cSharpRuntime } from '../../languages/c-sharp/runtime.js'
import type { StepDefinition } from '../../model/definition.js'
import type { StepKind } from '../../model/feature.js'
import type { ClassSyntax, Member, Span } from '../../syntax/syntax.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { Annotations } from '../shared/annotations.js'
import { GlueReader } from '../shared/glue-reader.js'
import type { ReqnrollOptions } from './detect.js'
import { readScope } from './matching.js'
import { readStepPattern } from './patterns.js'

const RUNNER = /^(Reqnroll|TechTalk\.SpecFlow)$/
const STEP_CALL = /^(Given|When|Then|And|But)(Async)?$/

/** `[StepDefinition]` fits a step of any kind, and the others only their own. */
const STEP_ATTRIBUTES = new Map<string, StepKind | undefined>([
  ['Given', 'given'],
  ['When', 'when'],
  ['Then', 'then'],
  ['StepDefinition', undefined],
])

/** A step attribute, with the method and the class that it stands on. */
interface StepAttribute {
  definition?: StepDefinition
  method: Member
  owner: ClassSyntax
}

export function read(input: ReadInput<ReqnrollOptions>): DefinitionsResult {
  const isRegexOnly = input.options?.isRegexOnly ?? false
  const annotations = new Annotations()
  // A class may be evaluated more than once.
  const stepAttributes = new Map<Span, StepAttribute>()

  function followCall(call: Call, reader: GlueReader): Handled {
    const { evaluator } = reader
    if (!evaluator.decorating) {
      if (STEP_CALL.test(call.name)) reader.callsStep(call, call.args[0])
      return undefined
    }

    annotations.record(call, evaluator)
    const { owner, member: method } = evaluator.decorating
    if (method && STEP_ATTRIBUTES.has(call.name) && !stepAttributes.has(call.syntax)) {
      const definition = reader.define(call, call.args[0], {
        ...readStepPattern(call, method, isRegexOnly, evaluator),
        kind: STEP_ATTRIBUTES.get(call.name),
      })
      stepAttributes.set(call.syntax, { definition, method, owner: owner.syntax })
    }
    return { value: undefined }
  }

  const reader = new GlueReader(input, {
    runtime: cSharpRuntime,
    regexes: DOTNET_REGEXES,
    isRunner: (name) => RUNNER.test(name),
    marker: /(?<![[\w])(Given|When|Then|And)(Async)?\s*\(\s*[$@]*"/,
    onCall: followCall,
  })
  const result = reader.readPooled()

  // A [Scope] may stand after the step's own attribute, so scopes are read last.
  for (const { definition, method, owner } of stepAttributes.values()) {
    const scopes = [...annotations.on(method, 'Scope'), ...annotations.on(owner, 'Scope')]
    if (definition) definition.scope = readScope(scopes, reader.evaluator)
  }
  return result
}
