import { javascript } from '../../languages/javascript/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { arrowHead, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { detect, recognizes } from './detect.js'
import { PACKAGE, read } from './read.js'

const quickpickle: DefinitionsFramework = {
  name: 'quickpickle',
  style: 'definitions',
  sharesGlue: true,
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (_, file, project) => recognizes(file, project),
  detect,
  read,
  binding: {
    typesRegexGroups: true,
    // The world is the first argument of every step.
    snippet: (input) => stepSnippet(input, (parameters) => arrowHead(['world', ...parameters])),
    destination: scriptDestination({
      types: PACKAGE,
      newFile: { usual: 'features/*.steps', head: (writeImport) => writeImport(['Given', 'When', 'Then'], PACKAGE) },
    }),
  },
}

export default quickpickle
