import { javascript } from '../../languages/javascript/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { withUnknownFlags } from '../shared/recorded-regexes.js'
import { destination, snippet } from './codegen.js'
import { type CypressOptions, detect, recognizes } from './detect.js'
import { junit } from './junit.js'
import { read, readPooled } from './read.js'

const cypress: DefinitionsFramework<CypressOptions> = {
  name: 'cypress',
  style: 'definitions',
  // It is asked whether a call of `Step` is always reached.
  usesTreeSitter: true,
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (_, file, project) => recognizes(file, project),
  detect,
  read,
  readPooled,
  binding: {
    typesRegexGroups: true,
    messages: { readRegex: ({ source }) => withUnknownFlags(source) },
    snippet,
    destination,
  },
  junit,
}

export default cypress
