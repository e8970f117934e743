/** Regexes from pieces of syntax on which languages differ, to be held against a real engine. */
import assert from 'node:assert/strict'
import { importSource } from './source.js'

const { compileRegex } = await importSource('patterns/regex.ts')

const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_']
const PIECES =
  String.raw`a * + ? *+ +? ** {2} {3,2} {,2} {int} { } (a) (?:a) (?=a) (?<=a) (?>a) (?#a) (?|a) (*a) (?(1)a|b)
  (?<n>a) (?P<n>a) (?'n'a) (?<a_b>a) [a-\d] [\d-a] [z-a] [{] [a&&b] \Q{\E \p{L} \1 \{ \b | ^ $ ( ) (?i) (?x)`.split(
    /\s+/,
  )

export const REGEXES = [
  ...PIECES.flatMap((first) => PIECES.map((second) => `a${first}${second}`)),
  ...PIECES,
  ...LETTERS.flatMap((letter) => [`\\${letter}`, `[\\${letter}]`, `(?${letter})a`]),
]

/** `accepted` says of each of the regexes whether the engine compiles it. `mistakes` are refusals that must be found. */
export function assertRefusalsAgree(dialect, accepted, mistakes) {
  const isRefused = (source) => compileRegex({ syntax: 'regex', source, dialect }).invalid !== undefined

  assert.equal(accepted.length, REGEXES.length)
  assert.deepEqual(
    REGEXES.filter((source, index) => accepted[index] && isRefused(source)),
    [],
  )
  assert.deepEqual(
    mistakes.filter((source) => accepted[REGEXES.indexOf(source)] !== false || !isRefused(source)),
    [],
  )
}
