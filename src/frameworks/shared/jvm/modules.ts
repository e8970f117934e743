import { posix } from 'node:path'
import { groupBy } from '../../../util/collections.js'
import { escapeRegex } from '../../../util/text.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { moduleOf } from './runtime.js'

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'dependencies.gradle']

export function buildTextOf(workspace: Workspace, module: string): string {
  return BUILD_FILES.map((name) => workspace.textOf(posix.join(module, name))).join('\n')
}

/** The source files that mention Cucumber, by module. */
export function cucumberSources(workspace: Workspace): Map<string, string[]> {
  const files = workspace
    .ownFiles()
    .filter((file) => /\.(java|kt)$/.test(file) && /\b(io\.cucumber|cucumber\.api)\./.test(workspace.textOf(file)))
  return groupBy(files, (file) => moduleOf(workspace, file))
}

/** A module and those that its build names, transitively. Build files are code, so any mention counts. */
export function modulesSeenBy(workspace: Workspace, start: string): string[] {
  const all = [
    ...new Set(
      workspace
        .ownFiles()
        .filter((file) => BUILD_FILES.includes(posix.basename(file)))
        .map((file) => posix.dirname(file)),
    ),
  ]
  const namesOf = (module: string): string[] => {
    const artifact = /<artifactId>([^<]+)/.exec(
      workspace.textOf(posix.join(module, 'pom.xml')).replace(/<parent>.*?<\/parent>/s, ''),
    )?.[1]
    return [posix.basename(module), ...(artifact ? [artifact] : [])].map(escapeRegex)
  }
  const mentions = all.map((module) => ({
    module,
    pattern: new RegExp(`(<artifactId>|:|projects\\.)(${namesOf(module).join('|')})(?![\\w-])`),
  }))
  const seen = new Set([start])
  for (const module of seen) {
    const text = buildTextOf(workspace, module).replace(/<(parent|dependencyManagement)>.*?<\/\1>/gs, '')
    for (const { module: other, pattern } of mentions) if (pattern.test(text)) seen.add(other)
  }
  return [...seen]
}
