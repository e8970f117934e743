import { ruby } from '../../languages/ruby/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect, type RubyOptions } from './detect.js'
import { junit } from './junit.js'
import { read } from './read.js'

const DEFINITION = /(?<=^[ \t]*)(Given|When|Then)\b/m

const cucumberRuby: DefinitionsFramework<RubyOptions> = {
  name: 'cucumber-ruby',
  style: 'definitions',
  sharesGlue: true,
  unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
  readsEncodingLine: true,
  trimsOnlyPlainSpaces: true,
  languages: [ruby],
  recognizes: (_, path, { sources }) => new CodeSearch(sources, [ruby]).has(path, DEFINITION),
  detect,
  read,
  junit,
  binding: {
    typesRegexGroups: true,
    syntaxCures: { regex: 'Write it as a regex literal.', expression: 'Write it as a string.' },
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default cucumberRuby
