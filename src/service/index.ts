import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { CONFIG_FILES, loadConfig, validated } from '../config/load.js'
import { resolveSettings } from '../config/settings.js'
import type { Finding } from '../model/finding.js'
import type { ProjectOptions } from '../model/options.js'
import type { Settings } from '../model/settings.js'
import { InputError } from '../util/errors.js'
import { Cache } from '../workspace/cache.js'
import { diskTree } from '../workspace/disk.js'
import { Machine } from '../workspace/machine.js'
import { overlay } from '../workspace/overlay.js'
import type { FileTree } from '../workspace/tree.js'
import { Workspace } from '../workspace/workspace.js'
import { runCheck } from './check.js'
import type { CheckMode, Outcome } from './outcome.js'

export function openWorkspace(cwd = '.'): Workspace {
  const root = resolve(cwd)
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(`There is no folder ${cwd}.`)
  return new Workspace(root, diskTree(root), undefined, new Machine(root))
}

async function loadSettings(workspace: Workspace, options: ProjectOptions): Promise<Settings> {
  const { config } = options
  const loaded =
    typeof config === 'object' ? { config: await validated(config, 'config') } : await loadConfig(workspace, config)
  return resolveSettings(workspace, loaded, options)
}

/**
 * An open project, under the command line, the Action and the library. It keeps what it has worked out, so that a check
 * after an update, or of another commit, does again only what has changed.
 */
export class Service {
  private readonly cache = new Cache()
  private readonly savedTree: FileTree
  /** The files that differ from the saved tree. Those that map to `null` are deleted. */
  private readonly unsaved = new Map<string, Uint8Array | null>()
  private areSettingsStale = false
  private latest?: Promise<Outcome>
  /** Checks share the cache, so each waits for the one before it. */
  private queue: Promise<unknown> = Promise.resolve()

  constructor(
    private currentWorkspace: Workspace,
    private currentSettings: Settings,
    /** Without it, the settings stay as they are when the config changes. */
    private readonly reloadSettings?: (workspace: Workspace) => Promise<Settings>,
  ) {
    this.savedTree = currentWorkspace.tree
  }

  /** Opens a folder on disk, with its config. */
  static async open(options: ProjectOptions = {}): Promise<Service> {
    const workspace = openWorkspace(options.cwd)
    workspace.progress = options.progress
    const load = (current: Workspace): Promise<Settings> => loadSettings(current, options)
    return new Service(workspace, await load(workspace), load)
  }

  get workspace(): Workspace {
    return this.currentWorkspace
  }

  get settings(): Settings {
    return this.currentSettings
  }

  /**
   * Says that one file has changed. `content` is its unsaved text, or `null` if it is gone. Without it, the file is read
   * again from where it is saved.
   */
  update(file: string, content?: string | Uint8Array | null): void {
    const path = this.workspace.localize(file)
    if (content === undefined) this.unsaved.delete(path)
    else this.unsaved.set(path, typeof content === 'string' ? Buffer.from(content) : content)

    this.currentWorkspace = this.workspace.invalidate(path, overlay(this.savedTree, new Map(this.unsaved)))
    this.areSettingsStale ||= path === this.settings.configFile || CONFIG_FILES.includes(path)
    this.latest = undefined
  }

  /** Checks the files as they are now. The outcome is the caller's own, who may add to its report. */
  check(mode: CheckMode = {}): Promise<Outcome> {
    const { workspace } = this
    return this.enqueue(async () => {
      if (this.areSettingsStale && this.reloadSettings) {
        this.currentSettings = await this.reloadSettings(workspace)
        // An update that has come meanwhile may have changed the config once more.
        this.areSettingsStale = workspace !== this.workspace
        this.cache.dispose()
      }
      return this.checkWith(workspace, this.settings, mode)
    })
  }

  /** Gives the findings of the project, or those in one file. It checks again only after an update. */
  async findings(file?: string): Promise<Finding[]> {
    this.latest ??= this.check()
    const { findings } = (await this.latest).report
    if (file === undefined) return findings
    const path = this.workspace.localize(file)
    return findings.filter((finding) => finding.file === path)
  }

  /** Frees what has been kept. Syntax trees lie outside the heap, where no garbage collector finds them. */
  close(): void {
    this.cache.dispose()
  }

  private async checkWith(workspace: Workspace, settings: Settings, mode: CheckMode): Promise<Outcome> {
    return {
      ...(await runCheck(workspace, settings, mode, this.cache)),
      checkVersion: (version, versionMode) => this.enqueue(() => this.checkWith(version, settings, versionMode)),
    }
  }

  private enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work)
    this.queue = Promise.allSettled([result]).then(() => undefined)
    return result
  }
}

/** Opens a project for one piece of work, and closes it afterwards. */
export async function withService<T>(options: ProjectOptions, work: (service: Service) => Promise<T>): Promise<T> {
  const service = await Service.open(options)
  try {
    return await work(service)
  } finally {
    service.close()
  }
}
