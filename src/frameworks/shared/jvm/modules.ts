import { posix } from 'node:path'
import type { Workspace } from '../../../workspace/workspace.js'
import { nearestWith } from '../detection.js'

const SOURCE_SET = /^(.*?)\/?(?<![^/])src\/([\w-]+)\/(java|kotlin|scala|groovy|resources|assets)\//
const BUILD_FILE = /^(pom\.xml|build\.gradle(\.kts)?)$/

/** Finds the folder of the Maven or Gradle module that a file belongs to. */
export function moduleOf(workspace: Workspace, file: string): string {
  const aboveSourceSet = SOURCE_SET.exec(file)?.[1]
  if (aboveSourceSet !== undefined) return aboveSourceSet || '.'
  return nearestWith(workspace, posix.dirname(file), BUILD_FILE)
}

/** Gives the name of the folder under `src` that a file is in, such as `test`. */
export function sourceSetOf(file: string): string | undefined {
  return SOURCE_SET.exec(file)?.[2]
}
