import { blockOf, callsAt } from '../../editing/nodes.js'
import { GO_REGEXES } from '../../languages/go/regex-dialect.js'
import { field } from '../../syntax/lowering.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'
import { type Anchor, after, findAnchor, inBlock } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import {
  doubleQuoted,
  regexFor,
  type Snippet,
  type SnippetInput,
  slotsOf,
  TODO_TEXT,
} from '../shared/codegen/snippets.js'
import { findGodogImport } from './files.js'

export function writeSnippet(input: SnippetInput): Snippet {
  const { step, callee } = input
  const source = regexFor(input)
  const literal = source.includes('`') ? doubleQuoted(source) : `\`${source}\``

  const parameters = slotsOf(input).map(({ name, type }) => `${name} ${type === 'number' ? 'int' : 'string'}`)
  if (step.table) parameters.push('table *godog.Table')
  if (step.docString !== undefined) parameters.push('doc *godog.DocString')

  const method = callee.includes('.') ? callee : 'ctx.Step'
  return {
    code: `${method}(${literal}, func(${parameters.join(', ')}) error {\n\tpanic(${TODO_TEXT})\n})`,
    pattern: { syntax: 'regex', source, dialect: GO_REGEXES },
  }
}

/** Gives the `ctx` of a definition that is written as `ctx.Step(...)`, and not through a wrapper. */
function findReceiver({ editor, definition }: Anchor): string | undefined {
  const [call] = callsAt(editor.source, definition.range)
  return /^([\w.]+)\.(Step|Given|When|Then)$/.exec(field(call, 'function')?.text ?? '')?.[1]
}

function findPlaceAfterStep(input: DestinationInput): Destination | undefined {
  const anchor = findAnchor(input, (candidate) => findReceiver(candidate) !== undefined)
  return anchor && { ...after(anchor, undefined, ''), callee: () => `${findReceiver(anchor)}.Step` }
}

function findContextName(declaration: Node): string | undefined {
  const [only, ...others] = partsOf(field(declaration, 'parameters'))
  const isContext = others.length === 0 && field(only, 'type')?.text === '*godog.ScenarioContext'
  return isContext ? field(only, 'name')?.text : undefined
}

/** Finds a function that is handed the scenario's context. */
function findPlaceInInitializer({ fixContext }: DestinationInput): Destination | undefined {
  for (const editor of fixContext.testFiles.flatMap((file) => fixContext.open(file) ?? [])) {
    for (const declaration of editor.source.root.descendantsOfType(['function_declaration', 'func_literal'])) {
      const context = findContextName(declaration)
      const body = blockOf(declaration)
      if (context && body) return { ...inBlock(editor, body), callee: () => `${context}.Step` }
    }
  }
  return undefined
}

export function findDestination(input: DestinationInput): Destination | undefined {
  const destination = findPlaceAfterStep(input) ?? findPlaceInInitializer(input)
  const editor = destination && input.fixContext.open(destination.file)

  // The file may have given the package another name.
  const alias = editor && field(findGodogImport(editor.source), 'name')?.text
  if (!destination || !alias) return destination

  const qualifier = alias === '.' ? '' : `${alias}.`
  return {
    ...destination,
    put: (code, snippet) => destination.put(code.replace(/(?<=(table|doc) \*)godog\./g, qualifier), snippet),
  }
}
