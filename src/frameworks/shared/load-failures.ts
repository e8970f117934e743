import type { LoadFailure } from '../../evaluate/modules.js'
import type { MirrorResult } from '../framework.js'

/** Gives what the files that could not be read to their end add to the result of a mirror framework. */
export function describeLoadFailures(loadFailures: readonly LoadFailure[]): Pick<MirrorResult, 'problems' | 'unread'> {
  return { problems: loadFailures.flatMap(({ problem }) => problem ?? []), unread: [...loadFailures] }
}
