import { posix } from 'node:path'
import { startOf } from '../../model/range.js'
import { groupBy, unique } from '../../util/collections.js'
import { runnerTagFilter } from '../shared/filters.js'
import type { RubyFlags } from './flags.js'
import { parseRubyFlags } from './flags.js'
import type { Profiles } from './profiles.js'
import { applyProfiles } from './profiles.js'
import type { Start } from './starts.js'

/** Decides which runs of Cucumber a project has, from its starts and its profiles. */

/** These flags start no run whose steps have to be defined. */
const NO_REAL_RUN = /^(--wip|--version|--help|-h|--init|--i18n-languages)$/

function glueKeyOf({ flags: { requires, excludes } }: Start): string {
  const folders = requires.length > 0 ? requires.map((path) => posix.join(path, '.')) : ['features']
  return JSON.stringify([unique(folders).sort(), excludes])
}

function hasOwnGlue({ flags }: Start): boolean {
  return flags.requires.length > 0 || flags.excludes.length > 0
}

/** Keeps the tag expressions that leave scenarios out, and drops those that pick some. */
function keepExclusions(tags: string[]): string[] {
  const parts = tags.flatMap((expression) => (/\bor\b|[(,]/.test(expression) ? expression : expression.split(' and ')))
  return unique(parts.filter((expression) => runnerTagFilter(expression)?.([])))
}

function isRealRun({ flags }: Start, profiles: Profiles): boolean {
  if (flags.switches.some((name) => NO_REAL_RUN.test(name))) return false
  if (flags.tags.some((expression) => /^@wip(:\d+)?$/.test(expression))) return false
  return flags.profiles.every((name) => name === 'default' || profiles.byName.has(name))
}

function startProfile(root: string, name: string, profiles: Profiles): Start {
  const flags = applyProfiles(parseRubyFlags(['--profile', name]), profiles)
  if (!profiles.file || !profiles.byName.has(name)) return { root, origin: 'Cucumber', flags }
  return {
    root,
    origin: `the profile "${name}" in ${profiles.file}`,
    label: name,
    setting: startOf(profiles.file),
    flags,
  }
}

/** Gives the run that the same glue gets when nothing picks some scenarios or single files. */
function widen(start: Start, plain: RubyFlags): Start {
  const { flags } = start
  const paths = unique(flags.paths.map((path) => (path.includes('.feature') ? posix.dirname(path) : path)))
  return {
    ...start,
    isAssumed: true,
    flags: { ...flags, paths, names: plain.names, tags: [...plain.tags, ...keepExclusions(flags.tags)] },
  }
}

export interface Runs {
  /** The runs that have the same glue stand together. */
  groups: Start[][]
  /** Something shows which glue is loaded. */
  isKnown: boolean
  /** These profiles have glue of their own, but nothing shows what they are run on. */
  spare: Start[]
}

export function planRuns(root: string, starts: Start[], profiles: Profiles): Runs {
  const isReal = (start: Start): boolean => isRealRun(start, profiles)
  const stated = starts.map((start) => ({ ...start, flags: applyProfiles(start.flags, profiles) })).filter(isReal)
  const plain = startProfile(root, 'default', profiles)

  const isUnused = (name: string): boolean => ![plain, ...stated].some(({ flags }) => flags.profiles.includes(name))
  const others = [...profiles.byName.keys()]
    .filter(isUnused)
    .map((name) => startProfile(root, name, profiles))
    .filter((run) => isReal(run) && hasOwnGlue(run) && glueKeyOf(run) !== glueKeyOf(plain))
  const isComplete = ({ flags }: Start): boolean =>
    flags.paths.length > 0 && `${flags.paths}` !== `${plain.flags.paths}`

  // A start that picks some scenarios must not hide the rest, but what the starts leave out by tag stays out.
  const runs = [...stated, ...others.filter(isComplete)]
  const keys = unique(runs.map(glueKeyOf))
  const exclusions = keepExclusions(stated.flatMap(({ flags }) => flags.tags))
  if (runs.length === 0 || hasOwnGlue(plain) || keys.includes(glueKeyOf(plain)))
    runs.unshift({
      ...plain,
      isAssumed: true,
      flags: { ...plain.flags, tags: unique([...plain.flags.tags, ...exclusions]) },
    })
  else if (keys.length === 1) runs.push(...stated.map((start) => widen(start, plain.flags)))

  const showsGlue = ({ flags }: Start): boolean => flags.requires.length > 0 || !flags.isComputed
  return {
    groups: [...groupBy(runs, glueKeyOf).values()],
    isKnown: stated.some(showsGlue) || runs.some(({ flags }) => flags.requires.length > 0),
    spare: stated.length > 0 ? [] : others.filter((run) => !isComplete(run)),
  }
}
