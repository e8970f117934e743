import { posix } from 'node:path'
import { type Editor, newFile } from '../../../editing/editor.js'
import { argumentsOf, callsAt } from '../../../editing/nodes.js'
import { PYTHON_REGEXES } from '../../../languages/python/regex-dialect.js'
import type { Pattern } from '../../../model/definition.js'
import type { Edit } from '../../../model/edit.js'
import type { Step } from '../../../model/feature.js'
import { hasArgument } from '../../../model/feature.js'
import { TODO_WORDS } from '../../../model/repair.js'
import { quoteString } from '../../../syntax/strings.js'
import { partsOf } from '../../../syntax/tree-sitter.js'
import { argument } from '../codegen/argument.js'
import { addImport, after, atEnd, findAnchor, type Imports, inNewFile } from '../codegen/destinations.js'
import type { Destination, DestinationInput, Repairs } from '../codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../codegen/paths.js'
import {
  freeName,
  nameWords,
  patternFor,
  quoted,
  regexFor,
  type Snippet,
  type SnippetInput,
  slotsOf,
} from '../codegen/snippets.js'
import { dropsColons, featuresBase } from './settings.js'

const TWO_LINES = '\n\n'

/** Versions differ on what `*` continues. */
function decoratorOf({ kind, keyword }: Step): 'given' | 'when' | 'then' | 'step' {
  return kind === 'unknown' || keyword === '* ' ? 'step' : kind
}

function parseFormat(input: SnippetInput): string {
  return patternFor(
    input,
    (text) => text.replace(/[{}]/g, '$&$&'),
    ({ name, type }) => ({ number: `{${name}:d}`, quoted: `"{${name}}"`, any: `{${name}}` })[type],
  )
}

function snippet(input: SnippetInput, pattern: Pattern, written: string, parameters: string[]): Snippet {
  const kind = decoratorOf(input.step)
  const head = `def ${[kind, ...input.words].join('_')}(${parameters.join(', ')}):`
  return {
    code: `@${kind}(${written})\n${head}\n    raise NotImplementedError(${quoted(TODO_WORDS, input)})`,
    pattern,
    kind: kind === 'step' ? undefined : kind,
  }
}

/** In the syntax of the matcher that holds where it goes. */
export function behaveSnippet(input: SnippetInput): Snippet {
  const syntax = input.beside?.pattern.syntax ?? 'parse'
  const names = (
    syntax === 'expression'
      ? input.suggestion.parameters.map((_, index) => ({ name: `arg${index + 1}` }))
      : slotsOf(input)
  ).map(({ name }) => name)
  // behave anchors a regex itself, and refuses one that has anchors.
  const source =
    syntax === 'regex'
      ? regexFor(input, ({ name }) => `(?P<${name}>`).slice(1, -1)
      : syntax === 'expression'
        ? input.suggestion.expression
        : parseFormat(input)
  const pattern: Pattern =
    syntax === 'parse' ? { syntax, source, flags: 'i' } : { syntax, source, dialect: PYTHON_REGEXES, anchor: 'whole' }
  return snippet(input, pattern, quoted(source, input), ['context', ...names])
}

export function pytestSnippet(input: SnippetInput): Snippet {
  const { step, text } = input
  const names = slotsOf(input).map(({ name }) => name)
  const parameters = [
    ...names,
    ...(step.table ? ['datatable'] : []),
    ...(step.docString === undefined ? [] : ['docstring']),
  ]
  const source = parseFormat(input)
  return names.length > 0
    ? snippet(input, { syntax: 'parse', source, flags: 'i' }, `parsers.parse(${quoted(source, input)})`, parameters)
    : snippet(input, { syntax: 'literal', source: text }, quoted(text, input), parameters)
}

function importName(editor: Editor, module: string, name: string): Edit[] {
  const lists = editor.source.root.namedChildren
    .filter((node) => node.type === 'import_from_statement' && partsOf(node)[0]?.text === module)
    .map((node) => partsOf(node).slice(1))
  if (lists.flat().some(({ text }) => text === name || text === '*')) return []
  const last = lists[0]?.at(-1)
  return [
    last
      ? editor.insert(last.endIndex, `, ${name}`)
      : addImport(editor, `from ${module} import ${name}`, /^(future_)?import/),
  ]
}

function importsFrom(module: string): Imports {
  return (editor, { step }, code) =>
    [decoratorOf(step), ...(code.includes('(parsers.parse(') ? ['parsers'] : [])].flatMap((name) =>
      importName(editor, module, name),
    )
}

/** At the top level, where the file's last matcher is the anchor's. */
function afterLast(input: DestinationInput, module: string): Destination | undefined {
  const anchor = findAnchor(
    input,
    ({ statement }) => statement.type === 'decorated_definition' && statement.parent?.type === 'module',
  )
  return anchor && after(anchor, importsFrom(module), TWO_LINES)
}

export function behaveDestination(input: DestinationInput): Destination | undefined {
  const { fixContext, feature } = input
  const isSteps = fixContext.workspace.kindOf(posix.join(fixContext.root, 'steps')) === 'directory'
  const path = (): string | undefined =>
    newPath(fixContext, feature, {
      stem: nameWords(stemOf(feature)).join('_'),
      like: undefined,
      usual: `${isSteps ? '' : 'features/'}steps/*_steps.py`,
    })
  const destination =
    afterLast(input, 'behave') ??
    inNewFile(path(), fixContext, (code, { step }) => `from behave import ${decoratorOf(step)}\n${TWO_LINES}${code}`)
  const seenAs = (text: string, step: Step): string => (hasArgument(step) ? text.replace(/:$/, '') : text)
  return destination && dropsColons(fixContext.workspace, fixContext.root) ? { ...destination, seenAs } : destination
}

/** The test module, since a step there is seen by its scenarios and by no others. */
export function pytestDestination(input: DestinationInput): Destination | undefined {
  const editor = input.home && input.fixContext.open(input.home.file)
  return afterLast(input, 'pytest_bdd') ?? (editor && atEnd(editor, importsFrom('pytest_bdd'), TWO_LINES))
}

export const pytestRepairs: Repairs = {
  argument,
  'bind-scenario'({ scenario, like }, fixContext) {
    const editor = fixContext.open(like.file)
    const [call] = editor ? callsAt(editor.source, like) : []
    const [path, , ...rest] = call ? argumentsOf(call) : []
    if (!editor || !call || !path || path.type === 'keyword_argument') return undefined
    const args = [path.text, quoteString(scenario.title, editor.style.quote), ...rest.map(({ text }) => text)]
    const name = freeName(['test', ...nameWords(scenario.title, 'scenario')].join('_'), editor.text, fixContext.names)
    return editor.atEndOfFile(
      `@${call.childForFieldName('function')?.text}(${args.join(', ')})\ndef ${name}():\n\tpass`,
      TWO_LINES,
    )
  },
  'load-feature'({ feature }, fixContext) {
    const like = nearestFile(
      fixContext.testFiles.filter((file) => /(^|\/)test_|_test\.py$/.test(file)),
      feature,
    )
    const path = newPath(fixContext, feature, {
      stem: nameWords(stemOf(feature)).join('_'),
      like,
      usual: 'tests/test_*.py',
    })
    if (path === undefined) return undefined
    const style = fixContext.style()
    const base = featuresBase(fixContext.workspace, posix.dirname(path)) ?? posix.dirname(path)
    const relative = posix.relative(`/${base}`, `/${feature.range.file}`)
    return newFile(path, `from pytest_bdd import scenarios\n\nscenarios(${quoteString(relative, style.quote)})`, style)
  },
}
