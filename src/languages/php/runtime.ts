import type { Runtime } from '../../evaluate/host.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { php } from './index.js'

export function namespaceOf(text: string): string {
  return /^\s*(?:<\?php\s+)?namespace\s+([\w\\]+)/m.exec(text)?.[1]?.replaceAll('\\', '.') ?? ''
}

export const phpRuntime: Runtime = namespacedRuntime({ languages: [php], namespaceOf })
