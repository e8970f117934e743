import { posix } from 'node:path'
import { java } from '../../../languages/java/index.js'
import { kotlin } from '../../../languages/kotlin/index.js'
import { namespacedRuntime } from '../../../languages/shared/namespaced.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { nearestWith } from '../detection.js'

export function packageOf(text: string): string {
  return /^\s*package\s+([\w.`]+)/m.exec(text)?.[1]?.replaceAll('`', '') ?? ''
}

export const jvmRuntime = namespacedRuntime({ languages: [java, kotlin], namespaceOf: packageOf })

/** The Maven or Gradle module that a file belongs to. */
export function moduleOf(workspace: Workspace, file: string): string {
  const bySourceSet = /^(.*?)\/?(?<![^/])src\/\w+\/(java|kotlin|resources)\//.exec(file)?.[1]
  return bySourceSet === undefined
    ? nearestWith(workspace, posix.dirname(file), /^(pom\.xml|build\.gradle(\.kts)?)$/)
    : bySourceSet || '.'
}
