import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { SPACE_IN_TAG } from '../shared/filters.js'
import type { Majors } from '../shared/ruby/gems.js'
import { isKnownWord } from './flags.js'
import type { Profiles } from './profiles.js'
import type { Start } from './starts.js'

/** Finds the flags with which Cucumber runs less than it seems to. */

/** The first version that knows `not`, `and` and `or` in `--tags`. */
const READS_TAG_EXPRESSIONS = 3

function findMisreadTags(runs: Start[], { highest }: Majors): Problem[] {
  if (highest >= READS_TAG_EXPRESSIONS) return []

  const isMisread = (expression: string): boolean => isKnownWord(expression) && SPACE_IN_TAG.test(expression)
  const run = runs.find(({ flags, setting }) => setting && !flags.isComputed && flags.tags.some(isMisread))
  if (!run?.setting) return []

  const misreading = `Cucumber ${highest} takes "${run.flags.tags.find(isMisread)}" for the name of one tag, which no scenario has.`
  const cure = 'Write "~" for "not" and "," for "or", and repeat --tags for "and".'
  return [{ kind: 'droppedTest', range: run.setting, message: `${misreading} ${cure}`, isTolerated: true }]
}

/** A dry run that a command asks for is meant. One in the default profile also holds for whoever expects a real run. */
function findDryRun({ file, byName }: Profiles): Problem[] {
  if (!file || !byName.get('default')?.switches.some((name) => name === '--dry-run' || name === '-d')) return []

  const message = 'The default profile asks for a dry run, so Cucumber calls no step, and passes. Remove --dry-run.'
  return [{ kind: 'droppedTest', range: startOf(file), message, isTolerated: true }]
}

export function findRunFaults(runs: Start[], profiles: Profiles, versions: Majors): Problem[] {
  return [...findMisreadTags(runs, versions), ...findDryRun(profiles)]
}
