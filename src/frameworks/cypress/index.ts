import { javascript } from '../../languages/javascript/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { shows } from '../shared/javascript/signs.js'
import { destination, snippet } from './codegen.js'
import { type CypressOptions, detect } from './detect.js'
import { junit } from './junit.js'
import { IMPORTS } from './packages.js'
import { read } from './read.js'

const cypress: DefinitionsFramework<CypressOptions> = {
  name: 'cypress',
  style: 'definitions',
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (_, file, project) => shows(project, file, IMPORTS),
  detect,
  read,
  binding: { typesRegexGroups: true, snippet, destination },
  junit,
}

export default cypress
