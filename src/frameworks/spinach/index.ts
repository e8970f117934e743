import { ruby } from '../../languages/ruby/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect } from './detect.js'
import { spinachGherkin } from './gherkin.js'
import { toMethodName } from './names.js'
import { read, readPooled } from './read.js'
import { definesSteps } from './step-files.js'

const spinach: DefinitionsFramework = {
  name: 'spinach',
  style: 'definitions',
  languages: [ruby],
  gherkin: spinachGherkin,
  recognizes: (_, path, { sources }) => definesSteps(sources, path),
  detect,
  read,
  readPooled,
  // A step is a method, so the one that Ruby finds first hides the others of its name.
  binding: { subject: toMethodName, firstWins: true, snippet: writeSnippet, destination: findDestination },
}

export default spinach
