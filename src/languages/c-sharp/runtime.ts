import type { Runtime } from '../../evaluate/host.js'
import { findDeclaredNamespace } from '../../syntax/search.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { cSharp } from './index.js'

export const cSharpRuntime: Runtime = namespacedRuntime({
  languages: [cSharp],
  nested: true,
  namespaceOf: (text) => findDeclaredNamespace(text, 'namespace'),
})
