import { inheritKinds } from '../../gherkin/dialects.js'
import { python } from '../../languages/python/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, repairs, writeSnippet } from './codegen.js'
import { detect, PACKAGE } from './detect.js'
import { junit } from './junit.js'
import { read } from './read.js'

const pytestBdd: DefinitionsFramework = {
  name: 'pytest-bdd',
  style: 'definitions',
  languages: [python],
  gherkin: { adapt: inheritKinds },
  recognizes: (_, path, { sources }) => new CodeSearch(sources, [python]).has(path, PACKAGE),
  detect,
  read,
  junit,
  binding: {
    firstWins: true,
    syntaxCures: { parse: 'Wrap it in parsers.parse().', regex: 'Wrap it in parsers.re().' },
    snippet: writeSnippet,
    destination: findDestination,
  },
  repairs,
}

export default pytestBdd
