import type { RecordedRun } from '../model/recording.js'
import { unique } from '../util/collections.js'
import { InputError, isOwnFault, messageOf } from '../util/errors.js'
import type { Cache } from '../workspace/cache.js'
import type { RandomAccessFile } from '../workspace/tree.js'
import type { Workspace } from '../workspace/workspace.js'
import { readRuns } from './runs.js'

/** Finds and reads the files of Cucumber Messages that the settings name. */

/** A file that is not on disk, such as one in a commit, cannot be read in pieces. */
const MAX_WHOLE_BYTES = 100 * 2 ** 20
const CHUNK_BYTES = 2 ** 18

/** Gives the files, and the patterns that match none. */
export function findMessageFiles(
  workspace: Workspace,
  patterns: readonly string[],
): { files: string[]; absent: string[] } {
  const negated = patterns.filter((pattern) => pattern.startsWith('!'))
  const find = (pattern: string): string[] =>
    workspace.isFile(pattern) ? [pattern] : workspace.find([pattern, ...negated], '*.{ndjson,jsonl}')

  const wanted = patterns.filter((pattern) => !negated.includes(pattern))
  return { files: unique(wanted.flatMap(find)), absent: wanted.filter((pattern) => find(pattern).length === 0) }
}

function* readChunks({ size, read }: RandomAccessFile): Generator<Uint8Array> {
  for (let start = 0; start < size; start += CHUNK_BYTES) yield read(start, CHUNK_BYTES)
}

/** A file on disk is read once for as long as it stays the same. */
export function loadRuns({ tree }: Workspace, file: string, cache: Cache): RecordedRun[] {
  const kept = cache.entry('recorded runs', () => new Map<string, { version: string; runs: RecordedRun[] }>())
  try {
    const opened = tree.access?.(file, Infinity)
    if (!opened) return readRuns(file, [tree.read(file, MAX_WHOLE_BYTES)])

    const version = `${opened.size} ${opened.modifiedAt}`
    const known = kept.get(file)
    const runs = known?.version === version ? known.runs : readRuns(file, readChunks(opened))
    kept.set(file, { version, runs })
    return runs
  } catch (error) {
    if (isOwnFault(error)) throw error
    throw new InputError(`Cannot read the Cucumber Messages in ${file}: ${messageOf(error).replace(/(?<!\?)$/, '.')}`)
  }
}
