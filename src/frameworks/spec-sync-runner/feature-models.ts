import {
  type Call,
  force,
  is,
  lazily,
  type Struct,
  struct,
  textOf,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import type { UnreadSource } from '../../model/definition.js'
import { ANY_TEXT, type MaybeText } from '../../model/text.js'

/** What `parse.feature` was given. */
export interface ParsedModel {
  text: Value
  /** It has an entry once the test has reached for its scenarios, since the test may then change their steps. */
  unreadSources: UnreadSource[]
}

/** This field tells a parsed model from others. A copy of the model has it too. */
const ORIGIN = 'spec-sync origin'

/** Follows the models that `parse.feature` makes on their way to `run`. */
export class FeatureModels {
  private readonly models: ParsedModel[] = []

  parse(call: Call): Struct {
    const model: ParsedModel = { text: call.args[0], unreadSources: [] }
    const scenarios = lazily(() => {
      model.unreadSources.push({
        range: call.file.rangeOf(call.syntax),
        cause: 'the test may edit the parsed feature before it runs',
        cure: 'Run the feature as it is written.',
      })
      return unknown()
    })

    const origin = this.models.push(model) - 1
    const value = struct([
      [ORIGIN, origin],
      ['scenarios', scenarios],
    ])
    return { ...value, fallbacks: [unknown()] }
  }

  /** Gives the last model whose scenarios the test has reached for. It may have put them into a model of its own. */
  lastOpened(): ParsedModel | undefined {
    return this.models.findLast(({ unreadSources }) => unreadSources.length > 0)
  }

  parsedFrom(value: Value): ParsedModel | undefined {
    const origin = is(value, 'struct') ? force(value.fields.get(ORIGIN)) : undefined
    return typeof origin === 'number' ? this.models[origin] : undefined
  }
}

/** Gives the texts of the steps in a model that is written by hand. A part that cannot be read may be any step. */
export function stepTextsIn(model: Struct): MaybeText[] {
  const itemsAt = (owner: Value, key: string): Value[] => {
    const items = is(owner, 'struct') ? force(owner.fields.get(key)) : unknown()
    if (items === undefined) return []
    return is(items, 'list') ? items.items : [unknown()]
  }

  const scenarios = model.fields.has('scenarios') ? itemsAt(model, 'scenarios') : [model]
  const steps = scenarios.flatMap((scenario) =>
    ['steps', 'given', 'when', 'then'].flatMap((key) => itemsAt(scenario, key)),
  )
  return steps.map((step) => (is(step, 'struct') ? textOf(force(step.fields.get('step')) ?? ANY_TEXT) : textOf(step)))
}
