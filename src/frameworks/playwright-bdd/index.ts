import { javascript } from '../../languages/javascript/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { destination, snippet } from './codegen.js'
import { detect, type PlaywrightBddOptions, recognizes } from './detect.js'
import { junit } from './junit.js'
import { read } from './read.js'
import { selectByScope } from './scopes.js'

const playwrightBdd: DefinitionsFramework<PlaywrightBddOptions> = {
  name: 'playwright-bdd',
  style: 'definitions',
  sharesGlue: true,
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (_, file, project) => recognizes(file, project),
  detect,
  read,
  binding: {
    typesRegexGroups: true,
    select: (matches, _, pickle) => selectByScope(matches, pickle),
    snippet,
    destination,
  },
  junit,
}

export default playwrightBdd
