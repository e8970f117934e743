import { posix } from 'node:path'
import type * as Bash from 'unbash'
import { getOrAdd, unique } from '../../../util/collections.js'
import { loadLibrary } from '../../../util/libraries.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { Call } from './calls.js'
import { type FileKind, findCommandFiles } from './files.js'
import { PROJECT, type Task } from './task.js'
import { resolvePath, type Shell } from './words.js'
import { nameOf } from './wrappers.js'

export interface FiledTask extends Task {
  file: string
}

/** The tasks of a workspace. Each file and each script is parsed once, when it is first needed. */
export class Catalog {
  readonly files: Map<string, FileKind>
  private readonly tasks = new Map<string, FiledTask[]>()
  private readonly words = new Map<string, string[]>()
  private readonly scripts = new Map<string, Bash.ParsedScript>()

  constructor(readonly workspace: Workspace) {
    this.files = findCommandFiles(workspace)
  }

  readonly parse = (text: string): Bash.ParsedScript =>
    getOrAdd(this.scripts, text, () => loadLibrary<typeof Bash>('unbash').parse(text))

  tasksIn(file: string): FiledTask[] {
    return getOrAdd(this.tasks, file, () =>
      (this.files.get(file)?.read(this.workspace, file) ?? []).map((task) => ({ ...task, file })),
    )
  }

  /** Gives the words of a file's text, each also without its folder. They only pick the files that are worth parsing. */
  wordsIn(file: string): string[] {
    return getOrAdd(this.words, file, () => {
      const written = unique(this.workspace.textOf(file).split(/[\s"'`,;=&|(){}[\]]+/))
      return unique(written.flatMap((word) => [word, nameOf(word.replace(/^[@+-]+|\\$/g, ''))]))
    })
  }

  findCallees({ tool, names, place = '.', member }: Call, shell: Shell): FiledTask[] {
    const path = posix.relative(PROJECT, resolvePath(shell, place)) || '.'
    const pick = (file: string): FiledTask[] =>
      this.tasksIn(file).filter((task) => task.tool === tool && names.test(task.name))

    if (this.files.has(path)) return pick(path)
    if (tool === 'shell') return []

    const files = [...this.files].filter(([, kind]) => kind.tool === tool).map(([file]) => file)
    if (member) {
      const isMember = (file: string): boolean =>
        posix.dirname(file) === posix.join(path, member) || this.workspace.json(file)?.name === member
      return files.filter(isMember).flatMap(pick)
    }

    // Most tools look for their file in the folders above as well.
    for (let folder = path; !folder.startsWith('..'); folder = posix.dirname(folder)) {
      const here = files.filter((file) => posix.dirname(file) === folder)
      if (here.length > 0 || folder === '.') return here.map(pick).find((tasks) => tasks.length > 0) ?? []
    }
    return []
  }
}
