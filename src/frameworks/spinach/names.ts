import { concat } from '../../evaluate/values.js'
import type { Pattern } from '../../model/definition.js'
import type { MaybeText } from '../../model/text.js'
import { fromPieces, piecesOf } from '../../model/text.js'
import { escapeRegex } from '../../util/text.js'
import { pascalCase } from '../shared/codegen/snippets.js'

/** See https://github.com/codegram/spinach/blob/e7987bb/lib/spinach/support.rb */

/** Gives the name of the method for a step, with spaces where Spinach has underscores. */
export function toMethodName(text: string): string {
  return text
    .replaceAll('::', '/')
    .replace(/([A-Z]+)([A-Z][a-z])/g, '$1 $2')
    .replace(/([a-z\\])([A-Z])/g, '$1 $2')
    .replace(/[-_]/g, ' ')
    .toLowerCase()
}

/** Gives the name of the class for a feature. */
export function toClassName(title: string): string {
  return pascalCase(title.split(/[^a-z\d]/i).map((word) => word.toLowerCase()))
}

export function toPattern(source: MaybeText): Pattern {
  const pieces = piecesOf(source).map((piece) => escapeRegex(toMethodName(piece)))
  return { syntax: 'literal', source, asRegex: concat(['^', fromPieces(pieces), '$']) }
}
