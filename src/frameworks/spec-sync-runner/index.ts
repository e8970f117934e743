import { javascript } from '../../languages/javascript/index.js'
import { PATTERN_RULES } from '../../patterns/match-rules.js'
import type { DefinitionsFramework } from '../framework.js'
import { destination, repairs, snippet } from './codegen.js'
import { detect, recognizes } from './detect.js'
import { junit } from './junit.js'
import { read } from './read.js'

/** This reads the `Steps` class of spec-sync's runner. Its `wish` is read as gherkin-genie's. */
const specSyncRunner: DefinitionsFramework = {
  name: 'spec-sync-runner',
  style: 'definitions',
  languages: [javascript],
  gherkin: { severalFeatures: true },
  recognizes: (_, file, project) => recognizes(file, project),
  detect,
  read,
  binding: { ...PATTERN_RULES, snippet, destination },
  repairs,
  junit,
}

export default specSyncRunner
