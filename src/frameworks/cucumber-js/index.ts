import { javascript } from '../../languages/javascript/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { destination, snippet } from './codegen.js'
import { detect } from './detect.js'
import { messages } from './messages.js'
import { recognizes } from './packages.js'
import { read } from './read.js'
import type { CucumberJsOptions } from './run-settings.js'

const cucumberJs: DefinitionsFramework<CucumberJsOptions> = {
  name: 'cucumber-js',
  style: 'definitions',
  sharesGlue: true,
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (_, file, project) => recognizes(file, project),
  detect,
  read,
  binding: { typesRegexGroups: true, messages, snippet, destination },
}

export default cucumberJs
