import { posix } from 'node:path'
import type { UnreadSource } from '../../model/definition.js'
import { type Range, startOf } from '../../model/range.js'
import type { Workspace } from '../../workspace/workspace.js'

export function isUnder(directory: string, path: string): boolean {
  return directory === '.' || path.startsWith(`${directory}/`)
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

/** Stands for something that the runner is told to load, and that is not there. */
export function absentGlue(setting: Range, what: string): UnreadSource {
  return {
    range: setting,
    cause: `the runner loads ${what}, which is not there`,
    cure: 'Install the dependencies or build the project before the check, or set tests.pattern to the source.',
  }
}

/** Stands for an entry of a glue list that cannot be worked out. */
export function computedGlue(setting: Range, written: string): UnreadSource {
  return {
    range: setting,
    cause: `the runner loads ${written}, which is known only when it starts`,
    cure: 'Set tests.pattern to the files that it stands for.',
  }
}

/** A project that has dependencies, but not the runner, gets it through one of them. That one may bring steps too. */
export function undeclaredRunner(manifest: string, runner: string): UnreadSource {
  return {
    range: startOf(manifest),
    cause: `most steps have no definition, and ${manifest} does not name ${runner}, so another package may start it and add steps`,
    cure: 'Add the step files of that package to tests.pattern.',
  }
}
