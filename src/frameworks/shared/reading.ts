import type { LoadFailure } from '../../evaluate/modules.js'
import type { MirrorResult } from '../framework.js'

/** What files that could not be read to their end add to a reading of tests. */
export function readingOf(loadFailures: readonly LoadFailure[]): Pick<MirrorResult, 'problems' | 'unread'> {
  return { problems: loadFailures.flatMap(({ problem }) => problem ?? []), unread: [...loadFailures] }
}
