import { ruby } from '../../languages/ruby/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect } from './detect.js'
import { junit } from './junit.js'
import { messages } from './messages.js'
import { read } from './read.js'
import { definesSteps } from './step-files.js'
import type { RubyOptions } from './suite.js'

const cucumberRuby: DefinitionsFramework<RubyOptions> = {
  name: 'cucumber-ruby',
  style: 'definitions',
  sharesGlue: true,
  unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
  readsEncodingLine: true,
  trimsOnlyPlainSpaces: true,
  languages: [ruby],
  recognizes: (_, path, { sources }) => definesSteps(sources, path),
  detect,
  read,
  junit,
  binding: {
    typesRegexGroups: true,
    syntaxCures: { regex: 'Write it as a regex literal.', expression: 'Write it as a string.' },
    messages,
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default cucumberRuby
