import { javascript } from '../../languages/javascript/index.js'
import { METHOD_RULES } from '../../patterns/match-rules.js'
import type { DefinitionsFramework } from '../framework.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { destination, repairs, snippet } from './codegen.js'
import { detect, recognizes } from './detect.js'
import { junit } from './junit.js'
import { read } from './read.js'

const gherkinGenie: DefinitionsFramework = {
  name: 'gherkin-genie',
  style: 'definitions',
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (_, file, project) => recognizes(file, project),
  detect,
  read,
  binding: { ...METHOD_RULES, snippet, destination },
  repairs,
  junit,
}

export default gherkinGenie
