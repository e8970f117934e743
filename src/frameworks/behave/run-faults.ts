import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { SPACE_IN_TAG } from '../shared/filters.js'
import { isComputed } from '../shared/python/flags.js'
import type { BehaveRun } from './runs.js'
import { isRefused } from './tags.js'
import type { Age } from './version.js'

/** Finds the settings and flags with which behave stops, or runs less than it seems to. */

function judgeTags({ tags, tagsRange: range, hasTagsFlag }: BehaveRun, age: Age): Problem[] {
  if (!range || tags.some(isComputed)) return []

  const misread = tags.find((expression) => SPACE_IN_TAG.test(expression))
  if (age === 'old' && misread) {
    const misreading = `behave 1.2.6 takes "${misread}" for the name of one tag, which no scenario has.`
    const cure = 'Write "~" for "not" and "," for "or", and repeat the option for "and". Or move to behave 1.3.'
    return [{ kind: 'droppedTest', range, message: `${misreading} ${cure}`, isTolerated: true }]
  }
  if (age !== 'current' || !isRefused(tags)) return []

  // A variable that is empty by default may leave a gap in a command, and its caller fills that.
  const message = `behave cannot parse the tags "${tags.join('", "')}", so it stops. Correct the expression.`
  return [{ kind: 'loadFailure', range, message, isTolerated: hasTagsFlag }]
}

/** A dry run that a command asks for is meant. One in the settings also holds for whoever expects a real run. */
function findDryRun({ settings }: BehaveRun): Problem[] {
  if (!settings.file || !/^(true|yes|on|1)$/i.test(settings.get('dry_run') ?? '')) return []

  const message = 'The settings ask for a dry run, so behave calls no step, and passes. Remove dry_run.'
  return [{ kind: 'droppedTest', range: startOf(settings.file), message, isTolerated: true }]
}

export function findRunFaults(runs: BehaveRun[], age: Age): Problem[] {
  const problems = runs.flatMap((run) => [...judgeTags(run, age), ...findDryRun(run)])
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]))
  return [...distinct.values()]
}
