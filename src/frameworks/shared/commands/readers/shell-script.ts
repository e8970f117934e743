import { posix } from 'node:path'
import type { Workspace } from '../../../../workspace/workspace.js'
import type { Task } from '../task.js'

const PROJECT_MARK = /^(features|package\.json|composer\.json|Gemfile|pom\.xml|go\.mod|pyproject\.toml|behave\.ini)$/

/** A script that nothing calls is taken to be started from the nearest folder that looks like a project. */
function guessDirectory(workspace: Workspace, file: string): string {
  const folders = workspace.ancestors(posix.dirname(file)).filter((folder) => !folder.startsWith('..'))
  return folders.find((folder) => workspace.entries(folder).some(({ name }) => PROJECT_MARK.test(name))) ?? '.'
}

export function readShellScript(workspace: Workspace, file: string): Task[] {
  const text = workspace.textOf(file)
  if (!/\.(ba)?sh$/.test(file) && !/^#!.*\b(ba|z|da)?sh\b/.test(text)) return []

  return [
    {
      tool: 'shell',
      name: posix.basename(file).replace(/\.\w+$/, ''),
      origin: `the script ${file}`,
      directory: guessDirectory(workspace, file),
      scripts: () => [{ text, offset: 0 }],
    },
  ]
}
