import type { Value } from '../../evaluate/values.js'
import { is, likely, textOf } from '../../evaluate/values.js'
import { piecesOf } from '../../model/text.js'
import { expandKeys } from '../../util/collections.js'

/**
 * Cucumber's command line, which profiles and Rake tasks spell out too.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/cli/options.rb
 */

export interface RubyFlags {
  /** Each may end in lines, as in `cart.feature:3:9`. */
  paths: string[]
  requires: string[]
  /** These regexes leave out features and glue alike. */
  excludes: string[]
  /** All of these expressions must hold. */
  tags: string[]
  /** One of these regexes must be found in a scenario's name. */
  names: string[]
  profiles: string[]
  /** These are the long names of the flags that take no value. */
  switches: string[]
  /** Some of the words are known only when it runs, and may be any flags. */
  isComputed: boolean
}

const LISTS = expandKeys<'requires' | 'excludes' | 'tags' | 'names' | 'profiles'>({
  '-r --require': 'requires',
  '-e --exclude': 'excludes',
  '-t --tags': 'tags',
  '-n --name': 'names',
  '-p --profile': 'profiles',
})

const OTHER_FLAG_WITH_VALUE =
  /^(-[foIlj]|--(format|out|snippet-type|lines|jars|order|port|retry(-total)?|i18n-keywords))$/
const LONG_NAMES: Record<string, string> = { '-g': '--guess', '-w': '--wip', '-P': '--no-profile' }

/** A word such as `KEY=value` sets a variable of the environment, and `@rerun.txt` lists what failed before. */
const NO_PATH = /^(\w+=|@)/

/** It stands for what a template or a Rakefile works out. A command has `$NAME` for that. */
export const WORKED_OUT = '$_'

export function isKnownWord(word: string): boolean {
  return !/\$[\w{(@*]/.test(word)
}

export function parseRubyFlags(words: readonly string[]): RubyFlags {
  const lists = { paths: [], requires: [], excludes: [], tags: [], names: [], profiles: [], switches: [] }
  const flags: RubyFlags = { ...lists, isComputed: false }
  const pending = words.flatMap(
    (word) => (/^(--[\w-]+)=(.*)$/s.exec(word) ?? /^(-[retnpfo])(.+)$/s.exec(word))?.slice(1) ?? word,
  )

  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const list = LISTS.get(word)
    if (list) flags[list].push(pending.shift() ?? '')
    else if (OTHER_FLAG_WITH_VALUE.test(word)) pending.shift()
    else if (word.startsWith('-')) flags.switches.push(LONG_NAMES[word] ?? word)
    else if (NO_PATH.test(word) || word === '') continue
    else if (isKnownWord(word)) flags.paths.push(word)
    else flags.isComputed = true
  }
  return flags
}

/** Parses flags that code has put together. `strings` are those of that code, in case a part is not known. */
export function parseBuiltFlags(words: string[], strings: string[]): RubyFlags {
  const flags = parseRubyFlags(words)
  const hasUnknownTags = flags.isComputed || !flags.tags.every(isKnownWord)
  const namesWip = flags.tags.some((expression) => expression.includes('@wip'))

  // Such code nearly always leaves out work in progress where it mentions that.
  if (hasUnknownTags && !namesWip && strings.some((text) => /(not |~)@wip/.test(text))) flags.tags.push('not @wip')
  return flags
}

/** A profile adds to the flags that name it, but its paths count only where those have none. */
export function addProfile(own: RubyFlags, profile: RubyFlags): RubyFlags {
  return {
    paths: own.paths.length > 0 ? own.paths : profile.paths,
    requires: [...own.requires, ...profile.requires],
    excludes: [...own.excludes, ...profile.excludes],
    tags: [...own.tags, ...profile.tags],
    names: [...own.names, ...profile.names],
    profiles: [...own.profiles, ...profile.profiles],
    switches: [...own.switches, ...profile.switches],
    isComputed: own.isComputed || profile.isComputed,
  }
}

/** Gives a value of Ruby as text, with a mark for each part that is not known. */
export function showWorkedOut(value: Value): string {
  const usual = likely(value)
  if (is(usual, 'list')) return usual.items.map(showWorkedOut).join(' ')
  return piecesOf(textOf(usual ?? '')).join(WORKED_OUT)
}
