import { messageOf } from '../util/errors.js'

/** A binary file is damaged, or beyond a limit. The message completes "Cannot read the file: ". */
export class UnreadableFile extends Error {}

/** Runs a read from a tree or an inflation. Those fail with plain errors, and only for what is wrong with the file. */
export function orUnreadable<T>(read: () => T, reason?: string): T {
  try {
    return read()
  } catch (error) {
    throw new UnreadableFile(reason ?? messageOf(error))
  }
}
