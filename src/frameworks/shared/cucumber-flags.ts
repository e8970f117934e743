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
  /** Regexes, of which a scenario's title must match one. */
  names?: string[]
  /** Modules that are loaded before the glue, such as a compiler. */
  modules?: string[]
  /** Hooks for the loading of ES modules. */
  loaders?: string[]
  /** Files that list the scenarios to run. */
  reruns?: string[]
  /** A computed word may be any flag. */
  hasComputedWords?: boolean
  /** A path, a tag or a name is known only when the runner starts. */
  hasComputedSelection?: boolean
  /** A pending step fails the run. It is absent where nothing is said. */
  isStrict?: boolean
  isDryRun?: boolean
}

/** The value after one of these is no path of a feature. */
const OTHER_FLAGS_WITH_VALUE = new Set(
  '-f --format --format-options --order --parallel --plugin --plugin-options --retry --retry-tag-filter --retryTagFilter --shard --world-parameters --i18n-keywords'.split(
    ' ',
  ),
)

/** This word stands for flags, or for a path, that are computed. */
const COMPUTED_FLAGS = '*'

const RERUN_FILE = /^@|\/@[^/]*\.txt$/

/** In a regex, a star at the start and a dollar before a name are no syntax, so they stand for a computed part. */
export const COMPUTED_NAME = /^\^?\*|^$|\$[\w{(@]/

export function parseFlags(words: readonly string[]): Options {
  const options: Options = { paths: [], glue: [], tags: [], profiles: [] }
  const [names, modules, loaders, reruns]: [string[], string[], string[], string[]] = [[], [], [], []]
  const pending = words.flatMap((word) => /^(--[\w-]+)=(.*)$/s.exec(word)?.slice(1) ?? word)
  const takeValue = (): string => pending.shift() ?? ''

  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    if (['-r', '--require', '-i', '--import'].includes(word)) options.glue.push(takeValue())
    // A flag that lacks its value gets it from whoever starts the command.
    else if (word === '-t' || word === '--tags') options.tags.push(pending.shift() ?? COMPUTED_FLAGS)
    else if (word === '-p' || word === '--profile') options.profiles.push(takeValue())
    else if (word === '-c' || word === '--config') options.config = takeValue()
    else if (word === '--language') options.language = takeValue()
    else if (word === '-n' || word === '--name') names.push(takeValue())
    else if (word === '--require-module' || word === '--compiler') modules.push(takeValue())
    else if (word === '-l' || word === '--loader') loaders.push(takeValue())
    else if (word === '--strict' || word === '--no-strict') options.isStrict = word === '--strict'
    else if (word === '-d' || word === '--dry-run') options.isDryRun = true
    else if (OTHER_FLAGS_WITH_VALUE.has(word)) takeValue()
    else if (word === COMPUTED_FLAGS) options.partly = options.hasComputedWords = true
    else if (word.startsWith('$')) options.hasComputedWords = true
    else if (RERUN_FILE.test(word)) reruns.push(word)
    else if (!word.startsWith('-')) options.paths.push(word)
  }

  options.partly ||= options.glue.some((path) => path.includes('$'))
  return { ...options, names, modules, loaders, reruns }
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
  const paths = stringsIn(profile.paths)
  return {
    paths: paths.filter((path) => !RERUN_FILE.test(path)),
    reruns: paths.filter((path) => RERUN_FILE.test(path)),
    glue: stringsIn(glue.map((path) => (path === NOT_KNOWN ? COMPUTED_FLAGS : path))),
    modules: stringsIn(profile.requireModule),
    loaders: stringsIn(profile.loader),
    names: stringsIn(profile.name),
    hasComputedSelection: [profile.paths, profile.tags, profile.name].flat().includes(NOT_KNOWN),
    tags: stringsIn(profile.tags),
    language: stringsIn(profile.language)[0],
    profiles: [],
    partly: glue.includes(NOT_KNOWN),
    isStrict: profile.strict === undefined ? undefined : profile.strict === true,
    isDryRun: profile.dryRun === undefined ? undefined : profile.dryRun === true,
  }
}

/**
 * Later options add to earlier ones.
 * See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/configuration/merge_configurations.ts
 */
export function mergeOptions(all: readonly Options[]): Options {
  const isKnown = (expression: string): boolean => expression.trim() !== '' && !COMPUTED_PART.test(expression)
  const tags = all.flatMap((options) => options.tags)
  const names = all.flatMap((options) => options.names ?? [])
  const hasComputedName = names.some((name) => COMPUTED_NAME.test(name))
  const hasComputedTags = tags.some((expression) => COMPUTED_PART.test(expression))

  return {
    paths: all.flatMap(({ paths }) => paths),
    glue: all.flatMap(({ glue }) => glue),
    tags: tags.filter(isKnown),
    language: all.findLast(({ language }) => language)?.language,
    profiles: all.flatMap(({ profiles }) => profiles),
    partly: all.some(({ partly }) => partly),
    names: hasComputedName ? [] : names,
    modules: all.flatMap(({ modules }) => modules ?? []),
    loaders: all.flatMap(({ loaders }) => loaders ?? []),
    reruns: all.flatMap(({ reruns }) => reruns ?? []),
    hasComputedWords: all.some(({ hasComputedWords }) => hasComputedWords),
    hasComputedSelection: hasComputedName || hasComputedTags || all.some((options) => options.hasComputedSelection),
    isStrict: all.findLast(({ isStrict }) => isStrict !== undefined)?.isStrict,
    isDryRun: all.findLast(({ isDryRun }) => isDryRun !== undefined)?.isDryRun,
  }
}

export function tagExpression({ tags }: Options): string {
  if (tags.length <= 1) return tags[0] ?? ''
  return tags.map((expression) => `(${modernizeTags(expression)})`).join(' and ')
}
