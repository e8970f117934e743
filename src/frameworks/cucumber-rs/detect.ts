import { posix } from 'node:path'
import { isFeatureFile } from '../../gherkin/file-names.js'
import { rust } from '../../languages/rust/index.js'
import type { Problem } from '../../model/problem.js'
import { CodeSearch } from '../../syntax/search.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { findCommands } from '../shared/commands/index.js'
import { keepUnlessEmpty } from '../shared/empty-filter.js'
import { allOf, COMPUTED_PART, filterFor } from '../shared/filters.js'
import type { Program } from '../shared/rust/crates.js'
import { Crates, findCrateRoot, findStrayProblems, GLUE_ATTRIBUTE, isForRstestBdd } from '../shared/rust/crates.js'
import type { Flags } from './filters.js'
import { CARGO, findFilter, listFlags } from './filters.js'
import type { Run } from './runs.js'
import { findRuns } from './runs.js'

export interface RustOptions {
  /** The name of the type that the features are run with. Only the steps that take it are loaded. */
  world?: string
}

type Suite = DetectedSuite<RustOptions>

const USES_CUCUMBER = /\bcucumber\b|#\[(given|when|then)\(/

/**
 * Without this, a step that matches nothing is only skipped. With it, that is so only under `@allow.skipped`.
 * See https://github.com/cucumber-rs/cucumber/blob/022fc0b/src/writer/fail_on_skipped.rs#L208-L214
 */
const FAILS_ON_SKIPPED = /\bfail_on_skipped/
const NOT_EXCUSED = 'not @allow.skipped'

/** What the suites of one crate share. */
interface CrateProject extends Project {
  crates: Crates
  ownFeatures: string[]
}

/** A test runs in the folder of its crate, and `cargo run` often further up. */
function findFeatures(workspace: Workspace, root: string, path: string): string[] {
  const folders = workspace.ancestors(root).filter((folder) => !folder.startsWith('..'))
  for (const folder of folders) {
    const files = workspace.find([posix.join(folder, path.replace(/^\*\//, ''))], '*.feature').filter(isFeatureFile)
    if (files.length > 0) return files
  }
  return []
}

/** Cucumber fails where its path does not exist. One that git ignores may be made before it starts. */
function findAbsent(workspace: Workspace, root: string, { path: written, range }: Run, flags: Flags[]): Problem[] {
  if (written === undefined || COMPUTED_PART.test(written) || flags.some(({ input }) => input)) return []

  const path = posix.join(root, written)
  const mayExist = path.startsWith('..') || workspace.kindOf(path) || workspace.isIgnored(`${path}/`)
  return mayExist ? [] : [{ kind: 'absentFeatureFile', range, path, fileName: posix.basename(path) }]
}

function describeRun(project: CrateProject, program: Program, run: Run): Suite | undefined {
  const { workspace, sources, crates, ownFeatures } = project
  const { root } = program.crate
  const named = run.path === undefined ? [] : findFeatures(workspace, root, run.path)
  if (named.length === 0 && !run.isCertain) return undefined

  const flags = listFlags(findCommands(workspace, CARGO), program)
  const given = flags.flatMap(({ input }) => (input ? findFeatures(workspace, root, input) : []))
  const featureFiles = unique([...(named.length > 0 ? named : ownFeatures), ...given])
  const failsOnSkipped = new CodeSearch(sources, [rust]).has(run.range.file, FAILS_ON_SKIPPED)

  const { language } = run
  const selection = { featureFiles, language, filter: findFilter(project, run, featureFiles, flags) }
  const { filter, problems } = keepUnlessEmpty(project, selection, run.range)
  return {
    root,
    evidence: run.range.file,
    label: program.name ?? posix.basename(run.range.file, '.rs'),
    featureFiles,
    featuresReason: named.length > 0 ? `${run.range.file} runs ${run.path}` : 'they are in its crate',
    weak: named.length === 0,
    testFiles: crates.listGlueFiles(program).filter((file) => !isForRstestBdd(workspace, file)),
    loading: crates.describeLoading(program),
    unread: crates.listUnread(program),
    skipsUndefinedSteps: !failsOnSkipped,
    language,
    filter: allOf([filter, failsOnSkipped ? filterFor(NOT_EXCUSED) : undefined]),
    problems: [
      ...problems,
      ...findStrayProblems(program),
      ...(named.length > 0 ? [] : findAbsent(workspace, root, run, flags)),
    ],
    options: { world: run.world },
  }
}

function describeSuites(project: CrateProject, root: string): Suite[] {
  const { workspace, sources, crates, ownFeatures } = project
  const search = new CodeSearch(sources, [rust])
  const files = crates.filesOf(root).filter((file) => USES_CUCUMBER.test(workspace.textOf(file)))

  const suites = files.flatMap((file) =>
    findRuns(sources, file).flatMap((run) =>
      crates
        .programsOf(root)
        .filter((program) => program.files.includes(file))
        .flatMap((program) => describeRun(project, program, run) ?? []),
    ),
  )
  if (suites.length > 0 || ownFeatures.length === 0) return suites

  const testFiles = files.filter((file) => search.has(file, GLUE_ATTRIBUTE) && !isForRstestBdd(workspace, file))
  if (testFiles.length === 0) return []
  return [
    {
      root,
      evidence: `the steps in ${testFiles[0]}`,
      featureFiles: ownFeatures,
      featuresReason: 'they are in its crate',
      testFiles,
      loading: { reason: 'no call that starts Cucumber was found, so only the steps of the crate itself count' },
      guessed: true,
      weak: true,
    },
  ]
}

export function detect(project: Project): Suite[] {
  const { workspace, sources, featureFiles } = project
  const crates = new Crates(sources)

  return crates.listRootsMentioning(USES_CUCUMBER).flatMap((root) => {
    const ownFeatures = featureFiles.filter((file) => findCrateRoot(workspace, file) === root)
    return describeSuites({ ...project, crates, ownFeatures }, root)
  })
}
