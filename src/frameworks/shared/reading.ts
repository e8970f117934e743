import type { Trouble } from '../../evaluate/modules.js'
import type { Reading } from '../framework.js'

/** What files that could not be read to their end add to a reading of tests. */
export function readingOf(troubles: readonly Trouble[]): Pick<Reading, 'problems' | 'unread'> {
  return { problems: troubles.flatMap(({ finding }) => finding ?? []), unread: [...troubles] }
}
