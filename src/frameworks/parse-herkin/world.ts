import { isRecord } from '../../evaluate/data.js'

/**
 * The runner replaces `$world.name` and `$$alias` in a step before it matches it.
 * See https://github.com/lancetipton/parkin/blob/7163834792/src/utils/worldReplace.ts
 */
const REFERENCE = /\$:?world\.[^"'\s]*|\$\$:?\w[^"'\s]*/g

/** Gives the world among the exports of its file. */
export function worldIn(exports: unknown): unknown {
  return isRecord(exports) ? (exports.world ?? exports.default ?? exports) : undefined
}

/** A reference whose value is not known stays as it is written. */
export function fillFromWorld(text: string, world: unknown): string {
  return text.replace(REFERENCE, (reference) => {
    const path = reference.replace(/^\$\$:?/, '$$alias.').replace(/^\$:?world\./, '')
    const value = path.split('.').reduce((owner: unknown, key) => (isRecord(owner) ? owner[key] : undefined), world)
    return typeof value === 'string' || typeof value === 'number' ? String(value) : reference
  })
}

/** Says why a step that still has a reference cannot be checked. */
export function describeDoubt(text: string): string | undefined {
  if (!text.match(REFERENCE)) return undefined
  return 'it takes a value from the world, which is known only when it runs. Name the world file with --world in the npm script.'
}
