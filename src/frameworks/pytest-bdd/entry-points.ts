import { readIni } from '../../manifests/ini.js'
import { type Distribution, listLockedPackages } from '../../manifests/python-locks.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { ReadInput } from '../framework.js'
import { commonFolder } from '../shared/detection.js'
import type { InstalledPackages } from '../shared/python/installed.js'
import { isTool } from '../shared/python/libraries.js'

/**
 * pytest loads every installed package that has an entry point in the group `pytest11`.
 * See https://docs.pytest.org/en/stable/how-to/writing_plugins.html#making-your-plugin-installable-by-others
 */

const RUNNER = 'pytest-bdd'

interface Plugin {
  /** `-p no:NAME` turns it off by this name. */
  name: string
  module: string
  distribution: Distribution
}

export interface EntryPoints {
  plugins: Plugin[]
  /** The lock file says that these packages depend on the runner, and none of them is installed as it says. */
  absent: string[]
}

function listLockedPlugins({ workspace, testFiles }: Pick<ReadInput, 'workspace' | 'testFiles'>): string[] {
  return workspace
    .ancestors(commonFolder(testFiles))
    .flatMap((folder) => listLockedPackages(workspace, folder, RUNNER))
    .filter(({ name, dependencies, isLocal }) => dependencies.includes(RUNNER) && !isLocal && !isTool(name))
    .map(({ name }) => name)
}

function listPluginsOf(workspace: Workspace, distribution: Distribution): Plugin[] {
  const file = `${distribution.folder}/entry_points.txt`
  const entries = workspace.textOf(file).includes('pytest11') ? readIni(workspace, file).get('pytest11') : undefined

  // A module may be followed by one of its members, or by extras.
  return Object.entries(entries ?? {}).map(([name, target]) => ({
    name,
    module: String(target).replace(/[\s:[].*/s, ''),
    distribution,
  }))
}

/** Lists the installed plugins. Whether one may hold steps is decided when its module is looked up. */
export function findEntryPoints(
  input: Pick<ReadInput, 'workspace' | 'testFiles'>,
  installed: InstalledPackages,
): EntryPoints {
  const { workspace } = input
  const sites = installed.environments().find((group) => group.length > 0) ?? []
  const distributions = sites.flatMap((site) => site.distributions())

  const plugins = distributions
    .filter(({ name }) => name !== RUNNER && !isTool(name))
    .flatMap((distribution) => listPluginsOf(workspace, distribution))

  const isThere = (name: string): boolean =>
    distributions.some((each) => each.name === name && installed.isAllowed(each))
  return { plugins, absent: listLockedPlugins(input).filter((name) => !isThere(name)) }
}
