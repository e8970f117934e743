import { posix } from 'node:path'
import { workspacePath } from '../../../evaluate/paths.js'
import type { Value } from '../../../evaluate/values.js'
import { once, unique } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { findCommands } from '../commands/index.js'
import { isUnder } from '../detection.js'
import { homeOf } from './files.js'

/** The programs that run the tests of jest-cucumber and vitest-cucumber. */
export const TEST_PROGRAM = /(^|\/)(jest|vitest|react-scripts|craco)(\.m?js)?$/

const MARKS_PROJECT = /^(package\.json|(jest|vitest|vite)[\w.-]*\.(config[\w.-]*|json))$/

/** Finds the folders in which the runner of a test may be started. */
export class WorkingFolders {
  private readonly ofCommands = once(() =>
    unique(findCommands(this.workspace, TEST_PROGRAM).map(({ directory }) => directory)),
  )

  constructor(private readonly workspace: Workspace) {}

  /** The test's own package comes first. The commands are searched only where `path` is not in that. */
  of(testFile: string, path: Value): string[] {
    const { workspace } = this
    const home = homeOf(workspace, testFile)
    const isAtHome = typeof path === 'string' && workspace.kindOf(workspacePath(workspace, path, home)) !== undefined
    if (isAtHome) return [home]

    const around = workspace.ancestors(posix.dirname(testFile)).filter((folder) => !folder.startsWith('..'))
    const marked = around.filter((folder) => workspace.entries(folder).some(({ name }) => MARKS_PROJECT.test(name)))
    return unique([
      home,
      ...marked,
      '.',
      ...this.ofCommands().filter((folder) => isUnder(folder, testFile) || isUnder(home, folder)),
    ])
  }
}
