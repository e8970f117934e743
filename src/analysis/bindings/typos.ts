import { interpolate } from '../../gherkin/pickles.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import { wordingOf } from '../../patterns/wording.js'
import { unique } from '../../util/collections.js'
import { isSlip, normalizeWhitespace } from '../../util/text.js'
import type { Binder } from './binder.js'
import type { Advice } from './observations.js'

/** Shorter words that differ by a letter, such as "in" and "on", are seldom slips. */
const WORD = /\p{L}{4,}/gu

function binds(text: string, step: Step, occurrences: readonly { pickle: Pickle }[], binder: Binder): boolean {
  return occurrences.every(
    ({ pickle }) => binder.bind(interpolate(text, pickle.example), step, pickle).kind === 'bound',
  )
}

const UNSEEN: [string, (text: string) => string][] = [
  ['a non-breaking space', (text) => text.replace(/[\u00a0\u2007\u202f]/g, ' ')],
  ['an accent that is stored apart from its letter', (text) => text.normalize('NFC')],
  ['an accent that the definition stores apart from its letter', (text) => text.normalize('NFD')],
  [
    'a tab, a second space or an invisible character',
    (text) => normalizeWhitespace(text.replace(/[\u200b\u00ad\ufeff]/g, '')),
  ],
]

/** Gives a step's text without a difference that a reader cannot see, where that is all that keeps it from binding. */
export function correctUnseen(
  step: Step,
  occurrences: readonly { pickle: Pickle }[],
  binder: Binder,
): Advice['correction'] {
  return UNSEEN.map(([unseen, correct]) => ({ unseen, text: correct(step.text) })).find(
    ({ text }) => text !== step.text && binds(text, step, occurrences, binder),
  )
}

/**
 * Gives a step's text without its typo, where that is near-certain: one word that no definition has is a slip for a
 * word of the nearest one, and with that word every row binds.
 */
export function correctTypo(
  step: Step,
  occurrences: readonly { pickle: Pickle }[],
  nearest: StepDefinition,
  binder: Binder,
): Advice['correction'] {
  const words = unique(wordingOf(nearest.pattern).match(WORD) ?? [])
  const corrections = Array.from(step.text.matchAll(WORD))
    .filter(([written]) => !binder.knowsWord(written))
    .flatMap(({ 0: written, index }) =>
      words
        .map((word) => (nearest.pattern.syntax === 'method' ? word.toLowerCase() : word))
        .filter((meant) => isSlip(written, meant))
        .map((meant) => step.text.slice(0, index) + meant + step.text.slice(index + written.length)),
    )

  const [only, other] = corrections.filter((text) => binds(text, step, occurrences, binder))
  return only !== undefined && other === undefined ? { text: only } : undefined
}
