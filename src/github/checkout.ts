import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { isFeatureFile } from '../gherkin/file-names.js'
import { InputError } from '../util/errors.js'
import { diskTree, isInside } from '../workspace/disk.js'
import { Repository } from '../workspace/git.js'
import { toPosix } from '../workspace/glob.js'
import { Machine } from '../workspace/machine.js'
import { Workspace } from '../workspace/workspace.js'

/** What is on the runner's disk. */
export interface Checkout {
  /** The working directory. It may be empty, or hold only reports. */
  disk: Workspace
  /** The same folder, from the top of the repository. */
  directory: string
  repository?: Repository
  /** Whether the repository's files are there. */
  exists: boolean
}

/** With its `path` input, actions/checkout puts the repository in a folder of the workspace. */
function soleCheckout(workspace: string): string {
  if (!existsSync(workspace) || existsSync(join(workspace, '.git'))) return '.'
  const [only = '.', ...others] = readdirSync(workspace).filter((name) => existsSync(join(workspace, name, '.git')))
  return others.length === 0 ? only : '.'
}

export function inspectCheckout(workingDirectory: string): Checkout {
  const named = resolve(process.env.GITHUB_WORKSPACE ?? '.')
  const top = existsSync(named) ? realpathSync(named) : named
  const asked = resolve(named, workingDirectory === '.' ? soleCheckout(top) : workingDirectory)
  const root = existsSync(asked) ? realpathSync(asked) : resolve(top, relative(named, asked))
  if (!isInside(top, root)) throw new InputError(`The working directory ${workingDirectory} is outside the workspace.`)
  const isFolder = statSync(root, { throwIfNoEntry: false })?.isDirectory() === true
  const found = Repository.around(isFolder ? root : top)
  const repository = found && isInside(top, found.top) ? found : undefined
  const fromTop = toPosix(relative(repository?.top ?? top, root)) || '.'
  const tree = diskTree(root, existsSync(top) ? top : undefined)
  const depth = toPosix(relative(top, root)).split('/').filter(Boolean).length
  const disk = new Workspace(root, tree, depth, new Machine(root))
  // Without git, actions/checkout unpacks an archive.
  const hasFeatures = (): boolean => new Workspace(top, diskTree(top)).ownFiles().some(isFeatureFile)
  return { disk, directory: fromTop, repository, exists: repository !== undefined || hasFeatures() }
}
