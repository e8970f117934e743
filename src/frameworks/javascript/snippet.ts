import { quoteString } from '../../languages/strings.js'
import { keywordOf } from '../../model/feature.js'
import type { SnippetInput } from '../framework.js'
import { TODO_MARKER } from '../step-comments.js'

export const THROW_TODO = `throw new Error('${TODO_MARKER}: implement this step')`

export function isTypeScript(files: readonly string[]): boolean {
  return files.filter((file) => /\.[cm]?tsx?$/.test(file)).length * 2 > files.length
}

export function parametersFor({ step, suggestion, files }: SnippetInput, tableType = 'DataTable'): string[] {
  const parameters = [
    ...suggestion.parameters,
    ...(step.table ? [{ name: 'dataTable', type: tableType }] : []),
    ...(step.docString === undefined ? [] : [{ name: 'docString', type: 'string' }]),
  ]
  return parameters.map(({ name, type }) => (isTypeScript(files) ? `${name}: ${type}` : name))
}

/** `header` writes the function's head from its parameters. */
export function stepSnippet(input: SnippetInput, header: (parameters: string[]) => string): string {
  const call = `${keywordOf(input.step.kind)}(${quoteString(input.suggestion.expression)}`
  return `${call}, ${header(parametersFor(input))} {\n  ${THROW_TODO}\n})`
}
