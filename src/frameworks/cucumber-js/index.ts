import { javascript } from '../../languages/javascript/index.js'
import type { Framework } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { scriptGlue } from '../shared/javascript/glue.js'
import { detect, IMPORTS_RUNNER, PACKAGES } from './detect.js'

const dialect = scriptGlue({
  packages: PACKAGES,
  onCall(call, reader) {
    if (call.callee.module !== 'cucumber-tsflow' || !['given', 'when', 'then'].includes(call.name)) return undefined
    // Its second argument limits a definition to a tag, which makes a shared pattern legal.
    reader.define(call, call.args[0], call.args[1] ? { certainty: 'conditional' } : {})
    return { value: undefined }
  },
})

export const cucumberJs: Framework = {
  name: 'cucumber-js',
  style: 'definitions',
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (text) => IMPORTS_RUNNER.test(text) || /^\s*(Given|When|Then|defineStep)\s*\(/m.test(text),
  detect,
  read: (input) => new GlueReader(input, dialect).readPooled(),
  binding: {
    typesRegexGroups: true,
    snippet: (input) => stepSnippet(input, (parameters) => `function (${parameters.join(', ')})`),
    destination: scriptDestination({
      types: '@cucumber/cucumber',
      newFile: {
        usual: 'features/step_definitions/*.steps',
        head: (line) => line(['Given', 'When', 'Then'], '@cucumber/cucumber'),
      },
    }),
  },
}
