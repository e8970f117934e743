import { Parser } from 'tar'
import { type Blobs, blobId, type Commit, type GitEntry } from '../workspace/snapshot.js'
import { type Client, describeFailure } from './client.js'

/** For more files than this, one archive is cheaper than a request for each. */
const FEW_FILES = 3
const MAX_KEPT_BYTES = 10 * 2 ** 20
const PARALLEL_DOWNLOADS = 8
const NEVER_SOURCE =
  /\.(png|jpe?g|gif|webp|ico|svg|pdf|zip|t?gz|jar|woff2?|ttf|eot|mp[34]|mov|wasm|bin|so|dll|exe|map)$/i

async function listTree(client: Client, sha: string, prefix = ''): Promise<GitEntry[]> {
  const get = (recursive: boolean): ReturnType<Client['octokit']['git']['getTree']> =>
    client.octokit.git.getTree({ ...client.repo, tree_sha: sha, ...(recursive ? { recursive: '1' } : {}) })
  const whole = (await get(true)).data
  const { tree, truncated } = whole.truncated ? (await get(false)).data : whole
  if (truncated) throw new Error(`the folder ${prefix || '.'} has more files than GitHub lists`)
  let entries = tree.flatMap(({ path, mode, sha: id, size = 0, type }) =>
    type === 'tree' ? [] : [{ path: prefix + path, mode, sha: id, size }],
  )
  for (const folder of whole.truncated ? tree.filter(({ type }) => type === 'tree') : []) {
    entries = entries.concat(await listTree(client, folder.sha, `${prefix}${folder.path}/`))
  }
  return entries
}

/** Files are kept by the id of their content, never by the path that the archive gives, and nothing is written. */
function unpack(archive: ArrayBuffer, known: Set<string>, blobs: Blobs): Promise<void> {
  const keep = (bytes: Uint8Array): void => {
    const id = blobId(bytes)
    if (known.has(id)) blobs.set(id, bytes)
  }
  return new Promise((resolve, reject) => {
    const parser = new Parser({
      onReadEntry(entry) {
        if (entry.type === 'SymbolicLink') keep(Buffer.from(entry.linkpath ?? ''))
        if (entry.type !== 'File' || entry.size > MAX_KEPT_BYTES || NEVER_SOURCE.test(entry.path))
          return void entry.resume()
        const chunks: Buffer[] = []
        entry.on('data', (chunk: Buffer) => chunks.push(chunk)).on('end', () => keep(Buffer.concat(chunks)))
      },
    })
    parser.on('error', reject).on('end', resolve).end(Buffer.from(archive))
  })
}

async function downloadBlob({ octokit, repo }: Client, { sha, path }: GitEntry, blobs: Blobs): Promise<void> {
  const bytes = Buffer.from((await octokit.git.getBlob({ ...repo, file_sha: sha })).data.content, 'base64')
  if (blobId(bytes, sha) !== sha) throw new Error(`GitHub sent other content for ${path} than its tree names`)
  blobs.set(sha, bytes)
}

/** The tree says what the commit holds. An archive only saves requests: `export-ignore` can leave anything out of it. */
export async function remoteCommit(client: Client, sha: string): Promise<Commit> {
  const explain = (error: unknown): never => {
    throw new Error(describeFailure(error), { cause: error })
  }
  const entries = await listTree(client, sha).catch(explain)
  let hasArchive = false
  let singles = 0
  const download: Commit['download'] = async (wanted, blobs) => {
    if (!hasArchive && singles + wanted.length > FEW_FILES) {
      hasArchive = true
      try {
        const { data } = await client.octokit.repos.downloadTarballArchive({ ...client.repo, ref: sha })
        await unpack(data as ArrayBuffer, new Set(entries.map((entry) => entry.sha)), blobs)
      } catch {
        // The files can still be had one by one.
      }
    }
    const pending = wanted.filter((entry) => !blobs.has(entry.sha))
    singles += pending.length
    while (pending.length > 0) {
      await Promise.all(pending.splice(0, PARALLEL_DOWNLOADS).map((entry) => downloadBlob(client, entry, blobs))).catch(
        explain,
      )
    }
  }
  return { sha, entries, download }
}

export async function mergeBase({ octokit, repo }: Client, base: string, head: string): Promise<string> {
  try {
    return (await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: 1 }))
      .data.merge_base_commit.sha
  } catch (error) {
    throw new Error(describeFailure(error), { cause: error })
  }
}
