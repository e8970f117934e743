import { slotsIn } from '../../patterns/arguments.js'
import { getOrAdd, once } from '../../util/collections.js'
import type { CallTarget } from '../framework.js'
import { listCaptures } from './captures.js'

/** It has an entry for each group, which is undefined where that has matched nothing. */
type Values = (string | undefined)[]

/** What a pattern takes from a step, for a runner that hands on every group, nested or not. */
export interface Captures {
  /** It has an entry for each group or placeholder, which is empty where that has no name. */
  names: string[]
  /** It gives nothing where the runner's regexes may capture otherwise than JavaScript's. It matches a text only once. */
  valuesIn(text: string): Values | undefined
}

function readSlots({ argumentsFor }: CallTarget, text: string): Values {
  return argumentsFor(text).map(({ type, span }) => {
    const written = span && text.slice(span.start, span.end)
    return type === 'string' ? written?.replace(/^(["'])(.*)\1$/s, '$2') : written
  })
}

export function prepareCaptures(target: CallTarget): Captures {
  const { definition, compiled } = target
  const groups = compiled.groupNames && [...compiled.groupNames]
  const names = groups?.map(([, name]) => name) ?? slotsIn(definition.pattern).map(({ name = '' }) => name)

  const uncertain = once(() => listCaptures(compiled).filter(({ mayBeLost }) => mayBeLost))

  const read = (text: string): Values | undefined => {
    if (names.length === 0) return []
    if (!groups && definition.pattern.syntax !== 'turnip') return readSlots(target, text)

    const match = compiled.regex.exec(text) ?? []
    const values = groups?.map(([number]) => match[number]) ?? match.slice(1)
    const isLost = values.includes(undefined) && uncertain().some(({ number }) => match[number] === undefined)
    return isLost ? undefined : values
  }

  const known = new Map<string, Values | undefined>()
  return { names, valuesIn: (text) => getOrAdd(known, text, () => read(text)) }
}
