import { type DetectedSuite, type Framework, type Project, pickRunner } from '../frameworks/framework.js'
import { groupBy } from '../util/collections.js'

export interface FoundSuite extends DetectedSuite<unknown> {
  framework: Framework
}

function hasGlue({ testFiles, loading }: FoundSuite): boolean {
  return testFiles.length > 0 || Boolean(loading?.perhaps?.length)
}

/**
 * Asks each framework for its suites. Those that a runner's own config names come first. The features that are left
 * go to runners that are not read, then to step definitions found by their imports, and then to mirror tests.
 */
export function detectSuites(project: Project, frameworks: readonly Framework[]): FoundSuite[] {
  const ask = (which: readonly Framework[], featureFiles: string[]): FoundSuite[] =>
    [...groupBy(which, ({ detect }) => detect).values()]
      .flatMap(([first]) =>
        (first.detect?.({ ...project, featureFiles }) ?? []).map((suite) => ({
          ...suite,
          framework: pickRunner(first, which, suite.testFiles, project),
        })),
      )
      .sort((a, b) => which.indexOf(a.framework) - which.indexOf(b.framework))
  const without = (files: string[], suites: FoundSuite[]): string[] => {
    const claimed = new Set(suites.flatMap((suite) => suite.featureFiles))
    return files.filter((file) => !claimed.has(file))
  }

  const recognised = ask(
    frameworks.filter(({ style }) => style === 'unread'),
    project.featureFiles,
  )
  const reserved = new Set(recognised.flatMap((suite) => suite.insistsOn ?? []))
  const runners = ask(
    frameworks.filter(({ style }) => style === 'definitions' || style === 'linked'),
    project.featureFiles,
  ).map((suite) => ({ ...suite, featureFiles: suite.featureFiles.filter((file) => !reserved.has(file)) }))

  const named = runners.filter((suite) => !suite.weak)
  const unread = recognised.map((suite) => ({ ...suite, featureFiles: without(suite.featureFiles, named) }))
  const strong = [...named, ...unread.filter((suite) => !suite.weak)]
  const weak = [...runners, ...unread]
    .flatMap((suite) => (suite.weak ? [{ ...suite, featureFiles: without(suite.featureFiles, strong) }] : []))
    .filter((suite) => suite.featureFiles.length > 0)

  // A runner that is only a dependency, with no glue at all, has less of a claim than tests that mirror the features.
  const withGlue = weak.filter(hasGlue)
  const adopted = new Set(runners.flatMap((suite) => suite.adopts ?? []))
  const mirrors = ask(
    frameworks.filter((framework) => framework.style === 'mirror'),
    without(project.featureFiles, [...strong, ...withGlue]),
  ).filter((suite) => !suite.byTitleAlone || !suite.featureFiles.some((file) => adopted.has(file)))
  const bare = weak.filter(
    (suite) =>
      !hasGlue(suite) && without(suite.featureFiles, [...withGlue, ...mirrors]).length === suite.featureFiles.length,
  )

  const all = [...strong, ...withGlue, ...mirrors, ...bare]
  for (const suite of all) suite.featureFiles = [...suite.featureFiles, ...without(suite.adopts ?? [], all)].sort()
  return all.filter((suite) => suite.featureFiles.length > 0)
}
