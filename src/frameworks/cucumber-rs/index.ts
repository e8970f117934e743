import { inheritKinds } from '../../gherkin/dialects.js'
import { rust } from '../../languages/rust/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect, type RustOptions } from './detect.js'
import { GLUE_ATTRIBUTE, read } from './read.js'

const cucumberRs: DefinitionsFramework<RustOptions> = {
  name: 'cucumber-rs',
  style: 'definitions',
  sharesGlue: true,
  languages: [rust],
  gherkin: { adapt: inheritKinds },
  recognizes: (_, path, { sources }) => new CodeSearch(sources, [rust]).has(path, GLUE_ATTRIBUTE),
  detect,
  read,
  binding: {
    syntaxCures: { regex: 'Write `regex = ` before it.', expression: 'Give it as `expr = "..."`.' },
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default cucumberRs
