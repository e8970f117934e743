import { rust } from '../../languages/rust/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { GLUE_ATTRIBUTE, isForRstestBdd } from '../shared/rust/crates.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect, type RustOptions } from './detect.js'
import { cucumberRsGherkin } from './gherkin.js'
import { read, readPooled } from './read.js'

const cucumberRs: DefinitionsFramework<RustOptions> = {
  name: 'cucumber-rs',
  style: 'definitions',
  sharesGlue: true,
  languages: [rust],
  gherkin: cucumberRsGherkin,
  recognizes: (_, path, { workspace, sources }) =>
    new CodeSearch(sources, [rust]).has(path, GLUE_ATTRIBUTE) && !isForRstestBdd(workspace, path),
  detect,
  read,
  readPooled,
  binding: {
    syntaxCures: { regex: 'Write `regex = ` before it.', expression: 'Give it as `expr = "..."`.' },
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default cucumberRs
