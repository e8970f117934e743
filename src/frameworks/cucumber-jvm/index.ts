import { java } from '../../languages/java/index.js'
import { JAVA_REGEXES } from '../../languages/java/regex-dialect.js'
import { kotlin } from '../../languages/kotlin/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect } from './detect.js'
import { MENTIONS_CUCUMBER } from './glue.js'
import { junit } from './junit.js'
import { addLibraries } from './libraries/index.js'
import { read } from './read.js'
import type { ReadOptions } from './versions.js'

const cucumberJvm: DefinitionsFramework<ReadOptions> = {
  name: 'cucumber-jvm',
  style: 'definitions',
  sharesGlue: true,
  readsEncodingLine: true,
  languages: [java, kotlin],
  recognizes: (_, path, { sources }) => new CodeSearch(sources, [java, kotlin]).has(path, MENTIONS_CUCUMBER),
  detect,
  read,
  addLibraries,
  junit,
  binding: {
    typesRegexGroups: true,
    // See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/runner/CachingGlue.java#L322
    refusesDuplicates: true,
    syntaxCures: { regex: 'Start it with ^ and end it with $.', expression: 'Remove the ^ and the $.' },
    messages: { dialect: JAVA_REGEXES, readRegex: ({ source }) => ({ source, anchor: 'whole' }) },
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default cucumberJvm
