import { isRecord, NOT_KNOWN, stringsIn } from '../../evaluate/data.js'
import { modernizeTags } from '../../gherkin/tags.js'
import { splitWords } from './javascript/npm-scripts.js'

export interface Options {
  paths: string[]
  /** `require` and `import` together. */
  glue: string[]
  /** All must hold. */
  tags: string[]
  language?: string
  profiles: string[]
  config?: string
  /** Some of the glue paths cannot be known. */
  partly?: boolean
}

const FLAGS_WITH_VALUE = new Set(
  '-f --format --format-options -l --loader -n --name --order --parallel --plugin --plugin-options --require-module --retry --retry-tag-filter --retryTagFilter --shard --world-parameters --compiler --i18n-keywords'.split(
    ' ',
  ),
)

/** A lone `*` stands for flags that are computed. */
export function parseFlags(words: readonly string[]): Options {
  const options: Options = { paths: [], glue: [], tags: [], profiles: [] }
  const pending = words.flatMap((word) => /^(--[\w-]+)=(.*)$/s.exec(word)?.slice(1) ?? word)
  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const value = (): string => pending.shift() ?? ''
    if (['-r', '--require', '-i', '--import'].includes(word)) options.glue.push(value())
    else if (word === '-t' || word === '--tags') options.tags.push(value())
    else if (word === '-p' || word === '--profile') options.profiles.push(value())
    else if (word === '-c' || word === '--config') options.config = value()
    else if (word === '--language') options.language = value()
    else if (FLAGS_WITH_VALUE.has(word)) value()
    else if (word === '*') options.partly = true
    else if (!/^[-$@]/.test(word)) options.paths.push(word)
  }
  options.partly ||= options.glue.some((path) => path.includes('$'))
  return options
}

/** A profile is an object, a string of flags, or a list of flags. */
export function parseProfile(profile: unknown): Options {
  if (!isRecord(profile)) {
    const words = stringsIn(profile).flatMap((each) =>
      Array.isArray(profile) && !each.startsWith('-') ? each : splitWords(each),
    )
    return parseFlags([profile].flat().includes(NOT_KNOWN) ? [...words, '*'] : words)
  }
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

/** Later options add to earlier ones. */
export function mergeOptions(all: readonly Options[]): Options {
  return {
    paths: all.flatMap((each) => each.paths),
    glue: all.flatMap((each) => each.glue),
    tags: all.flatMap((each) => each.tags).filter((tags) => tags.trim() !== '' && !/[*$]/.test(tags)),
    language: all.findLast((each) => each.language)?.language,
    profiles: all.flatMap((each) => each.profiles),
    partly: all.some((each) => each.partly),
  }
}

export function tagExpression({ tags }: Options): string {
  return tags.length === 1 ? (tags[0] as string) : tags.map((each) => `(${modernizeTags(each)})`).join(' and ')
}
