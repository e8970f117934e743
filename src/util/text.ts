import { distance } from 'fastest-levenshtein'
import { bestBy } from './collections.js'
import { InputError } from './errors.js'

/** Removes the differences that a reader cannot see: the kind and amount of space, and how accents are stored. */
export function normalizeWhitespace(text: string): string {
  return /[^ -~]| {2}/.test(text) ? text.normalize('NFC').replace(/\s+/g, ' ').trim() : text.trim()
}

/** It goes from 0 for nothing in common to 1 for equal but for case. */
export function similarity(a: string, b: string): number {
  const length = Math.max(a.length, b.length)
  return length === 0 ? 1 : 1 - distance(a.toLowerCase(), b.toLowerCase()) / length
}

/** Says whether one letter is added, dropped or wrong, or two neighbours have changed places. */
export function isSlip(written: string, meant: string): boolean {
  if (written.length !== meant.length) return distance(written, meant) === 1
  const wrong = [...Array(written.length).keys()].filter((at) => written[at] !== meant[at])
  const [at = 0] = wrong
  return wrong.length === 1 || (wrong.length === 2 && written[at] === meant[at + 1] && written[at + 1] === meant[at])
}

export function didYouMean(word: string, valid: readonly string[]): string {
  const nearest = bestBy(valid, (candidate) => similarity(word, candidate))
  return nearest === undefined ? '' : `Did you mean "${nearest}"? Valid: ${valid.join(', ')}.`
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

export function listSome(items: readonly string[], most = 5): string {
  const shown = items.slice(0, most).join(', ')
  return items.length > most ? `${shown} and ${items.length - most} more` : shown
}

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}

/** Drops common indentation, trailing spaces, and blank lines at either end. */
export function dedent(text: string): string {
  const lines = text.split('\n').map((line) => line.trimEnd())
  const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity)
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd()
}

/** Checks a setting that has a few valid values. */
export function oneOf<T extends string>(value: string | undefined, valid: readonly T[], name: string): T | undefined {
  if (value === undefined || valid.includes(value as T)) return value as T | undefined
  throw new InputError(`${name} cannot be "${value}". ${didYouMean(value, valid)}`)
}

/** Cuts between characters, and marks the cut. */
export function cutToBytes(text: string, maxBytes: number): string {
  if (Buffer.byteLength(text) <= maxBytes) return text
  return `${Buffer.from(text)
    .subarray(0, maxBytes - 3)
    .toString()
    .replace(/\ufffd$/, '')}…`
}
