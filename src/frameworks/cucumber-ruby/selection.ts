import { posix } from 'node:path'
import { workspacePath } from '../../evaluate/paths.js'
import { compileFeaturePickles } from '../../gherkin/pickles.js'
import { RUBY_REGEXES } from '../../languages/ruby/regex-dialect.js'
import type { Pickle } from '../../model/feature.js'
import { compileRegex } from '../../patterns/regex.js'
import { getOrAdd, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { PickleFilter, Project } from '../framework.js'
import { pathBetween } from '../shared/detection.js'
import { allOf, anyOf, filterFor, leavesOutMost } from '../shared/filters.js'
import type { RubyFlags } from './flags.js'
import { isKnownWord } from './flags.js'
import type { Start } from './starts.js'

/**
 * Works out the files and the scenarios that a run takes.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/configuration.rb#L186-L230
 */

const LINES = /(:\d+)+$/

function compileAll(sources: string[]): RegExp[] {
  return sources.filter(isKnownWord).flatMap((source) => {
    const { regex, doubt, invalid } = compileRegex({ syntax: 'regex', source, dialect: RUBY_REGEXES })
    return doubt || invalid ? [] : regex
  })
}

/** Finds the files of a kind that a path stands for, even those that are excluded. */
export function findWritten(workspace: Workspace, root: string, written: string, kind: string): string[] {
  const path = workspacePath(workspace, written.replace(LINES, '').replaceAll('\\', '/'), root)
  return workspace.find([path], kind).filter((file) => file.endsWith(posix.extname(kind)))
}

export function withoutExcluded(files: string[], { root, flags }: Start): string[] {
  const excludes = compileAll(flags.excludes)
  return files.filter((file) => !excludes.some((regex) => regex.test(pathBetween(root, file))))
}

/** Support files are loaded first, and env.rb before the others. */
export function sortByLoadOrder(files: string[]): string[] {
  const rank = (path: string): number => Number(!path.endsWith('support/env.rb')) + Number(!path.includes('/support/'))
  return unique(files).sort((a, b) => rank(a) - rank(b))
}

/** Before version 4, the name of a feature or of its Examples counted too. */
function filterByName({ names }: RubyFlags, mayBeOld: boolean): PickleFilter | undefined {
  const regexes = compileAll(names)
  if (regexes.length === 0 || regexes.length < names.length) return undefined

  const listNames = ({ title, scenario, feature, example }: Pickle): string[] =>
    mayBeOld ? [title, scenario.title, feature.title, example?.examples.title ?? title] : [title]
  return {
    description: `the name "${names.join('" or "')}"`,
    includes: (pickle) => listNames(pickle).some((name) => regexes.some((regex) => regex.test(name))),
  }
}

function filterByTags({ tags }: RubyFlags): PickleFilter | undefined {
  // A tag may have a limit, as in `@wip:3`.
  return allOf(unique(tags).map((expression) => filterFor(expression.replace(/(?<=@\w+):\d+/g, ''))))
}

/** Where every start picks by tags, that is the project's whole run, unless it leaves out most of the suite. */
export function filterByStartTags(project: Project, runs: Start[], featureFiles: string[]): PickleFilter | undefined {
  const filter = anyOf(runs.filter(({ isAssumed }) => !isAssumed).map(({ flags }) => filterByTags(flags)))
  if (!filter) return undefined

  const pickles = featureFiles
    .flatMap((file) => project.parseFeatures(file, {}).features)
    .flatMap(compileFeaturePickles)
  const uncovered = pickles.filter((pickle) => !filter.includes(pickle))
  return leavesOutMost(uncovered.length, pickles.length) ? undefined : filter
}

function listLines({ feature, scenario, example }: Pickle): number[] {
  const parts = [feature, scenario, ...scenario.steps, ...(example ? [example.examples, example.row] : [])]
  return parts.map(({ range }) => range.line)
}

/** `files` are the features of the run, and `all` are those of its suite. */
function filterByPlace(workspace: Workspace, run: Start, files: string[], all: string[]): PickleFilter | undefined {
  const { root, flags } = run
  const lines = new Map<string, number[]>()
  for (const path of flags.paths) {
    const numbers = LINES.exec(path)?.[0].slice(1).split(':').map(Number)
    const [file] = numbers ? findWritten(workspace, root, path, '*.feature') : []
    if (file && numbers) getOrAdd(lines, file, () => []).push(...numbers)
  }
  if (lines.size === 0 && files.length === all.length) return undefined

  const taken = new Set(files)
  return {
    description: `the paths "${flags.paths.join(' ') || 'features'}"`,
    includes(pickle) {
      const { file } = pickle.feature.range
      return taken.has(file) && (lines.get(file)?.some((line) => listLines(pickle).includes(line)) ?? true)
    },
  }
}

/** Joins the filters of runs that have the same glue. Each run comes with its features. */
export function filterRuns(
  workspace: Workspace,
  runs: Map<Start, string[]>,
  mayBeOld: boolean,
): PickleFilter | undefined {
  const all = unique([...runs.values()].flat())
  return anyOf(
    [...runs].map(([run, files]) =>
      allOf([filterByTags(run.flags), filterByName(run.flags, mayBeOld), filterByPlace(workspace, run, files, all)]),
    ),
  )
}
