import { type Range, rangeAt } from '../../model/range.js'
import type { Workspace } from '../../workspace/workspace.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'

/** Where something is written. */
export interface Place {
  range: Range
  /** A phrase such as `pom.xml` or `the script "e2e" in package.json`. */
  origin: string
}

export interface Setting extends Place {
  values: string[]
}

/** What one source tells Cucumber. All `tags` must hold, and one of the `names`. */
export type Settings = Partial<Record<'features' | 'glue' | 'tags' | 'names', Setting>>

export type PropertyEntry = readonly [key: string, value: string]

const COMPUTED_PART = /\$[\w{(]/
const WHOLLY_COMPUTED = /^\$(\{[^}]*\}|\([^)]*\)|\w+)$/

export const MAIN_CLASS = /^(io\.cucumber\.core|cucumber\.api|cucumber)\.cli\.Main$/

const FLAGS = new Map<string, keyof Settings>([
  ['--glue', 'glue'],
  ['-g', 'glue'],
  ['--tags', 'tags'],
  ['-t', 'tags'],
  ['--name', 'names'],
  ['-n', 'names'],
])

const OTHER_FLAG_WITH_VALUE =
  /^(-p|-f|--(plugin|add-plugin|format|threads|snippets|order|count|object-factory|uuid-generator|i18n|i18n-keywords))$/

export function isComputed(text: string): boolean {
  return COMPUTED_PART.test(text)
}

export function isWhollyComputed(text: string): boolean {
  return WHOLLY_COMPUTED.test(text)
}

/** A build that only hands on a property of its own caller sets nothing by itself. */
export function isHandedOn([, value]: PropertyEntry): boolean {
  return isWhollyComputed(value)
}

export function splitList(list: string): string[] {
  return list
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}

/** Points at the first line of a file that has a word, for formats whose parsers keep no positions. */
export function placeOfWord(workspace: Workspace, file: string, word: string): Place {
  const index = workspace
    .textOf(file)
    .split('\n')
    .findIndex((line) => line.includes(word))
  return { range: rangeAt({ file, line: Math.max(index, 0) + 1, column: 1 }), origin: file }
}

/** Leaves out the lists that are empty, so that they override nothing. */
export function toSettings(lists: Partial<Record<keyof Settings, string[]>>, { range, origin }: Place): Settings {
  const filled = Object.entries(lists).filter(([, values]) => values.length > 0)
  return Object.fromEntries(filled.map(([key, values]) => [key, { values, range, origin }]))
}

/** See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/options/CommandlineOptionsParser.java */
export function parseArguments(words: readonly string[], place: Place): Settings {
  const lists = { features: [], glue: [], tags: [], names: [] } as Record<keyof Settings, string[]>
  const pending = words.map((word) => word.trim())

  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const key = FLAGS.get(word)
    if (key) lists[key].push(...pending.splice(0, 1))
    else if (OTHER_FLAG_WITH_VALUE.test(word)) pending.shift()
    else if (word && !word.startsWith('-') && !isWhollyComputed(word)) lists.features.push(word)
  }
  return toSettings(lists, place)
}

/** Reads the `-D` flags among the words of a command. */
export function listDefinedProperties(words: readonly string[]): PropertyEntry[] {
  return words.flatMap((word): PropertyEntry[] => {
    const [, key, value = 'true'] = /^-D([^=]+)(?:=(.*))?$/s.exec(word) ?? []
    return key ? [[key, value.replace(/^(["'])(.*)\1$/s, '$2')]] : []
  })
}

/**
 * Reads properties or environment variables, of which the last of a name counts. `CUCUMBER_GLUE` is `cucumber.glue`.
 * See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/options/CucumberProperties.java
 */
export function parsePropertySettings(entries: Iterable<PropertyEntry>, place: Place): Settings {
  const values = new Map(Array.from(entries, ([key, value]) => [key.toLowerCase().replaceAll('_', '.'), value.trim()]))
  const read = (key: string): string[] => [values.get(`cucumber.${key}`) ?? ''].filter(Boolean)

  const lists = {
    features: read('features').flatMap(splitList),
    glue: read('glue').flatMap(splitList),
    tags: read('filter.tags'),
    names: read('filter.name'),
  }
  // Up to version 5, one property holds a whole command line.
  return { ...parseArguments(read('options').flatMap(splitWords), place), ...toSettings(lists, place) }
}

/**
 * Lays settings over each other, weakest first. A source that has any filter replaces both the tags and the names.
 * See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/options/RuntimeOptionsBuilder.java
 */
export function overlay(...layers: Settings[]): Settings {
  const filters = layers.findLast(({ tags, names }) => tags ?? names)
  return Object.assign({}, ...layers, { tags: filters?.tags, names: filters?.names })
}
