import type { GherkinOptions } from '../../../gherkin/parse.js'
import { compileFeaturePickles } from '../../../gherkin/pickles.js'
import type { Pickle } from '../../../model/feature.js'
import type { Problem } from '../../../model/problem.js'
import type { Range } from '../../../model/range.js'
import type { PickleFilter, Project } from '../../framework.js'
import { leavesOutMost, runnerTagFilter } from '../filters.js'
import { isComputed } from './flags.js'

/** Works out what the several ways of starting a runner cover together. */

/** One way in which a runner is started. */
export interface Run {
  /** It is absent where everything runs. */
  filter?: PickleFilter
  /** It picks single files, lines or names, so it says nothing about the rest of the suite. */
  isPartial?: boolean
}

/** It finds the words of an expression that are no operators. */
const OPERAND = /(?<![^\s()])(?!(?:and|or|not)(?![^\s()]))[^\s()]+/g

/** Tells whether an expression holds, given which of its words do. */
export type WordTest = (holds: (word: string) => boolean) => boolean

/** Compiles an expression of words with `and`, `or`, `not` and brackets. Gives nothing where it cannot be read. */
export function compileWords(expression: string): WordTest | undefined {
  const words: string[] = []
  const numbered = expression.replace(OPERAND, (word) => `@${words.push(word) - 1}`)
  const accepts = words.length === 0 || isComputed(expression) ? undefined : runnerTagFilter(numbered)
  return accepts && ((holds) => accepts(words.flatMap((word, index) => (holds(word) ? String(index) : []))))
}

export function listPickles({ parseFeatures }: Project, files: readonly string[], gherkin: GherkinOptions): Pickle[] {
  return files.flatMap((file) => parseFeatures(file, gherkin).features).flatMap(compileFeaturePickles)
}

function isIncluded({ filter }: Run, pickle: Pickle): boolean {
  return filter?.includes(pickle) ?? true
}

/** Picks the runs that say what is meant to pass. `plain` is the one with no arguments. */
export function chooseRuns<T extends Run>(commands: T[], plain: T, pickles: readonly Pickle[]): T[] {
  const useful = commands.filter((run) => pickles.some((pickle) => isIncluded(run, pickle)))
  const ofPlain = pickles.filter((pickle) => isIncluded(plain, pickle))
  const uncovered = ofPlain.filter((pickle) => !useful.some((run) => isIncluded(run, pickle))).length

  const isMostUncovered = leavesOutMost(uncovered, ofPlain.length)
  return isMostUncovered || useful.every(({ isPartial }) => isPartial) ? [...useful, plain] : useful
}

/** Reports a filter of the settings that lets no scenario through. The caller then does without it. */
export function findEmptySelection(
  filter: PickleFilter | undefined,
  pickles: readonly Pickle[],
  range: Range,
): Problem | undefined {
  if (!filter || pickles.length === 0 || pickles.some((pickle) => filter.includes(pickle))) return undefined

  const outcome = 'The runner starts no scenario. All of them are checked anyway.'
  return { kind: 'emptySelection', range, setting: `The choice of ${filter.description}`, outcome }
}
