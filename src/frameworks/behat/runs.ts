import { stringsIn } from '../../evaluate/data.js'
import { workspacePath } from '../../evaluate/paths.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { PickleFilter } from '../framework.js'
import { findCommands } from '../shared/commands/index.js'
import { allOf, anyOf } from '../shared/filters.js'
import type { BehatConfig, BehatSuite, Profile } from './config.js'
import { keepExclusions, picksWorkInProgress, readFilters } from './filters.js'

/** One start of Behat. */
export interface BehatStart {
  root: string
  config?: string
  profile?: string
  tags: string[]
  isStrict: boolean
}

/** One of Behat's suites, as some profile has it. */
export interface SuiteRun {
  suite: BehatSuite
  profile: Profile
  /** A pending step fails it. */
  isStrict: boolean
  /** A scenario is judged only by the runs of the lowest rank that take it. */
  rank: number
  filter?: PickleFilter
}

export const RANKS = { started: 0, usual: 1, declared: 2, implied: 3 }
const NO_RUN = /^(--(init|version|help|definitions|story-syntax|config-reference)|-[Vh]|-d[il]?)$/

export function findBehatStarts(workspace: Workspace): BehatStart[] {
  return findCommands(workspace, /^behat(\.phar)?$/).flatMap(({ directory, args }) => {
    const words = args.flatMap(
      (word) => (/^(--[\w-]+)=(.*)$/s.exec(word) ?? /^(-[cp])=?(.+)$/.exec(word))?.slice(1) ?? word,
    )
    const valuesOf = (...flags: string[]): string[] =>
      words.filter((_, index) => flags.includes(words[index - 1] ?? ''))

    const [config, profile] = [valuesOf('-c', '--config').at(-1), valuesOf('-p', '--profile').at(-1)]
    const tags = valuesOf('--tags').filter((expression) => !expression.includes('$'))
    if (words.some((word) => NO_RUN.test(word)) || tags.some(picksWorkInProgress)) return []

    const isStrict = words.includes('--strict')
    return { isStrict, root: directory, config: config && workspacePath(workspace, config, directory), profile, tags }
  })
}

function filterByAll(tags: string[]): PickleFilter | undefined {
  return allOf(tags.map((expression) => readFilters({ tags: expression })))
}

/** A start that picks some scenarios must not hide the rest, but what the starts leave out by tag stays out. */
export function planSuiteRuns({ profiles, preferred }: BehatConfig, starts: BehatStart[]): SuiteRun[] {
  const exclusions = filterByAll(unique(starts.flatMap(({ tags }) => tags.flatMap(keepExclusions))))

  return [...profiles].flatMap(([name, profile]): SuiteRun[] => {
    const ownFilter = readFilters(profile.filters)
    const plain = allOf([ownFilter, exclusions])
    const own = starts.filter((start) => (start.profile ?? preferred) === name)

    // A strict start with tags of its own leaves some scenarios to the others.
    const strict = own.filter((start) => start.isStrict)
    const isStrict = profile.isStrict || strict.some(({ tags }) => tags.length === 0 || strict.length === own.length)
    const toRuns = (suites: BehatSuite[], rank: number, filter: PickleFilter | undefined): SuiteRun[] =>
      suites.map((suite) => ({ suite, profile, isStrict, rank, filter: allOf([readFilters(suite.filters), filter]) }))

    const isUnfinished = name !== preferred && stringsIn(profile.filters.tags).some(picksWorkInProgress)
    if (isUnfinished) return []

    // The filters of a command line replace those of the profile.
    const started = own.map(({ tags }) => (tags.length > 0 ? filterByAll(tags) : ownFilter))
    if (own.length > 0) return toRuns(profile.suites, RANKS.started, anyOf([plain, ...started]))
    if (name === preferred) return toRuns(profile.suites, profile.isImplied ? RANKS.implied : RANKS.usual, plain)

    const declared = profile.suites.filter((suite) => profile.ownSuites.includes(suite.name))
    return toRuns(declared, RANKS.declared, plain)
  })
}
