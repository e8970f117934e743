import type { Handled } from '../../evaluate/host.js'
import { type Call, unknown } from '../../evaluate/values.js'
import type { StepDefinition } from '../../model/definition.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { readUnchecked } from '../shared/javascript/calls/unchecked.js'
import { scriptGlue } from '../shared/javascript/glue.js'

export const PACKAGE = 'quickpickle'
const STEP_FUNCTIONS = ['Given', 'When', 'Then']

/**
 * A third argument is a priority, and only the matches of the highest count.
 * See https://github.com/dnotes/quickpickle/blob/d387a41dec/packages/main/src/steps.ts
 */
export function read(input: ReadInput): DefinitionsResult {
  const priorities = new Map<StepDefinition, number>()

  function onCall(call: Call, reader: GlueReader): Handled {
    const [pattern, , priority] = call.args
    if (call.callee.module !== PACKAGE || !STEP_FUNCTIONS.includes(call.name) || priority === undefined)
      return undefined

    // A priority that is computed may settle an ambiguity, so such a definition proves none.
    const isKnown = typeof priority === 'number'
    const definition = reader.define(call, pattern, isKnown ? {} : { certainty: 'conditional' })
    if (definition && isKnown) priorities.set(definition, priority)
    return { value: unknown() }
  }

  function select(matches: StepDefinition[]): StepDefinition[] {
    const priorityOf = (definition: StepDefinition): number => priorities.get(definition) ?? 0
    const highest = Math.max(...matches.map(priorityOf))
    return matches.filter((definition) => priorityOf(definition) === highest)
  }

  const glueRules = scriptGlue({
    packages: [PACKAGE],
    stepFunctions: STEP_FUNCTIONS,
    ignoresOtherRunners: true,
    onCall,
  })
  // The world is the first argument of every step.
  return readUnchecked(input, glueRules, { runner: PACKAGE, leading: 1, isBundled: true }, { select })
}
