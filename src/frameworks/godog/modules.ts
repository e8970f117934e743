import { basename, delimiter, dirname, join, posix } from 'node:path'
import { findGoMod } from '../../languages/go/packages.js'
import { type GoRequirement, listRequirements, listVendoredModules } from '../../manifests/go-mod.js'
import { getOrAdd, once } from '../../util/collections.js'
import { openLibraries, reachFolder, reachSource } from '../../workspace/installed.js'
import type { Workspace } from '../../workspace/workspace.js'
import { isTestFile } from './files.js'

/** In the cache, a capital is written as `!` and the small letter. See https://go.dev/ref/mod#module-cache */
function escapeCase(path: string): string {
  return path.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`)
}

/** Reads the settings that `go env -w` has stored. See `go help environment` */
function readStoredSettings(workspace: Workspace): Record<string, string> {
  if (!workspace.machine) return {}
  const { env, home } = workspace.machine
  const configFolders = [
    env.XDG_CONFIG_HOME,
    env.APPDATA,
    join(home, 'Library/Application Support'),
    join(home, '.config'),
  ]
  const files = env.GOENV ? [env.GOENV] : configFolders.flatMap((folder) => (folder ? join(folder, 'go/env') : []))

  const lines = files.flatMap((file) => {
    const folder = reachFolder(workspace, dirname(file))
    return folder === undefined ? [] : workspace.textOf(`${folder}/${basename(file)}`).split('\n')
  })
  return Object.fromEntries(lines.map((line) => line.split(/=(.*)/, 2)))
}

function findModuleCache(workspace: Workspace): string | undefined {
  const stored = readStoredSettings(workspace)
  const setting = (name: string): string | undefined => workspace.machine?.env[name] || stored[name]
  const [goPath] = (setting('GOPATH') || '~/go').split(delimiter)
  return openLibraries(workspace, setting('GOMODCACHE') || `${goPath}/pkg/mod`)[0]
}

/** Finds the source of the modules that a go.mod requires, in the versions that it requires. */
export class RequiredModules {
  /** Only the packages of these modules are read. */
  private readonly wanted = new Set<string>()
  private readonly cache = once(() => findModuleCache(this.workspace))
  private readonly folders = new Map<string, string | undefined>()
  private readonly goMod = once(() => findGoMod(this.workspace, this.fromFile))

  /** The replacements of a go.work win over those of the go.mod. */
  private readonly required = once((): Map<string, GoRequirement> => {
    const { workspace } = this
    const folders = workspace.ancestors(posix.dirname(this.goMod()))
    const work = folders.map((folder) => posix.join(folder, 'go.work')).find((file) => workspace.isFile(file))
    return listRequirements(workspace, this.goMod(), work)
  })

  constructor(
    private readonly workspace: Workspace,
    private readonly fromFile: string,
  ) {}

  /** Names the required module that a package belongs to. */
  moduleOf(importPath: string): string | undefined {
    const owners = [...this.required().keys()].filter((name) => `${importPath}/`.startsWith(`${name}/`))
    return owners.sort((a, b) => b.length - a.length)[0]
  }

  isAtHand(name: string): boolean {
    return this.folderOf(name) !== undefined
  }

  /** Has the module of a package read from now on. It tells whether that is new, and the module is at hand. */
  want(importPath: string): boolean {
    const name = this.moduleOf(importPath)
    if (name === undefined || this.wanted.has(name) || !this.isAtHand(name)) return false

    this.wanted.add(name)
    return true
  }

  /** Lists the files of a package, if its module is wanted. */
  listFiles(importPath: string): string[] {
    const name = this.wanted.size > 0 ? this.moduleOf(importPath) : undefined
    const top = name !== undefined && this.wanted.has(name) ? this.folderOf(name) : undefined
    if (name === undefined || top === undefined) return []

    const folder = `${top}${importPath.slice(name.length)}`
    const files = this.workspace.entries(folder).map((entry) => `${folder}/${entry.name}`)
    return files.filter((file) => file.endsWith('.go') && !isTestFile(file))
  }

  private folderOf(name: string): string | undefined {
    return getOrAdd(this.folders, name, () => {
      const requirement = this.required().get(name)
      return requirement && (this.findVendored(name, requirement) ?? this.findOutside(requirement))
    })
  }

  /** Go refuses a vendor folder that does not agree with the go.mod. */
  private findVendored(name: string, { summary }: GoRequirement): string | undefined {
    const vendor = posix.join(this.goMod(), '../vendor')
    const isCurrent = listVendoredModules(this.workspace, vendor).includes(summary)
    return isCurrent ? openLibraries(this.workspace, `${vendor}/${name}`)[0] : undefined
  }

  private findOutside({ source }: GoRequirement): string | undefined {
    if ('folder' in source) return reachSource(this.workspace, source.folder, source.from)

    const cache = this.cache()
    const folder = cache && `${cache}/${escapeCase(`${source.path}@${source.version}`)}`
    return folder && this.workspace.kindOf(folder) === 'directory' ? folder : undefined
  }
}
