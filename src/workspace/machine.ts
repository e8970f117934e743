import { homedir } from 'node:os'
import { relative, resolve } from 'node:path'
import { diskTree, isInside } from './disk.js'
import { toPosix } from './glob.js'
import type { FileTree } from './tree.js'

/**
 * The machine that runs the check, with the libraries that are installed on it. A workspace without one reaches nothing
 * but its own tree, which is how a stranger's files are checked.
 */
export class Machine {
  readonly home = homedir()
  readonly env: Readonly<Record<string, string | undefined>> = process.env
  private readonly disk: FileTree
  /** The folders outside the checked one that readers have asked for, each with a final slash. */
  private readonly opened = new Set<string>()

  constructor(private readonly root: string) {
    this.disk = diskTree(root)
  }

  /**
   * Makes a folder of installed libraries readable, in every version of the project. It gives the path by which the
   * workspace knows the folder, or nothing if there is none.
   */
  open(...parts: string[]): string | undefined {
    const folder = resolve(this.root, ...parts)
    const path = toPosix(relative(this.root, folder)) || '.'
    if (this.disk.kindOf(path) !== 'directory' || isInside(folder, this.root)) return undefined

    if (!isInside(this.root, folder)) this.opened.add(`${path}/`)
    return path
  }

  /** Gives the disk for a path in a folder that has been opened. */
  treeOf(path: string): FileTree | undefined {
    for (const folder of this.opened) if (`${path}/`.startsWith(folder)) return this.disk
    return undefined
  }
}
