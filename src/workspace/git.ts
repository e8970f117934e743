import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative, resolve } from 'node:path'
import { childProcess } from '../util/built-ins.js'
import { toPosix } from './glob.js'
import type { Commit, GitEntry } from './snapshot.js'

const FETCH_TIMEOUT_MS = 120_000

interface GitOptions {
  input?: string
  /** Allows the network. Without it, a partial clone cannot fetch on its own and so change `.git`. */
  online?: Record<string, string>
}

function git(cwd: string, args: string[], { input, online }: GitOptions = {}): Buffer | undefined {
  const settings = ['safe.directory=*', ...(online ? [] : ['protocol.allow=never'])].flatMap((setting) => [
    '-c',
    setting,
  ])
  const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name))
  const env = {
    ...Object.fromEntries(inherited),
    GIT_TERMINAL_PROMPT: '0',
    GIT_NO_LAZY_FETCH: '1',
    GIT_OPTIONAL_LOCKS: '0',
    ...online,
  }
  const { status, stdout } = childProcess().spawnSync('git', [...settings, ...args], {
    cwd,
    env,
    input,
    maxBuffer: 2 ** 31,
    timeout: FETCH_TIMEOUT_MS,
  })
  return status === 0 ? stdout : undefined
}

/** The files under a folder that git has although it is told to ignore them, and their folders with a final slash. */
export function trackedButIgnored(directory: string): Set<string> {
  const files =
    git(directory, ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard'])
      ?.toString()
      .split('\0') ?? []
  return new Set(
    files.flatMap((file) => [file, ...Array.from(file.matchAll(/\//g), ({ index }) => file.slice(0, index + 1))]),
  )
}

/** Reads a repository and never writes to it. */
export class Repository {
  private constructor(readonly top: string) {}

  /** Undefined outside a repository, and where git is not installed. */
  static around(directory: string): Repository | undefined {
    const top = git(directory, ['rev-parse', '--show-toplevel'])?.toString().trim()
    return top ? new Repository(realpathSync(top)) : undefined
  }

  private line(...args: string[]): string | undefined {
    return git(this.top, args)?.toString().trim() || undefined
  }

  pathOf(directory: string): string {
    return toPosix(relative(this.top, realpathSync(directory))) || '.'
  }

  /** The id of a commit that is here. */
  resolve(ref: string): string | undefined {
    return this.line('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)
  }

  mergeBase(a: string, b: string): string | undefined {
    return this.line('merge-base', '--end-of-options', a, b)
  }

  /** As the commit itself names them, so a shallow clone knows them too. */
  parentsOf(sha: string): string[] {
    const [header = ''] = (this.line('cat-file', 'commit', sha) ?? '').split('\n\n')
    return Array.from(header.matchAll(/^parent (\w+)$/gm), (match) => match[1] as string)
  }

  commit(ref: string): Commit | undefined {
    const sha = /^[\da-f]{40}$/.test(ref) ? ref : this.resolve(ref)
    const listing = sha && git(this.top, ['ls-tree', '-r', '-l', '-z', '--full-tree', sha])
    if (!sha || !listing) return undefined
    const entries = listing
      .toString()
      .split('\0')
      .flatMap((line): GitEntry[] => {
        const [, mode = '', id = '', size, path] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(line) ?? []
        return path === undefined ? [] : [{ path, mode, sha: id, size: Number(size) || 0 }]
      })
    const download: Commit['download'] = async (wanted, blobs) => {
      const output =
        git(this.top, ['cat-file', '--batch'], { input: wanted.map((entry) => `${entry.sha}\n`).join('') }) ??
        Buffer.alloc(0)
      for (let at = 0; at < output.length; ) {
        const end = output.indexOf('\n', at)
        const [id = '', type, size] = output.toString('latin1', at, end).split(' ')
        at = end + 1
        if (type !== 'blob') continue
        blobs.set(id, output.subarray(at, at + Number(size)))
        at += Number(size) + 1
      }
    }
    return { sha, entries, download }
  }

  /** Fetches one commit from a remote into a scratch repository, which lasts until the process ends. */
  fetchElsewhere(ref: string, authorization?: { server: string; header: string }): Commit | undefined {
    const [, remote = 'origin', branch = ref] = /^(origin|upstream)\/(.+)$/.exec(ref) ?? []
    const url = this.line('remote', 'get-url', remote)
    if (!url || branch.startsWith('-')) return undefined
    const scratch = mkdtempSync(join(tmpdir(), 'spec-sync-'))
    process.once('exit', () => rmSync(scratch, { recursive: true, force: true }))
    const online: Record<string, string> = authorization
      ? {
          GIT_CONFIG_COUNT: '1',
          GIT_CONFIG_KEY_0: `http.${authorization.server}/.extraheader`,
          GIT_CONFIG_VALUE_0: authorization.header,
        }
      : {}
    const source = url.startsWith('.') ? resolve(this.top, url) : url
    const fetched =
      git(scratch, ['init', '--bare', '--quiet']) &&
      git(scratch, ['fetch', '--quiet', '--depth=1', '--no-tags', '--', source, branch], { online })
    return fetched && new Repository(scratch).commit('FETCH_HEAD')
  }
}
