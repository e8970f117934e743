import { posix } from 'node:path'
import type { Runtime } from '../../evaluate/host.js'
import { findDeclaredNamespace } from '../../syntax/search.js'
import { formatWithPercents } from '../shared/formats.js'
import { FUNCTIONS } from '../shared/library.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { php } from './index.js'

/** Gives the namespace that a text declares, with dots for its backslashes. */
export function namespaceOf(text: string): string {
  return findDeclaredNamespace(text, 'namespace').replaceAll('\\', '.')
}

export const phpRuntime: Runtime = namespacedRuntime({
  languages: [php],
  namespaceOf,
  globalsOf: (path) => ({ __DIR__: posix.dirname(path) }),
  library: {
    functions: { sprintf: formatWithPercents, implode: FUNCTIONS.joinWithSeparator, preg_quote: FUNCTIONS.quoteRegex },
  },
})
