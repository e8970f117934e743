import { posix } from 'node:path'
import { type TagFilter, tagFilter } from '../../gherkin/tags.js'
import { messageOf } from '../../util/errors.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { PickleFilter } from '../framework.js'

/** A wildcard or a shell variable stands for a part that is computed. */
export const COMPUTED_PART = /[*$]/

/** The library of tag expressions has no error class, so its refusals are known by their words. */
const REFUSED_EXPRESSION = /could not be parsed/

export function isUnder(directory: string, path: string): boolean {
  return directory === '.' || path.startsWith(`${directory}/`)
}

/** It is undefined where the expression cannot be read, since checking too much is safer than checking too little. */
export function runnerTagFilter(expression: string): TagFilter | undefined {
  if (COMPUTED_PART.test(expression)) return undefined

  try {
    return tagFilter(expression)
  } catch (error) {
    if (REFUSED_EXPRESSION.test(messageOf(error))) return undefined
    throw error
  }
}

export function filterFor(expression: string): PickleFilter | undefined {
  const accepts = expression.trim() ? runnerTagFilter(expression) : undefined
  return accepts && { description: expression, includes: (pickle) => accepts(pickle.tags) }
}

/** Gives the nearest folder, from `directory` up to the root, that holds a file of such a name, or else the root. */
export function nearestWith(workspace: Workspace, directory: string, name: RegExp): string {
  const inside = workspace.ancestors(directory).filter((folder) => !folder.startsWith('..'))
  return inside.find((folder) => workspace.entries(folder).some((entry) => name.test(entry.name))) ?? '.'
}

/** Gives the deepest folder that holds all the files. */
export function commonFolder(files: readonly string[]): string {
  let folder = posix.dirname(files[0] ?? '.')
  while (folder !== '.' && !files.every((file) => isUnder(folder, file))) folder = posix.dirname(folder)
  return folder
}

/** Gives the way from one path of the project to another, whatever the working directory is. */
export function pathBetween(from: string, to: string): string {
  return posix.relative(`/${from}`, `/${to}`)
}
