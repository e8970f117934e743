import type { Pattern } from '../../model/definition.js'

/** A regex that was recorded without its flags may have ignored case, and no step may be an error for want of that. */
export function withUnknownFlags(source: string): Pick<Pattern, 'source' | 'flags'> {
  return { source, flags: 'i' }
}
