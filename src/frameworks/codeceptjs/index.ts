import { javascript } from '../../languages/javascript/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { arrowHead, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { detect, recognizes } from './detect.js'
import { read } from './read.js'

const codeceptjs: DefinitionsFramework = {
  name: 'codeceptjs',
  style: 'definitions',
  sharesGlue: true,
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (_, file, project) => recognizes(file, project),
  detect,
  read,
  binding: {
    // See https://github.com/codeceptjs/CodeceptJS/blob/b109c0ca3d/lib/interfaces/bdd.js#L30-L51
    firstWins: true,
    // Its tables are not the global `DataTable`, which is for tests that are driven by data.
    snippet: (input) => stepSnippet(input, arrowHead, { tableType: 'any' }),
    destination: scriptDestination({
      newFile: { usual: 'step_definitions/*', head: (_, semicolon) => `const { I } = inject()${semicolon}` },
    }),
  },
}

export default codeceptjs
