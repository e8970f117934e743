import type { Step } from '../../model/feature.js'
import { type Imports, inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import { nameWords, quoted, type Snippet, type SnippetInput, slotsOf } from '../shared/codegen/snippets.js'
import {
  chooseDecorator,
  findPlaceAfterNeighbour,
  importName,
  TWO_LINES,
  writeParseFormat,
  writeStepFunction,
} from '../shared/python/codegen.js'

/** The decorators `given`, `when` and `then` add their keyword to the pattern themselves. */
const KEYWORD = /^(given|when|then) /i

/** A sentence that starts with any other word needs `@step`. */
function forDecorator(step: Step): Step {
  return KEYWORD.test(step.text) ? step : { ...step, kind: 'unknown' }
}

export function writeSnippet(input: SnippetInput): Snippet {
  const source = writeParseFormat(input)
  const words = KEYWORD.test(source) ? input.words.slice(1) : input.words
  const parameters = ['step', ...slotsOf(input).map(({ name }) => name)]

  const pattern = { syntax: 'parse', source, flags: 'i', unanchored: true } as const
  const written = quoted(source.replace(KEYWORD, ''), input)
  return {
    ...writeStepFunction({ ...input, words, step: forDecorator(input.step) }, pattern, written, parameters),
    kind: undefined,
  }
}

function planNewFile({ fixContext, feature }: DestinationInput): Destination | undefined {
  const path = newPath(fixContext, feature, {
    stem: nameWords(stemOf(feature)).join('_'),
    like: nearestFile(fixContext.testFiles, feature),
    usual: 'radish/*_steps.py',
  })
  return inNewFile(
    path,
    fixContext,
    (code, { step }) => `from radish import ${chooseDecorator(forDecorator(step))}\n${TWO_LINES}${code}`,
  )
}

export function findDestination(input: DestinationInput): Destination | undefined {
  const imports: Imports = (editor, { step }) => importName(editor, 'radish', chooseDecorator(forDecorator(step)))
  return findPlaceAfterNeighbour(input, imports) ?? planNewFile(input)
}
