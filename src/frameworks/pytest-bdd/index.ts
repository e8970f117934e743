import { python } from '../../languages/python/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, repairs, writeSnippet } from './codegen.js'
import { detect, usesPackage } from './detect.js'
import { USUAL_GHERKIN } from './gherkin.js'
import { junit } from './junit.js'
import { read, readPooled } from './read.js'

const pytestBdd: DefinitionsFramework = {
  name: 'pytest-bdd',
  style: 'definitions',
  languages: [python],
  gherkin: USUAL_GHERKIN,
  recognizes: (_, path, project) => usesPackage(project, path),
  detect,
  read,
  readPooled,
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
