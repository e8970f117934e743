import { compileFeaturePickles } from '../../gherkin/pickles.js'
import type { Problem } from '../../model/problem.js'
import { getOrAdd, groupBy, unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'
import { sourceSetOf } from '../shared/jvm/modules.js'
import { isRerun, selectFeatures } from './features.js'
import { isNarrow, toFilter } from './filters.js'
import { describeLibrarySearch, listGluePackages, selectGlue } from './glue.js'
import type { JvmModule } from './module.js'
import type { Run } from './runs.js'
import type { ReadOptions } from './versions.js'

/** A module with more starts than this gets one suite for each set of glue, so that the glue is not read for each. */
const MAX_SEPARATE_STARTS = 12

/** A run with the scenarios that it takes. */
interface Coverage {
  run: Run
  files: string[]
  filter?: PickleFilter
  emptyPaths: string[]
  problems: Problem[]
}

/** A class that nothing is seen to run may never fail. */
function findRunnerProblems({ start, isIdle }: Run): Problem[] {
  if (!start.forbiddenGlue) return []

  const message = `The runner class ${start.label} has a step or a hook, so JUnit would refuse to run it. Move the method to a class of its own.`
  return [{ kind: 'loadFailure', range: start.forbiddenGlue, message, isTolerated: isIdle }]
}

function cover(module: JvmModule, run: Run): Coverage {
  const { files, lines, emptyPaths } = selectFeatures(module, run)
  return { run, files, emptyPaths, filter: toFilter(run.tags, run.settings.names?.values ?? [], lines), problems: [] }
}

/** A file that does not parse may hold any scenario. */
function takesAnything(project: Project, { files, filter }: Coverage): boolean {
  return files.some((file) => {
    if (!filter) return true
    const { features, errors } = project.parseFeatures(file)
    return errors.length > 0 || features.flatMap(compileFeaturePickles).some((pickle) => filter.includes(pickle))
  })
}

/** Gives a run that selects nothing the features that no other run has, with a warning. */
function rescue(coverage: Coverage, module: JvmModule, covered: ReadonlySet<string>): Coverage[] {
  const { run, files, filter, emptyPaths } = coverage
  const { start, settings } = run
  const left = (files.length > 0 ? files : module.featureFiles).filter((file) => !covered.has(file))
  if (left.length === 0 || (covered.size > 0 && (files.length === 0 || run.isIdle))) return []

  if (files.length === 0) {
    const { range } = settings.features ?? start
    const outcome = 'Cucumber runs nothing from it. The features of the module were checked in its place.'
    return [
      {
        ...coverage,
        files: left,
        problems: [{ kind: 'emptySelection', range, setting: `The features path "${emptyPaths.join(', ')}"`, outcome }],
      },
    ]
  }

  // What is left out on purpose stays out.
  const kept = toFilter(
    run.tags.filter((expression) => !isNarrow([expression])),
    [],
    new Map(),
  )
  const { range } = settings.tags ?? settings.names ?? start
  const outcome = 'Cucumber runs no scenario, and passes. The scenarios were checked without it.'
  const rescued = {
    ...coverage,
    files: left,
    filter: kept,
    problems: [{ kind: 'emptySelection' as const, range, setting: `The filter by ${filter?.description}`, outcome }],
  }
  return [kept?.description === filter?.description ? coverage : rescued]
}

function listCoverages(project: Project, module: JvmModule, runs: Run[]): Coverage[] {
  const all = runs.filter((run) => !isRerun(run)).map((run) => cover(module, run))
  const filled = all.filter((coverage) => takesAnything(project, coverage))

  // A class that nothing is seen to run counts only for the features that no other runs as a whole.
  const active = filled.filter(({ run }) => !run.isIdle)
  const runWhole = new Set(active.flatMap(({ run, files }) => (isNarrow(run.tags) ? [] : files)))
  const idle = filled
    .filter((coverage) => coverage.run.isIdle)
    .map((coverage) => ({ ...coverage, files: coverage.files.filter((file) => !runWhole.has(file)) }))

  const covered = new Set(filled.flatMap(({ files }) => files))
  const rescued = all
    .filter((coverage) => !filled.includes(coverage))
    .flatMap((coverage) => rescue(coverage, module, covered))
  return [...active, ...idle, ...rescued].filter(({ files }) => files.length > 0)
}

/** The filter of one run says nothing of the files of another. */
function joinFilters(coverages: Coverage[]): PickleFilter | undefined {
  const description = listSome(unique(coverages.flatMap(({ filter }) => filter?.description ?? [])))
  if (coverages.length === 1 || !description) return coverages[0]?.filter

  const parts = coverages.map(({ files, filter }) => ({ files: new Set(files), filter }))
  const known = new Set(coverages.flatMap(({ files }) => files))
  return {
    description,
    includes(pickle) {
      const { file } = pickle.feature.range
      return parts.some(
        ({ files, filter }) => (files.has(file) || !known.has(file)) && (filter?.includes(pickle) ?? true),
      )
    },
  }
}

function explainFeatures(coverages: Coverage[]): string {
  const reasons = coverages.map(({ run: { start, settings } }) => {
    const { features } = settings
    if (!features) return 'no features path is set, so all features of the module are taken'
    return features === start.defaults?.features && start.kind !== 'platform'
      ? `${features.origin} names no features, so those in its own package are taken`
      : `${features.origin} names the features ${listSome(features.values)}`
  })
  return listSome(unique(reasons), 3)
}

/** The runs of one class that load the same glue are one suite. A command joins a class that loads the same. */
function groupIntoSuites(project: Project, module: JvmModule, coverages: Coverage[]): [Coverage, ...Coverage[]][] {
  const loaded = new Map<string, string>()
  const identifyGlue = ({ run }: Coverage): string =>
    getOrAdd(loaded, JSON.stringify([listGluePackages(run), sourceSetOf(run.start.range.file)]), () => {
      const { testFiles, unread = [], options } = selectGlue(project, module, run)
      return JSON.stringify([testFiles, unread.map(({ cause }) => cause), options])
    })

  const keepsClassesApart = unique(coverages.map(({ run }) => run.start)).length <= MAX_SEPARATE_STARTS
  return [...groupBy(coverages, identifyGlue).values()].flatMap((alike) => {
    const firstClass = alike[0].run.start.className
    return [...groupBy(alike, ({ run }) => keepsClassesApart && (run.start.className ?? firstClass)).values()]
  })
}

export function describeSuites(project: Project, module: JvmModule, runs: Run[]): DetectedSuite<ReadOptions>[] {
  const wanted = new Set(project.featureFiles)
  const coverages = listCoverages(project, module, runs).filter(({ files }) => files.some((file) => wanted.has(file)))

  return groupIntoSuites(project, module, coverages).map((group) => {
    const [{ run }] = group
    const glue = selectGlue(project, module, run)
    const runs = group.map((coverage) => coverage.run)
    return {
      ...glue,
      options: { ...glue.options, librarySearch: describeLibrarySearch(module, runs) },
      root: module.root,
      evidence: run.start.origin,
      label: run.start.label,
      otherLabels: unique(runs.flatMap(({ start }) => start.label ?? [])),
      featureFiles: unique(group.flatMap(({ files }) => files)).filter((file) => wanted.has(file)),
      featuresReason: explainFeatures(group),
      filter: joinFilters(group),
      problems: [
        ...group.flatMap(({ problems }) => problems),
        ...(glue.problems ?? []),
        ...runs.flatMap(findRunnerProblems),
      ],
    }
  })
}
