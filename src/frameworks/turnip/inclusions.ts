import { isRecord, stringsIn, toData } from '../../evaluate/data.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Value } from '../../evaluate/values.js'
import type { StepDefinition } from '../../model/definition.js'
import { unique } from '../../util/collections.js'
import { mayName } from '../shared/ruby/modules.js'

/** A step is there for a scenario if the module that holds it is included in the scenario's example group. */

/** Turnip includes this module in every scenario, and a `step` outside any module goes there. */
const GLOBAL_MODULE = 'Turnip::Steps'

/** RSpec gives these to every scenario, or they say nothing about its tags. */
const NO_TAG = /^(turnip|type|file_path|location|example_group)$/

/** What stands around a call: a module, or else the tags that a scenario needs. */
export type Holder = { module: string } | { tags: string[] }

export const EVERY_SCENARIO: Holder = { tags: [] }

/** Reads the filters of `config.include`, which are symbols or a hash. */
export function readTags(filters: Value[], evaluator: Evaluator): string[] {
  return filters
    .flatMap((filter) => {
      const data = toData(filter, evaluator)
      return isRecord(data) ? Object.keys(data).filter((key) => data[key] === true) : stringsIn(data)
    })
    .filter((name) => !NO_TAG.test(name))
}

export class Inclusions {
  private readonly all: { name: string; into: Holder }[] = []
  /** Some module is included whose name is not known. */
  isComputed = false

  add(name: string, into: Holder): void {
    this.all.push({ name, into })
  }

  /** Gives the sets of tags, of which a scenario needs one. There are none for a module that nothing includes. */
  findTags(holder: Holder, seen: string[] = []): string[][] {
    if ('tags' in holder) return [holder.tags]

    const { module } = holder
    if (module === GLOBAL_MODULE) return [[]]
    if (seen.includes(module)) return []

    const inclusions = this.all.filter(({ name }) => mayName(name, module))
    const found = inclusions.flatMap(({ into }) => this.findTags(into, [...seen, module]))
    return found.length === 0 && this.isComputed ? [[]] : found
  }
}

export function scopeFor(choices: string[][]): StepDefinition['scope'] {
  if (choices.some((tags) => tags.length === 0)) return undefined

  const written = choices.map((tags) => tags.map((tag) => `@${tag}`).join(' and '))
  return {
    description: `scenarios tagged ${unique(written).join(' or ')}`,
    fit: (pickle) => Number(choices.some((tags) => tags.every((tag) => pickle.tags.includes(tag)))),
  }
}
