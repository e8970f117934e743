import { posix } from 'node:path'
import { CONFIG_FILES } from '../../config/load.js'
import { NothingFound } from '../../config/suites.js'
import { unique } from '../../model/collections.js'
import { messageOf } from '../../model/errors.js'
import { showPlace } from '../../model/place.js'
import { listSome, plural } from '../../model/text.js'
import { type Blobs, type Commit, Snapshot } from '../../workspace/snapshot.js'
import type { FileTree } from '../../workspace/tree.js'
import { Workspace } from '../../workspace/workspace.js'
import { IGNORE_COMMENT } from '../ignore-comments.js'
import { isUnverified, type Outcome, runCheck } from '../run.js'
import { conclude, scenariosOf } from '../summary.js'
import { markNew } from './findings.js'
import { compareScenarios } from './scenarios.js'

export interface Base {
  /** Ways to get the commit, tried in turn. One that has nothing to offer gives undefined. */
  sources: (() => Promise<Commit | undefined> | Commit | undefined)[]
  /** Why it cannot be had, where no source gives a better cause. */
  otherwise: string
  /** The checked folder, from the top of the repository. */
  directory: string
  /** The same folder on disk. */
  local?: FileTree
  blobs?: Blobs
}

interface Checked {
  sha: string
  workspace: Workspace
  /** Absent where the base had nothing to check. */
  outcome?: Outcome
  notes: string[]
}

function ignoreLines(text: string): { line: number; text: string }[] {
  if (!text.includes('spec-sync-ignore')) return []
  const lines = text.split('\n')
  return lines.flatMap((line, index) =>
    IGNORE_COMMENT.test(line) ? [{ line: index + 1, text: `${line.trim()}\n${lines[index + 1]?.trim()}` }] : [],
  )
}

/** A change that loosens the gate passes it, so the reviewer is told. */
function gateNotes(head: Outcome, base: Workspace): string[] {
  const { workspace, settings } = head
  const configs = unique([...(settings.configFile ? [settings.configFile] : []), ...CONFIG_FILES])
  const edited = configs.filter((file) => workspace.textOf(file) !== base.textOf(file))
  const before = unique([...workspace.filesRead(), ...base.filesRead()]).flatMap((file) =>
    ignoreLines(base.textOf(file)).map(({ text }) => text),
  )
  const added = workspace.filesRead().flatMap((file) =>
    ignoreLines(workspace.textOf(file)).flatMap(({ line, text }) => {
      const index = before.indexOf(text)
      return index < 0 ? [showPlace({ file, line })] : before.splice(index, 1).slice(1)
    }),
  )
  return [
    ...(edited.length > 0 ? [`This change edits spec-sync's config: ${edited.join(', ')}.`] : []),
    ...(added.length > 0
      ? [`This change adds ${plural(added.length, 'spec-sync-ignore comment')}: ${listSome(added)}.`]
      : []),
  ]
}

async function checkCommit(
  commit: Commit,
  head: Outcome,
  { directory, local, blobs = new Map() }: Base,
): Promise<Checked> {
  const { workspace: now } = head
  const borrows = (path: string): boolean =>
    /(^|\/)node_modules(\/|$)/.test(path) || now.isIgnored(path) || now.isIgnored(`${path}/`)
  const snapshot = new Snapshot(commit, { directory, blobs, local, borrows })
  const read = now.filesRead()
  const extensions = new Set(read.map((file) => posix.extname(file)))
  const deleted = snapshot
    .paths()
    .filter((path) => extensions.has(posix.extname(path)) && !path.startsWith('..') && !now.isFile(path))
  await snapshot.prefetch([...read, ...deleted])
  return snapshot.use(async () => {
    const workspace = new Workspace(now.root, snapshot, now.depth)
    const outcome = await runCheck(workspace, head.settings, { lenient: true }).catch((error: unknown) => {
      if (error instanceof NothingFound) return undefined
      throw error
    })
    return { sha: commit.sha, workspace, outcome, notes: gateNotes(head, workspace) }
  })
}

/** Checks the base with the same settings, and marks in the head's report what is new. Never fails for the base's sake. */
export async function compareWithBase(head: Outcome, base: Base): Promise<void> {
  const { report } = head
  let checked: Checked | undefined
  let cause: string | undefined
  for (const source of base.sources) {
    try {
      const commit = await source()
      checked = commit && (await checkCommit(commit, head, base))
      if (checked) break
    } catch (error) {
      cause ??= messageOf(error).replace(/\.$/, '')
    }
  }
  if (!checked) {
    report.notes.unshift(
      `The base could not be checked (${cause ?? base.otherwise}), so every finding counts, not only new ones.`,
    )
    return
  }
  const { outcome, sha, notes } = checked
  report.comparison = {
    base: sha.slice(0, 7),
    fixed: markNew(head.drafts, outcome?.drafts ?? new Map()),
    scenarios: compareScenarios(scenariosOf(head.results), scenariosOf(outcome?.results ?? [])),
    coverage: outcome?.report.coverage ?? { implemented: 0, percent: 0 },
  }
  report.notes.unshift(...notes)
  report.conclusion = conclude(report.findings, head.settings.failOn, head.results.some(isUnverified))
}
