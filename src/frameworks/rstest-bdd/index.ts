import { rust } from '../../languages/rust/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { GLUE_ATTRIBUTE, isForRstestBdd } from '../shared/rust/crates.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect } from './detect.js'
import { rstestBddGherkin } from './gherkin.js'
import { selectMostSpecific } from './matching.js'
import { read, readPooled } from './read.js'

const rstestBdd: DefinitionsFramework = {
  name: 'rstest-bdd',
  style: 'definitions',
  languages: [rust],
  gherkin: rstestBddGherkin,
  recognizes: (_, path, { workspace, sources }) =>
    new CodeSearch(sources, [rust]).has(path, GLUE_ATTRIBUTE) && isForRstestBdd(workspace, path),
  detect,
  read,
  readPooled,
  binding: { select: selectMostSpecific, snippet: writeSnippet, destination: findDestination },
}

export default rstestBdd
