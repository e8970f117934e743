import { slotsIn } from '../../patterns/arguments.js'
import { getOrAdd } from '../../util/collections.js'
import type { CallTarget } from '../framework.js'

/** What a pattern takes from a step, for a runner that hands on every group, nested or not. */
export interface Captures {
  /** It has an entry for each group or placeholder, which is empty where that has no name. */
  names: string[]
  /** Gives an entry for each, which is undefined where a group has matched nothing. It matches a text only once. */
  valuesIn(text: string): (string | undefined)[]
}

function readSlots({ argumentsFor }: CallTarget, text: string): (string | undefined)[] {
  return argumentsFor(text).map(({ type, span }) => {
    const written = span && text.slice(span.start, span.end)
    return type === 'string' ? written?.replace(/^(["'])(.*)\1$/s, '$2') : written
  })
}

export function prepareCaptures(target: CallTarget): Captures {
  const { definition, compiled } = target
  const groups = compiled.groupNames && [...compiled.groupNames]
  const names = groups?.map(([, name]) => name) ?? slotsIn(definition.pattern).map(({ name = '' }) => name)

  const read = (text: string): (string | undefined)[] => {
    if (names.length === 0) return []
    if (!groups && definition.pattern.syntax !== 'turnip') return readSlots(target, text)

    const match = compiled.regex.exec(text) ?? []
    return groups?.map(([number]) => match[number]) ?? match.slice(1)
  }

  const known = new Map<string, (string | undefined)[]>()
  return { names, valuesIn: (text) => getOrAdd(known, text, () => read(text)) }
}
