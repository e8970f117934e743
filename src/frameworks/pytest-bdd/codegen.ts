import { posix } from 'node:path'
import { type Editor, newFile } from '../../editing/editor.js'
import { argumentsOf, callsAt } from '../../editing/nodes.js'
import type { Edit } from '../../model/edit.js'
import type { RepairOf } from '../../model/repair.js'
import { field } from '../../syntax/lowering.js'
import { quoteString } from '../../syntax/strings.js'
import { argument } from '../shared/codegen/argument.js'
import { atEnd } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput, FixContext, Repairs } from '../shared/codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import { freeName, nameWords, quoted, type Snippet, type SnippetInput, slotsOf } from '../shared/codegen/snippets.js'
import {
  chooseDecorator,
  findPlaceAfterNeighbour,
  importName,
  TWO_LINES,
  writeParseFormat,
  writeStepFunction,
} from '../shared/python/codegen.js'
import { readPytestSettings } from './settings.js'

const TEST_MODULE = /(^|\/)test_|_test\.py$/

/** Before version 8, the lines under a step are part of its text. One field takes them all. */
function withFieldForLines(input: SnippetInput): SnippetInput {
  const at = input.parts.findIndex((part) => typeof part === 'string' && part.includes('\n'))
  if (at < 0) return input

  const firstLine = String(input.parts[at]).replace(/\n.*/s, '\n')
  const parts = [...input.parts.slice(0, at), firstLine, { name: 'lines', type: 'any' as const }]
  return { ...input, parts, words: nameWords(parts.filter((part) => typeof part === 'string').join(' ')) }
}

export function writeSnippet(given: SnippetInput): Snippet {
  const input = withFieldForLines(given)
  const { step, text } = input
  const names = slotsOf(input).map(({ name }) => name)

  const parameters = [...names]
  if (step.table) parameters.push('datatable')
  if (step.docString !== undefined) parameters.push('docstring')

  if (names.length === 0)
    return writeStepFunction(input, { syntax: 'literal', source: text }, quoted(text, input), parameters)

  const source = writeParseFormat(input)
  const written = `parsers.parse(${quoted(source, input)})`
  return writeStepFunction(input, { syntax: 'parse', source, flags: 'i' }, written, parameters)
}

function addImports(editor: Editor, input: SnippetInput): Edit[] {
  const names: string[] = [chooseDecorator(input.step)]
  if (slotsOf(withFieldForLines(input)).length > 0) names.push('parsers')
  return names.flatMap((name) => importName(editor, 'pytest_bdd', name))
}

/** Without a neighbour, a step goes into the test module, where its own scenarios see it and no others do. */
export function findDestination(input: DestinationInput): Destination | undefined {
  const editor = input.home && input.fixContext.open(input.home.file)
  return findPlaceAfterNeighbour(input, addImports) ?? (editor && atEnd(editor, addImports, TWO_LINES))
}

/** Writes a test for a scenario in the manner of another `@scenario` of its feature. */
function bindScenario({ scenario, like }: RepairOf<'bind-scenario'>, fixContext: FixContext): Edit | undefined {
  const editor = fixContext.open(like.file)
  const [call] = editor ? callsAt(editor.source, like) : []
  if (!editor || !call) return undefined

  const [path, , ...others] = argumentsOf(call)
  if (!path || path.type === 'keyword_argument') return undefined

  const args = [path.text, quoteString(scenario.title, editor.style.quote), ...others.map(({ text }) => text)]
  const decorator = `@${field(call, 'function')?.text}(${args.join(', ')})`
  const name = freeName(['test', ...nameWords(scenario.title, 'scenario')].join('_'), editor.text, fixContext.names)
  return editor.atEndOfFile(`${decorator}\ndef ${name}():\n\tpass`, TWO_LINES)
}

function loadFeature({ feature }: RepairOf<'load-feature'>, fixContext: FixContext): Edit | undefined {
  const modules = fixContext.testFiles.filter((file) => TEST_MODULE.test(file))
  const path = newPath(fixContext, feature, {
    stem: nameWords(stemOf(feature)).join('_'),
    like: nearestFile(modules, feature),
    usual: 'tests/test_*.py',
  })
  if (path === undefined) return undefined

  const folder = posix.dirname(path)
  const base = readPytestSettings(fixContext.workspace, folder).featuresBase ?? folder
  const style = fixContext.style()
  const featurePath = quoteString(posix.relative(`/${base}`, `/${feature.range.file}`), style.quote)
  return newFile(path, `from pytest_bdd import scenarios\n\nscenarios(${featurePath})`, style)
}

export const repairs: Repairs = { argument, 'bind-scenario': bindScenario, 'load-feature': loadFeature }
