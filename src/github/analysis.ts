import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, posix } from 'node:path'
import { type Base, compareWithBase } from '../compare/index.js'
import { CONFIG_FILES, findConfigFile, isCode, type LoadedConfig, loadConfig } from '../config/load.js'
import { resolveSettings } from '../config/settings.js'
import { builtInFramework } from '../frameworks/index.js'
import type { Settings } from '../model/settings.js'
import { Service } from '../service/index.js'
import type { Outcome } from '../service/outcome.js'
import { getOrAdd } from '../util/collections.js'
import { InputError, isOwnFault, messageOf } from '../util/errors.js'
import { type Blobs, type Commit, Snapshot } from '../workspace/snapshot.js'
import { Workspace } from '../workspace/workspace.js'
import type { Checkout } from './checkout.js'
import type { Client } from './client.js'
import type { Subject } from './event.js'
import type { Inputs } from './inputs.js'
import { mergeBase, remoteCommit } from './remote-commit.js'

async function usesModule({ suites }: Settings): Promise<string | undefined> {
  for (const { framework } of suites)
    if (framework !== undefined && !(await builtInFramework(framework))) return framework
  return undefined
}

/** Finds the files that an event is about, wherever they are, and checks them. */
export class Analysis {
  /** The commit whose files were checked, where that is known. */
  checkedSha?: string
  readonly blobs: Blobs = new Map()
  /** Set where the files are read through the API. */
  private checked?: Snapshot
  private readonly commits = new Map<string, Promise<Commit>>()

  constructor(
    private readonly subject: Subject,
    private readonly inputs: Inputs,
    readonly checkout: Checkout,
    private readonly client: Client | undefined,
    private readonly eventSha: string,
  ) {}

  remote(sha: string): Promise<Commit> | undefined {
    const { client } = this
    return client && getOrAdd(this.commits, sha, () => remoteCommit(client, sha))
  }

  private async snapshot(sha: string): Promise<Snapshot> {
    const commit = await this.remote(sha)
    if (!commit)
      throw new InputError('The repository is not checked out, and there is no github-token to read it with.')
    const { directory, disk } = this.checkout
    return new Snapshot(commit, {
      directory,
      blobs: this.blobs,
      local: disk.tree,
      borrows: (path) => /(^|\/)node_modules(\/|$)/.test(path),
    })
  }

  private view(snapshot: Snapshot, root = this.checkout.disk.root): Workspace {
    return new Workspace(root, snapshot, this.checkout.disk.depth)
  }

  /** Nothing that a stranger wrote may run, so the config is data from a trusted commit. */
  private async trustedConfig(sha: string): Promise<LoadedConfig> {
    const snapshot = await this.snapshot(sha)
    return snapshot.use(async () => {
      const workspace = this.view(snapshot)
      const file = findConfigFile(workspace, this.inputs.config)
      if (file && isCode(file))
        throw new InputError(`${file} is code, and under this event spec-sync runs none. Use a JSON or YAML config.`)
      return loadConfig(workspace, this.inputs.config)
    })
  }

  /** A config or framework that is code can only be run from a disk. Returns the checked folder there. */
  private async writeOut(snapshot: Snapshot): Promise<string> {
    const top = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'spec-sync-'))
    process.once('exit', () => rmSync(top, { recursive: true, force: true }))
    const root = join(top, this.checkout.directory)
    const scripts = snapshot.paths().filter((path) => /\.([cm]?js|json)$/.test(path))
    await snapshot.prefetch(scripts)
    mkdirSync(root, { recursive: true })
    for (const path of scripts.filter((each) => snapshot.kindOf(each) === 'file')) {
      mkdirSync(dirname(join(root, path)), { recursive: true })
      writeFileSync(join(root, path), snapshot.read(path, Infinity))
    }
    return root
  }

  get comparesWithBase(): boolean {
    return (this.inputs.scope ?? this.subject.defaultScope) === 'new'
  }

  private async checkRemote(): Promise<Outcome> {
    const { subject, inputs } = this
    const snapshot = await this.snapshot(subject.head)
    await snapshot.prefetch(
      snapshot
        .paths()
        .filter(
          (path) => /\.feature(\.md)?$|(^|\/)(package\.json|\.gitignore)$/.test(path) || CONFIG_FILES.includes(path),
        ),
    )
    const trusted = subject.trusted === undefined ? undefined : await this.trustedConfig(subject.trusted)
    const file = trusted ? undefined : findConfigFile(this.view(snapshot), inputs.config)
    let root = file && isCode(file) ? await this.writeOut(snapshot) : undefined
    const config = trusted ?? (await snapshot.use(() => loadConfig(this.view(snapshot, root), inputs.config)))
    const settings = resolveSettings(this.view(snapshot, root), config, inputs.overrides)
    const module = await usesModule(settings)
    if (module && trusted)
      throw new InputError(`"${module}" is not a built-in framework, and under this event spec-sync runs no module.`)
    if (module) root ??= await this.writeOut(snapshot)
    this.checkedSha = subject.head
    this.checked = snapshot
    return snapshot.use(() => new Service(this.view(snapshot, root), settings).check())
  }

  /** False where the workflow has checked out something else, such as the base branch. */
  private holdsPull(): boolean {
    const { repository } = this.checkout
    const current = repository?.resolve('HEAD')
    if (!this.subject.pull || !repository || !current) return true
    const ours = [this.subject.head, this.eventSha]
    return (
      [current, ...repository.parentsOf(current)].some((sha) => ours.includes(sha)) ||
      ours.some((sha) => repository.mergeBase(sha, current) === sha)
    )
  }

  async check(): Promise<Outcome> {
    const { disk, repository, exists } = this.checkout
    if (this.subject.trusted !== undefined || (this.client && (!exists || !this.holdsPull()))) {
      return this.checkRemote().catch((error: unknown) => {
        throw error instanceof InputError || isOwnFault(error)
          ? error
          : new InputError(`Cannot read the repository: ${messageOf(error)}. The token needs "contents: read".`)
      })
    }
    if (!this.holdsPull())
      throw new InputError('The checkout does not hold the pull request, and there is no github-token to read it with.')
    if (disk.kindOf('.') !== 'directory') throw new InputError(`There is no folder ${this.inputs.workingDirectory}.`)
    this.checkedSha = repository?.resolve('HEAD') ?? this.eventSha
    const settings = resolveSettings(disk, await loadConfig(disk, this.inputs.config), this.inputs.overrides)
    return new Service(disk, settings).check()
  }

  /** For more work on the checked files, some of which may not have been downloaded yet. */
  withFiles<T>(outcome: Outcome, work: (outcome: Outcome) => Promise<T>): Promise<T> {
    const { checked } = this
    return checked
      ? checked.use(() => work({ ...outcome, workspace: this.view(checked, outcome.workspace.root) }))
      : work(outcome)
  }

  /** Why a file of the checked folder is not to be changed in a commit. */
  refuses(file: string): string | undefined {
    const path = posix.join(this.checkout.directory, file)
    if (/(^|\/)\.github\//i.test(path)) return `${path} is under .github`
    const isPlain = !path.startsWith('../') && (this.checked?.isPlainPath(file) ?? true)
    return isPlain ? undefined : `${path} is a link, in a submodule or outside the repository`
  }

  /** A merge commit holds the base's latest changes, so it is compared with its own first parent; a branch, with where it forked. */
  private async baseSha(base: string): Promise<string> {
    const { pull, head } = this.subject
    const { repository } = this.checkout
    if (!pull) return base
    if (this.checkedSha !== head) {
      const parents = repository?.parentsOf(this.checkedSha ?? 'HEAD') ?? []
      return parents.length === 2 && parents[1] === head ? (parents[0] as string) : base
    }
    return repository?.mergeBase(base, head) ?? (this.client ? mergeBase(this.client, base, head) : base)
  }

  async compare(outcome: Outcome): Promise<void> {
    const { base } = this.subject
    const { repository, directory, disk } = this.checkout
    let found: Promise<string> | undefined
    const from =
      (get: (sha: string) => ReturnType<Base['sources'][number]>) => async (): Promise<Commit | undefined> => {
        if (base === undefined) return undefined
        found ??= this.baseSha(base)
        return get(await found)
      }
    const credentials = this.client && Buffer.from(`x-access-token:${this.client.token}`).toString('base64')
    const authorization = credentials
      ? { server: process.env.GITHUB_SERVER_URL ?? 'https://github.com', header: `AUTHORIZATION: basic ${credentials}` }
      : undefined
    await compareWithBase(outcome, {
      sources: [
        from((sha) => repository?.commit(sha)),
        from((sha) => this.remote(sha)),
        from((sha) => repository?.fetchElsewhere(sha, authorization)),
      ],
      otherwise: base === undefined ? 'this event has no base commit' : 'it is not in the clone, and cannot be fetched',
      directory,
      local: disk.tree,
      blobs: this.blobs,
    })
  }
}
