import type { Runtime } from '../../evaluate/host.js'
import { findDeclaredNamespace } from '../../syntax/search.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { php } from './index.js'

export function namespaceOf(text: string): string {
  return findDeclaredNamespace(text, 'namespace').replaceAll('\\', '.')
}

export const phpRuntime: Runtime = namespacedRuntime({ languages: [php], namespaceOf })
