import { isRecord, NOT_KNOWN, stringsIn } from '../../evaluate/data.js'
import { modernizeTags } from '../../gherkin/tags.js'
import { COMPUTED_PART } from './filters.js'
import { splitWords } from './javascript/npm-scripts.js'

/** What the command lines and profiles of the Cucumber family have in common. */
export interface Options {
  paths: string[]
  /** The paths of `require` and `import` together. */
  glue: string[]
  /** All of these expressions must hold. */
  tags: string[]
  language?: string
  profiles: string[]
  config?: string
  /** Some of the glue paths cannot be known. */
  partly?: boolean
}

/** The value after one of these is no path of a feature. */
const OTHER_FLAGS_WITH_VALUE = new Set(
  '-f --format --format-options -l --loader -n --name --order --parallel --plugin --plugin-options --require-module --retry --retry-tag-filter --retryTagFilter --shard --world-parameters --compiler --i18n-keywords'.split(
    ' ',
  ),
)

/** This word stands for flags that are computed. */
const COMPUTED_FLAGS = '*'

export function parseFlags(words: readonly string[]): Options {
  const options: Options = { paths: [], glue: [], tags: [], profiles: [] }
  const pending = words.flatMap((word) => /^(--[\w-]+)=(.*)$/s.exec(word)?.slice(1) ?? word)
  const takeValue = (): string => pending.shift() ?? ''

  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    if (['-r', '--require', '-i', '--import'].includes(word)) options.glue.push(takeValue())
    else if (word === '-t' || word === '--tags') options.tags.push(takeValue())
    else if (word === '-p' || word === '--profile') options.profiles.push(takeValue())
    else if (word === '-c' || word === '--config') options.config = takeValue()
    else if (word === '--language') options.language = takeValue()
    else if (OTHER_FLAGS_WITH_VALUE.has(word)) takeValue()
    else if (word === COMPUTED_FLAGS) options.partly = true
    else if (!/^[-$@]/.test(word)) options.paths.push(word)
  }

  options.partly ||= options.glue.some((path) => path.includes('$'))
  return options
}

/** In a list of flags, an item that is no flag is one word even if it has spaces. */
function wordsOf(profile: unknown): string[] {
  const isOneWord = (text: string): boolean => Array.isArray(profile) && !text.startsWith('-')
  const words = stringsIn(profile).flatMap((text) => (isOneWord(text) ? text : splitWords(text)))
  return [profile].flat().includes(NOT_KNOWN) ? [...words, COMPUTED_FLAGS] : words
}

/** A profile is an object, a string of flags, or a list of flags. */
export function parseProfile(profile: unknown): Options {
  if (!isRecord(profile)) return parseFlags(wordsOf(profile))

  const glue = [profile.require, profile.import].flat()
  return {
    paths: stringsIn(profile.paths),
    glue: stringsIn(glue),
    tags: stringsIn(profile.tags),
    language: stringsIn(profile.language)[0],
    profiles: [],
    partly: glue.includes(NOT_KNOWN),
  }
}

/**
 * Later options add to earlier ones.
 * See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/configuration/merge_configurations.ts
 */
export function mergeOptions(all: readonly Options[]): Options {
  const isKnown = (expression: string): boolean => expression.trim() !== '' && !COMPUTED_PART.test(expression)
  return {
    paths: all.flatMap(({ paths }) => paths),
    glue: all.flatMap(({ glue }) => glue),
    tags: all.flatMap(({ tags }) => tags).filter(isKnown),
    language: all.findLast(({ language }) => language)?.language,
    profiles: all.flatMap(({ profiles }) => profiles),
    partly: all.some(({ partly }) => partly),
  }
}

export function tagExpression({ tags }: Options): string {
  if (tags.length <= 1) return tags[0] ?? ''
  return tags.map((expression) => `(${modernizeTags(expression)})`).join(' and ')
}
