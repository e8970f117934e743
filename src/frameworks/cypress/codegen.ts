import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { arrowHead, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { CURRENT_PACKAGE } from './packages.js'

export function snippet(input: SnippetInput): Snippet {
  return stepSnippet(input, arrowHead)
}

export const destination = scriptDestination({
  types: CURRENT_PACKAGE,
  newFile: {
    usual: 'cypress/support/step_definitions/*',
    head: (writeImport) => writeImport(['Given', 'When', 'Then'], CURRENT_PACKAGE),
  },
})
