import type { Pickle } from '../../../model/feature.js'
import type { Problem } from '../../../model/problem.js'
import type { Range } from '../../../model/range.js'
import { groupBy, unique } from '../../../util/collections.js'
import { mayBacktrack, REGEX_LIMIT_MS, withinTime } from '../../../util/time-limit.js'
import type { DetectedSuite, PickleFilter, Project } from '../../framework.js'
import { selectsNothing } from '../empty-filter.js'
import { anyOf } from '../filters.js'

/** What one start of a runner would run. */
export interface Run<Options = never> {
  suite: DetectedSuite<Options>
  /** Where the start is written. */
  range: Range
  /** Its filter picks some scenarios, as `@smoke` does, and does not merely leave some out. */
  picks?: boolean
  /** Whoever starts it says which scenarios it runs. */
  isOpen?: boolean
}

/** Gives a test for titles. It is undefined for a regex that cannot be read, which then leaves nothing out. */
export function titleMatcher(source: string, flags = ''): ((title: string) => boolean) | undefined {
  let regex: RegExp
  try {
    regex = new RegExp(source, flags.replace(/[gy]/g, ''))
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
  if (!mayBacktrack(source)) return (title) => regex.test(title)

  let isTooSlow = false
  return (title) => {
    const result = isTooSlow ? undefined : withinTime(REGEX_LIMIT_MS, () => regex.test(title))
    isTooSlow = result === undefined
    return result?.value ?? true
  }
}

/** A pickle runs if one of the runs that have its file lets it through. */
function joinFilters(runs: Run<unknown>[]): PickleFilter | undefined {
  const description = anyOf(runs.flatMap(({ suite }) => suite.filter ?? []))?.description
  const parts = runs.map(({ suite }) => ({ files: new Set(suite.featureFiles), filter: suite.filter }))

  const includes = (pickle: Pickle): boolean => {
    const covering = parts.filter(({ files }) => files.has(pickle.feature.range.file))
    return (covering.length > 0 ? covering : parts).some(({ filter }) => filter?.includes(pickle) ?? true)
  }
  return description ? { description, includes } : undefined
}

/** Another run shows what an open one is meant to leave out, so that one adds only the files that no other has. */
function narrowOpenRuns(runs: Run<unknown>[]): Run<unknown>[] {
  const broad = runs.filter(({ isOpen, picks }) => !isOpen && !picks)
  const covered = new Set(broad.flatMap(({ suite }) => suite.featureFiles))
  return runs.map((run) => {
    if (!run.isOpen) return run
    return {
      ...run,
      suite: { ...run.suite, featureFiles: run.suite.featureFiles.filter((file) => !covered.has(file)) },
    }
  })
}

function distinct<T>(items: T[]): T[] {
  return [...groupBy(items, (item) => JSON.stringify(item)).values()].map(([first]) => first)
}

function combine<Options>(project: Project, runs: [Run<Options>, ...Run<Options>[]]): DetectedSuite<Options> {
  const suites = runs.map(({ suite }) => suite)
  const problems = distinct(suites.flatMap((suite) => suite.problems ?? []))
  const suite = {
    ...runs[0].suite,
    featureFiles: unique(suites.flatMap(({ featureFiles }) => featureFiles)).sort(),
    // Where one run may load more than is written, a step that needs more is no proof of a mistake.
    loading: (suites.find(({ loading }) => loading?.perhaps?.length) ?? runs[0].suite).loading,
    unread: distinct(suites.flatMap(({ unread }) => unread ?? [])),
    filter: joinFilters(narrowOpenRuns(runs)),
    problems,
  }
  if (!runs.every(({ picks }) => picks) || !selectsNothing(project, suite)) return suite

  const empty: Problem = {
    kind: 'emptySelection',
    range: runs[0].range,
    setting: `The filter by ${suite.filter?.description}`,
    outcome: 'The runner runs no scenario. All of them are checked all the same.',
  }
  return { ...suite, filter: undefined, problems: [...problems, empty] }
}

/** Runs that load the same glue are one suite, which runs whatever any of them runs. */
export function combineRuns<Options = never>(
  project: Project,
  runs: Run<Options>[],
  joinOptions?: (all: Options[]) => Options,
): DetectedSuite<Options>[] {
  const keyOf = ({ suite }: Run<Options>): string =>
    JSON.stringify([suite.root, suite.language, Boolean(suite.weak), suite.testFiles.toSorted()])
  return [...groupBy(runs, keyOf).values()].map((alike) => ({
    ...combine(project, alike),
    ...(joinOptions && { options: joinOptions(alike.flatMap(({ suite }) => suite.options ?? [])) }),
  }))
}
