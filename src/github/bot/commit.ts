import { posix } from 'node:path'
import type { FileChange } from '../../model/edit.js'
import type { Commit } from '../../workspace/snapshot.js'
import { type Client, statusOf } from '../client.js'

export class BranchMoved extends Error {}

/** Adds one commit to a branch, if the branch is still at `parent`. It never forces. Returns the commit's id. */
export async function commitChanges(
  { octokit, repo }: Client,
  { branch, parent, directory, message }: { branch: string; parent: Commit; directory: string; message: string },
  changes: readonly FileChange[],
): Promise<string> {
  const ref = `heads/${branch}`
  const tip = async (): Promise<string> => (await octokit.git.getRef({ ...repo, ref })).data.object.sha
  const executable = new Set(parent.entries.flatMap(({ path, mode }) => (mode === '100755' ? [path] : [])))
  const tree = []
  for (const { file, bytes, after } of changes) {
    const path = posix.join(directory, file)
    // Text can go in the tree itself, which saves a request for each file.
    const content = Buffer.from(after).equals(bytes)
      ? { content: after }
      : {
          sha: (
            await octokit.git.createBlob({
              ...repo,
              content: Buffer.from(bytes).toString('base64'),
              encoding: 'base64',
            })
          ).data.sha,
        }
    tree.push({
      path,
      mode: executable.has(path) ? ('100755' as const) : ('100644' as const),
      type: 'blob' as const,
      ...content,
    })
  }
  const base = (await octokit.git.getCommit({ ...repo, commit_sha: parent.sha })).data.tree.sha
  const written = (await octokit.git.createTree({ ...repo, base_tree: base, tree })).data.sha
  const { sha } = (await octokit.git.createCommit({ ...repo, message, tree: written, parents: [parent.sha] })).data
  // A branch that was wound back could be fast-forwarded too, which would bring back what was taken off it.
  if ((await tip()) !== parent.sha) throw new BranchMoved()
  try {
    await octokit.git.updateRef({ ...repo, ref, sha, force: false })
  } catch (error) {
    const now = statusOf(error) === 403 ? parent.sha : await tip()
    if (now !== sha) throw now === parent.sha ? error : new BranchMoved()
  }
  return sha
}
