import { posix } from 'node:path'
import { diffArrays } from 'diff'
import { getOrAdd } from '../util/collections.js'
import { Snapshot } from '../workspace/snapshot.js'
import { Workspace } from '../workspace/workspace.js'
import type { Analysis } from './analysis.js'

const DIFF_TIMEOUT_MS = 5000

/** The line of the head commit for a line that was checked; undefined where the head has no such line. */
export type HeadLines = (range: { file: string; line: number }) => number | undefined

export const SAME_LINES: HeadLines = ({ line }) => line

/** For each line of one text, its number in another; 0 where it has none. */
function mapLines(from: string, to: string): number[] {
  const lines: number[] = []
  let next = 1
  for (const { added, removed, count } of diffArrays(from.split('\n'), to.split('\n'), { timeout: DIFF_TIMEOUT_MS }) ??
    []) {
    if (added) next += count
    else for (let index = 0; index < count; index++) lines.push(removed ? 0 : next++)
  }
  return lines
}

/**
 * The default checkout is the merge commit, but annotations belong to the head. Their lines differ in the files that
 * the base has edited. Paths are from the top of the repository.
 */
export async function headLines(
  analysis: Analysis,
  checked: Workspace,
  head: string,
  files: string[],
): Promise<HeadLines> {
  if (analysis.checkedSha === head || files.length === 0) return SAME_LINES
  const { directory, repository } = analysis.checkout
  const commit = repository?.commit(head) ?? (await analysis.remote(head))
  if (!commit) return SAME_LINES
  const local = (file: string): string => posix.relative(`/${directory}`, `/${file}`)
  const snapshot = new Snapshot(commit, { directory, blobs: analysis.blobs, local: checked.tree })
  await snapshot.prefetch(files.map(local))
  const atHead = await snapshot.use(async () => {
    const workspace = new Workspace(checked.root, snapshot)
    const listed = new Set(snapshot.paths())
    const has = (path: string): boolean => listed.has(path) || workspace.isFile(path)
    return new Map(files.map((file) => [file, has(local(file)) ? workspace.textOf(local(file)) : undefined]))
  })
  const maps = new Map<string, number[]>()
  return ({ file, line }) => {
    const [now, then] = [checked.textOf(local(file)), atHead.get(file)]
    if (then === undefined || then === now) return then === undefined ? undefined : line
    return getOrAdd(maps, file, () => mapLines(now, then))[line - 1] || undefined
  }
}
