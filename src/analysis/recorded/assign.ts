import { posix } from 'node:path'
import type { Suite } from '../../discovery/suite.js'
import { bindingRulesOf } from '../../frameworks/framework.js'
import { isUnder } from '../../frameworks/shared/detection.js'
import { findMessageFiles, loadRuns } from '../../messages/files.js'
import type { RecordedRun } from '../../model/recording.js'
import { hasMostWords, wordsOf } from '../../patterns/words.js'
import { getOrAdd, groupBy, unique } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { AnalysisContext, Recording } from '../context.js'
import { makeLocator } from './origins.js'

/** Decides which suites a recorded run speaks for. The run of one suite says nothing about the glue of another. */

interface Candidate extends Recording {
  suite: Suite
  /** The paths of the recorded features that the suite has. */
  paths: Set<string>
  /** Of two suites with the same features, the run is of the one that scores higher. */
  score: number
}

/** A runner starts the path of a feature at its own folder, at the class path, or at the root of its machine. */
function isSamePath(recorded: string, file: string): boolean {
  const path = recorded.replace(/^(\.\.\/)+/, '')
  return `/${path}`.endsWith(`/${file}`) || `/${file}`.endsWith(`/${path}`)
}

function pairFeatures(run: RecordedRun, { featureFiles }: Suite): { path: string; file: string }[] {
  const byName = groupBy(featureFiles, (file) => posix.basename(file))
  return [...run.features.keys()].flatMap((path) =>
    (byName.get(posix.basename(path)) ?? []).filter((file) => isSamePath(path, file)).map((file) => ({ path, file })),
  )
}

/** Gives a number from 0 to 1 for how far the run and the suite have the same step files, with the same words in them. */
function compareGlue({ run, locate }: Omit<Recording, 'featureFiles'>, suite: Suite, workspace: Workspace): number {
  const byOrigin = [...groupBy(run.definitions, ({ reference }) => locate(reference))].filter(
    ([{ kind }]) => kind === 'own',
  )
  const shared = byOrigin.filter(([{ name }, definitions]) => {
    const words = new Set(suite.testFiles.includes(name) ? wordsOf(workspace.textOf(name)) : [])
    return words.size > 0 && definitions.some(({ source }) => hasMostWords(words, source))
  })
  return shared.length / (unique([...suite.testFiles, ...byOrigin.map(([{ name }]) => name)]).length || 1)
}

function describeCandidate(run: RecordedRun, suite: Suite, workspace: Workspace): Candidate {
  const locate = makeLocator(run, suite, workspace)
  const pairs = pairFeatures(run, suite)
  const hasSameText = pairs.some(
    ({ path, file }) => run.features.get(path)?.replaceAll('\r', '').trim() === workspace.textOf(file).trim(),
  )
  const holdsFile = suite.root !== '.' && isUnder(suite.root, run.file)

  return {
    run,
    locate,
    suite,
    featureFiles: new Set(pairs.map(({ file }) => file)),
    paths: new Set(pairs.map(({ path }) => path)),
    score: compareGlue({ run, locate }, suite, workspace) + Number(hasSameText) + Number(holdsFile),
  }
}

function pickSuites(candidates: Candidate[]): Candidate[] {
  const byFeatures = candidates.filter(({ paths }) => paths.size > 0)
  if (byFeatures.length > 0) {
    const beats = (rival: Candidate, { score, paths }: Candidate): boolean =>
      rival.score > score && [...paths].some((path) => rival.paths.has(path))
    return byFeatures.filter((candidate) => !byFeatures.some((rival) => beats(rival, candidate)))
  }

  // The features were renamed, or the file was filtered down to its definitions.
  const [only] = candidates
  if (candidates.length === 1 && only?.run.features.size === 0) return candidates
  const best = Math.max(...candidates.map(({ score }) => score))
  return candidates.filter(({ score }) => score === best && score > 0)
}

/** Gives each file of messages with the suites whose settings name it. */
function findFiles(suites: readonly Suite[], workspace: Workspace, notes: string[]): Map<string, Suite[]> {
  const byFile = new Map<string, Suite[]>()
  for (const [{ definitions = [] }, group] of groupBy(suites, ({ settings }) => settings)) {
    const { files, absent } = findMessageFiles(workspace, definitions)
    for (const file of files) getOrAdd(byFile, file, () => []).push(...group)

    // Where the files come from a commit, no step of the job can have written one.
    for (const pattern of absent) {
      if (workspace.machine)
        throw new InputError(
          `The definitions pattern "${pattern}" matches no file in ${workspace.root}. Did the runner write its messages before this step?`,
        )
      notes.push(`The Cucumber Messages in ${pattern} are not in the commit, so the check went without them.`)
    }
  }
  return byFile
}

/** The base of a change is given the runs that were recorded for its `later` version. */
export function assignRuns(
  suites: readonly Suite[],
  { workspace, cache, later }: AnalysisContext,
): { recordings: Map<string, Recording[]>; notes: string[] } {
  const holder = later?.workspace ?? workspace
  const recordings = new Map<string, Recording[]>()
  const notes: string[] = []

  for (const [file, asking] of findFiles(suites, holder, notes)) {
    const binding = asking.filter(({ framework }) => bindingRulesOf(framework))
    const picked = loadRuns(holder, file, cache).flatMap((run) =>
      pickSuites(binding.map((suite) => describeCandidate(run, suite, workspace))),
    )

    for (const candidate of picked) getOrAdd(recordings, candidate.suite.name, () => []).push(candidate)
    if (picked.length === 0)
      notes.push(`${file} is not used: no suite with step definitions has the features or the step files of its run.`)
  }
  return { recordings, notes }
}
