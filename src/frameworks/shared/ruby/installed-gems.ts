import { posix } from 'node:path'
import type { GemSource } from '../../../manifests/gemfile.js'
import { groupBy, once } from '../../../util/collections.js'
import { listFolders, openLibraries, reachSource } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { listBundleHomes, listSharedHomes } from './gem-homes.js'
import type { Gems } from './gems.js'

export interface InstalledGem {
  name: string
  version: string
  /** The folder that it puts on the load path. */
  lib: string
  /** Other gems have their files in that folder too, as those of Debian's packages do. */
  sharesFolder?: boolean
}

/** It takes the name and the version from the name of a gem's folder or specification, which may end in a platform. */
const FULL_NAME = /^(.+?)-(\d+(?:\.\w+)*)(?:-[a-z].*)?$/

/** Bundler names the checkout of a repository with this many digits of its revision. */
const REVISION_LENGTH = 12

/** Debian keeps the specifications of some gems under the first, and their files in the second. */
const DEBIAN_HOME = /\/share\/rubygems-integration\/[^/]+$/
const DEBIAN_FILES = '../../../lib/ruby/vendor_ruby'

function parseFullName(fullName: string, lib: string): InstalledGem[] {
  const [, name, version] = FULL_NAME.exec(fullName) ?? []
  return name && version ? [{ name, version, lib }] : []
}

function listDebianGems(workspace: Workspace, home: string): InstalledGem[] {
  const [lib] = DEBIAN_HOME.test(home) ? openLibraries(workspace, posix.join(workspace.root, home, DEBIAN_FILES)) : []
  if (lib === undefined) return []

  return workspace
    .entries(`${home}/specifications`)
    .flatMap(({ name }) => parseFullName(posix.basename(name, '.gemspec'), lib))
    .map((gem) => ({ ...gem, sharesFolder: true }))
}

function listReleasedGems(workspace: Workspace, home: string): InstalledGem[] {
  const folders = listFolders(workspace, `${home}/gems`)
  return [
    ...folders.flatMap((folder) => parseFullName(posix.basename(folder), `${folder}/lib`)),
    ...listDebianGems(workspace, home),
  ]
}

/** A repository or a folder may hold several gems, each beside its gemspec, down to two folders deep. */
function findGemFolder(workspace: Workspace, top: string, name: string): string {
  const hasGemspec = (folder: string): boolean => workspace.isFile(posix.join(folder, `${name}.gemspec`))
  if (hasGemspec(top)) return top

  const inner = listFolders(workspace, top)
  return inner.find(hasGemspec) ?? inner.flatMap((folder) => listFolders(workspace, folder)).find(hasGemspec) ?? top
}

function hasName({ name }: InstalledGem, path: string): boolean {
  return `${path.replaceAll('/', '-')}-`.startsWith(`${name}-`)
}

/** Finds the installed gems that a project runs with. Nothing is looked at before the first question. */
export class InstalledGems {
  /** The folder from which Bundler's settings start. */
  private readonly directory = once(() => {
    const lockFile = this.gems.lockFile()
    return lockFile ? posix.dirname(lockFile) : this.gems.directory
  })

  private readonly bundleHomes = once(() => listBundleHomes(this.workspace, this.directory()))
  private readonly sharedHomes = once(() => listSharedHomes(this.workspace))

  /** The gems of the project's own bundle come first, so the machine is searched only if they do not suffice. */
  private readonly groups = [this.bundleHomes, this.sharedHomes].map((homes) => once(() => this.listIn(homes())))

  constructor(
    private readonly workspace: Workspace,
    private readonly gems: Gems,
  ) {}

  /** Finds the gem that has the file which a path requires. */
  findByPath(path: string): InstalledGem | undefined {
    return this.find((gem) => this.findFile(gem, path) !== undefined)
  }

  findByName(name: string): InstalledGem | undefined {
    return this.find((gem) => gem.name === name)
  }

  findFile(gem: InstalledGem, path: string): string | undefined {
    const file = posix.join(gem.lib, path.replace(/(\.rb)?$/, '.rb'))
    return (!gem.sharesFolder || hasName(gem, path)) && this.workspace.isFile(file) ? file : undefined
  }

  private find(fits: (gem: InstalledGem) => boolean): InstalledGem | undefined {
    for (const listGems of this.groups) {
      const found = listGems().find(fits)
      if (found) return found
    }
    return undefined
  }

  /** Where the project allows several of the versions that are there, it is not known which one runs. */
  private listIn(homes: string[]): InstalledGem[] {
    const locked = this.gems.locked()
    const allowed = homes
      .flatMap((home) => listReleasedGems(this.workspace, home))
      .filter(({ name, version }) => (locked.size === 0 || locked.has(name)) && this.gems.allows(name, version))
    const released = [...groupBy(allowed, ({ name }) => name).values()].filter((copies) =>
      copies.every(({ version }) => version === copies[0].version),
    )

    const unreleased = [...locked].flatMap(([name, { version, source }]) => {
      const top = this.findSource(source, homes)
      return top === undefined
        ? []
        : { name, version, lib: posix.join(findGemFolder(this.workspace, top, name), 'lib') }
    })
    return [...unreleased, ...released.flat()]
  }

  private findSource({ kind, remote, revision = '' }: GemSource, homes: string[]): string | undefined {
    if (kind === 'GEM' || remote === undefined) return undefined
    if (kind === 'PATH') return reachSource(this.workspace, remote, this.directory())

    const repository = posix.basename(remote.replace(/^.*:/, ''), '.git')
    return homes
      .map((home) => `${home}/bundler/gems/${repository}-${revision.slice(0, REVISION_LENGTH)}`)
      .find((folder) => this.workspace.kindOf(folder) === 'directory')
  }
}
