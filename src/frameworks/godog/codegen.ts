import { blockOf, callsAt } from '../../editing/nodes.js'
import { GO_REGEXES } from '../../languages/go/regex-dialect.js'
import { after, findAnchor, inBlock } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import {
  doubleQuoted,
  regexFor,
  type Snippet,
  type SnippetInput,
  slotsOf,
  TODO_TEXT,
} from '../shared/codegen/snippets.js'

export function snippet(input: SnippetInput): Snippet {
  const { step, callee } = input
  const source = regexFor(input)
  const parameters = [
    ...slotsOf(input).map(({ name, type }) => `${name} ${type === 'number' ? 'int' : 'string'}`),
    ...(step.table ? ['table *godog.Table'] : []),
    ...(step.docString === undefined ? [] : ['doc *godog.DocString']),
  ]
  const written = source.includes('`') ? doubleQuoted(source) : `\`${source}\``
  return {
    code: `${callee.includes('.') ? callee : 'ctx.Step'}(${written}, func(${parameters.join(', ')}) error {\n\tpanic(${TODO_TEXT})\n})`,
    pattern: { syntax: 'regex', source, dialect: GO_REGEXES },
  }
}

/** The file may have given the package another name. */
export function destination(input: DestinationInput): Destination | undefined {
  const found = range(input)
  const alias =
    found &&
    /(\w+|\.) +"github\.com\/\w[\w-]*\/godog"/.exec(
      input.fixContext.workspace.textOf(found.file).replace(/\bimport /g, ''),
    )?.[1]
  return found && alias
    ? {
        ...found,
        put: (code, step) =>
          found.put(code.replace(/(?<=(table|doc) \*)godog\./g, alias === '.' ? '' : `${alias}.`), step),
      }
    : found
}

/** After another step, or else in a function that is handed the scenario's context. */
function range(input: DestinationInput): Destination | undefined {
  const anchor = findAnchor(input, ({ definition }) => /^[\w.]+\.(Step|Given|When|Then)\(/.test(definition.sourceText))
  if (anchor) {
    const [call] = callsAt(anchor.editor.source, anchor.definition.range)
    return {
      ...after(anchor, undefined, ''),
      callee: () => `${call?.childForFieldName('function')?.text.replace(/\w+$/, 'Step')}`,
    }
  }
  const { fixContext } = input
  for (const editor of fixContext.testFiles.flatMap((file) => fixContext.open(file) ?? [])) {
    for (const each of editor.source.root.descendantsOfType(['function_declaration', 'func_literal'])) {
      const context = /^\((\w+) \*godog\.ScenarioContext\)$/.exec(each.childForFieldName('parameters')?.text ?? '')?.[1]
      const body = blockOf(each)
      if (context && body) return { ...inBlock(editor, body), callee: () => `${context}.Step` }
    }
  }
  return undefined
}
