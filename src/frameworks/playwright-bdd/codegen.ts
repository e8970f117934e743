import type { StepDefinition } from '../../model/definition.js'
import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'

/** Gives the first line of a handler that is written inside its definition. */
function headOf({ range, handler, sourceText }: StepDefinition): string | undefined {
  if (handler?.range.file !== range.file) return undefined

  const { line, column } = handler.range
  const firstColumn = line === range.line ? range.column : 1
  return sourceText.split('\n')[line - range.line]?.slice(column - firstColumn)
}

/** A step that is written for a world is a `function`, and destructures no fixtures. */
function usesWorld(definition: StepDefinition): boolean {
  const takesFixtures = definition.handler?.parameters[0]?.name.startsWith('{') ?? false
  return /^(async\s+)?function\b/.test(headOf(definition) ?? '') && !takesFixtures
}

/** A step gets the fixtures as its first argument, unless its neighbour is written for a world. */
export function snippet(input: SnippetInput): Snippet {
  const hasWorld = input.beside !== undefined && usesWorld(input.beside)
  return stepSnippet(input, (parameters) =>
    hasWorld ? `async function (${parameters.join(', ')})` : `async (${['{}', ...parameters].join(', ')}) =>`,
  )
}

export const destination = scriptDestination({
  types: 'playwright-bdd',
  newFile: {
    usual: 'features/steps/*',
    head: (writeImport, semicolon) =>
      `${writeImport(['createBdd'], 'playwright-bdd')}\n\nconst { Given, When, Then } = createBdd()${semicolon}`,
  },
})
