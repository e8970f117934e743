import type { Runtime } from '../../evaluate/host.js'
import { findDeclaredNamespace } from '../../syntax/search.js'
import { kotlin } from '../kotlin/index.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { java } from './index.js'
import { JVM_LIBRARY } from './library.js'

export function packageOf(text: string): string {
  return findDeclaredNamespace(text, 'package').replaceAll('`', '')
}

/** Java and Kotlin see each other's classes, so they have one runtime. */
export const jvmRuntime: Runtime = namespacedRuntime({
  languages: [java, kotlin],
  namespaceOf: packageOf,
  library: JVM_LIBRARY,
})
