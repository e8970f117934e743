import { posix } from 'node:path'
import { type TagFilter, tagFilter } from '../../gherkin/tags.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { PickleFilter } from '../framework.js'

export function isUnder(directory: string, path: string): boolean {
  return directory === '.' || path.startsWith(`${directory}/`)
}

/** Undefined where the expression cannot be read: checking too much is safer than checking too little. */
export function runnerTagFilter(expression: string): TagFilter | undefined {
  try {
    return /[*$]/.test(expression) ? undefined : tagFilter(expression)
  } catch {
    return undefined
  }
}

/** The nearest folder, from `directory` up to the root, that holds a file of such a name; or else the root. */
export function nearestWith(workspace: Workspace, directory: string, name: RegExp): string {
  const inside = workspace.ancestors(directory).filter((each) => !each.startsWith('..'))
  return inside.find((each) => workspace.entries(each).some((entry) => name.test(entry.name))) ?? '.'
}

/** The deepest folder that holds all the files. */
export function commonFolder(files: readonly string[]): string {
  let folder = posix.dirname(files[0] ?? '.')
  while (folder !== '.' && !files.every((file) => isUnder(folder, file))) folder = posix.dirname(folder)
  return folder
}

export function filterFor(expression: string): PickleFilter | undefined {
  const accepts = expression.trim() ? runnerTagFilter(expression) : undefined
  return accepts && { description: expression, includes: (run) => accepts(run.tags) }
}
