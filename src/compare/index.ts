import { posix } from 'node:path'
import { scenariosOf } from '../analysis/project.js'
import { NothingFound } from '../discovery/suite.js'
import type { Witnesses } from '../service/outcome.js'
import { addFindings, conclude, hearWitnesses, type Outcome, projectBatch } from '../service/outcome.js'
import { isOwnFault, messageOf } from '../util/errors.js'
import { installedFolderOf } from '../workspace/installed.js'
import { type Blobs, type Commit, Snapshot } from '../workspace/snapshot.js'
import type { FileTree } from '../workspace/tree.js'
import type { Workspace } from '../workspace/workspace.js'
import { markNew } from './findings.js'
import { findDroppedFeatures, gateNotes } from './gate.js'
import { compareScenarios } from './scenarios.js'
import { callWitnesses, describeLater } from './witness.js'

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
  /** It is absent where the base had nothing to check. */
  outcome?: Outcome
  witnesses?: Witnesses
  notes: string[]
}

async function checkCommit(
  commit: Commit,
  head: Outcome,
  { directory, local, blobs = new Map() }: Base,
): Promise<Checked> {
  const { workspace: now } = head

  // A job may install libraries in a folder that git is not told to ignore. A folder that is committed has its own history.
  const isInstalledHere = (path: string): boolean => {
    const folder = installedFolderOf(now, path)
    return folder !== undefined && (folder.endsWith('node_modules') || !snapshot.tracks(folder))
  }
  const borrows = (path: string): boolean => isInstalledHere(path) || now.isIgnored(path) || now.isIgnored(`${path}/`)
  const snapshot: Snapshot = new Snapshot(commit, { directory, blobs, local, borrows })

  const read = now.filesRead()
  const extensions = new Set(read.map((file) => posix.extname(file)))
  const deleted = snapshot
    .paths()
    .filter((path) => extensions.has(posix.extname(path)) && !path.startsWith('..') && !now.isFile(path))
  const unchanged = new Set(
    read.filter((file) => typeof now.read(file) === 'string' && snapshot.hasText(file, now.textOf(file))),
  )
  await snapshot.prefetch([...read.filter((file) => !unchanged.has(file)), ...deleted])

  return snapshot.use(async () => {
    const workspace = now.withTree(snapshot)
    for (const file of unchanged) workspace.assume(file, now.textOf(file))
    const outcome = await head
      .checkVersion(workspace, { lenient: true, later: describeLater(head) })
      .catch((error: unknown) => {
        if (error instanceof NothingFound) return undefined
        throw error
      })
    const witnesses = outcome && callWitnesses(head, outcome)
    return { sha: commit.sha, workspace, outcome, witnesses, notes: gateNotes(head, workspace, outcome) }
  })
}

/** Checks the base with the same settings, and marks in the head's report what is new. A bad base does not fail it. */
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
      if (isOwnFault(error)) throw error
      cause ??= messageOf(error).replace(/\.$/, '')
    }
  }

  if (!checked) {
    report.notes.unshift(
      `The base could not be checked (${cause ?? base.otherwise}), so every finding counts, not only new ones.`,
    )
    return
  }

  const { outcome, witnesses, sha, notes } = checked
  if (witnesses) hearWitnesses(head, witnesses)
  if (outcome) addFindings(head, [projectBatch(head.settings, findDroppedFeatures(head, outcome))])
  report.comparison = {
    loosensGate: notes.length > 0,
    base: sha.slice(0, 7),
    fixed: markNew(head.rawFindings, outcome?.rawFindings ?? new Map()),
    scenarios: compareScenarios(scenariosOf(head.results), scenariosOf(outcome?.results ?? [])),
    coverage: outcome?.report.coverage ?? { implemented: 0, percent: 0 },
  }
  report.notes.unshift(...notes)
  report.conclusion = conclude(report, head)
}
