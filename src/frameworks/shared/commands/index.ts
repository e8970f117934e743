import { posix } from 'node:path'
import type { Range } from '../../../model/range.js'
import { startOf } from '../../../model/range.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { packageRoots } from '../javascript/files.js'
import { commandsRunning } from '../javascript/npm-scripts.js'

/** One start of a program, wherever the project has written it. */
export interface Command {
  range: Range
  /** Where it is written, as a phrase such as `the script "e2e" in package.json`. */
  origin: string
  /** The name of its script, target or job. */
  label: string
  /** The folder that it runs in. */
  directory: string
  /** The word that names the program. */
  program: string
  /** What follows the program's name. A part that is known only when it runs is written as `$NAME`. */
  args: string[]
  /** The environment variables that are set for it. */
  env: Record<string, string>
}

/** Finds the commands that start a program. `program` is tested against single words. */
export function findCommands(workspace: Workspace, program: RegExp): Command[] {
  return packageRoots(workspace).flatMap((root) => {
    const manifest = posix.join(root, 'package.json')
    return commandsRunning(workspace, root, program).map(({ script, ...command }) => ({
      ...command,
      range: startOf(manifest),
      origin: `the script "${script}" in ${manifest}`,
      label: script,
      env: {},
    }))
  })
}
