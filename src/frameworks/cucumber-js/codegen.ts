import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'

/** A step reaches its world through `this`, which an arrow function does not have. */
export function snippet(input: SnippetInput): Snippet {
  return stepSnippet(input, (parameters) => `function (${parameters.join(', ')})`)
}

export const destination = scriptDestination({
  types: '@cucumber/cucumber',
  newFile: {
    usual: 'features/step_definitions/*.steps',
    head: (writeImport) => writeImport(['Given', 'When', 'Then'], '@cucumber/cucumber'),
  },
})
