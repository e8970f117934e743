import type { Runtime } from '../../evaluate/host.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { rust } from './index.js'

/** Modules are not told apart, so all the files of a project share one namespace. */
export const rustRuntime: Runtime = namespacedRuntime({
  languages: [rust],
  namespaceOf: () => 'crate',
  library: { identityMethods: ['to_string', 'to_owned', 'as_str', 'iter'] },
})
