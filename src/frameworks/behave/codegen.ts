import { posix } from 'node:path'
import { PYTHON_REGEXES } from '../../languages/python/regex-dialect.js'
import type { Pattern } from '../../model/definition.js'
import { type Imports, inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import { newPath, stemOf } from '../shared/codegen/paths.js'
import { nameWords, quoted, regexFor, type Snippet, type SnippetInput, slotsOf } from '../shared/codegen/snippets.js'
import {
  chooseDecorator,
  findPlaceAfterNeighbour,
  importName,
  TWO_LINES,
  writeParseFormat,
  writeStepFunction,
} from '../shared/python/codegen.js'

function writePattern(input: SnippetInput): { pattern: Pattern; source: string; names: string[] } {
  const syntax = input.beside?.pattern.syntax
  const whole = { dialect: PYTHON_REGEXES, anchor: 'whole' } as const

  if (syntax === 'expression') {
    const { expression: source, parameters } = input.suggestion
    return { pattern: { syntax, source, ...whole }, source, names: parameters.map((_, index) => `arg${index + 1}`) }
  }

  const names = slotsOf(input).map(({ name }) => name)
  if (syntax === 'regex') {
    // behave anchors a regex itself, and refuses one that has anchors.
    // See https://github.com/behave/behave/blob/43d0a93/behave/matchers.py#L550-L554
    const source = regexFor(input, ({ name }) => `(?P<${name}>`).slice(1, -1)
    return { pattern: { syntax, source, ...whole }, source, names }
  }

  const source = writeParseFormat(input)
  return { pattern: { syntax: 'parse', source, flags: 'i' }, source, names }
}

/** The snippet has the syntax of the matcher that holds where it goes. */
export function writeSnippet(input: SnippetInput): Snippet {
  const { pattern, source, names } = writePattern(input)
  return writeStepFunction(input, pattern, quoted(source, input), ['context', ...names])
}

function planNewFile({ fixContext, feature }: DestinationInput): Destination | undefined {
  const { workspace, root, testFiles } = fixContext
  const stageFolders = testFiles
    .map((file) => posix.basename(posix.dirname(file)))
    .filter((name) => name.endsWith('_steps'))
  const folder = [...stageFolders, 'steps'].find((name) => workspace.kindOf(posix.join(root, name)) === 'directory')
  const path = newPath(fixContext, feature, {
    stem: nameWords(stemOf(feature)).join('_'),
    like: undefined,
    usual: `${folder ?? 'features/steps'}/*_steps.py`,
  })
  return inNewFile(
    path,
    fixContext,
    (code, { step }) => `from behave import ${chooseDecorator(step)}\n${TWO_LINES}${code}`,
  )
}

export function findDestination(input: DestinationInput): Destination | undefined {
  const imports: Imports = (editor, { step }) => importName(editor, 'behave', chooseDecorator(step))
  return findPlaceAfterNeighbour(input, imports) ?? planNewFile(input)
}
