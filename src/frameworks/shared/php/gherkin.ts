import { dialects } from '@cucumber/gherkin'
import { rewriteLines } from '../../../gherkin/dialects.js'
import type { GherkinOptions } from '../../../gherkin/parse.js'
import { startsWithKeyword } from '../../../gherkin/spellings.js'
import type { Feature } from '../../../model/feature.js'
import { escapeRegex } from '../../../util/text.js'

/**
 * Behat has a Gherkin parser of its own, which other runners for PHP use too.
 * See https://github.com/Behat/Gherkin/blob/c845009/src/Lexer.php
 */

/** A tag may hold spaces. */
function joinTagWords(line: string): string {
  return line.replace(/(?<=\S) +(?=[^@#\s])/g, (spaces) => '_'.repeat(spaces.length))
}

/** In a cell, only a bar and a backslash are escaped. */
function keepBackslashN(line: string): string {
  return line.replace(/\\./g, (pair) => (pair === '\\n' ? '\\\\n' : pair))
}

function normalizeLine(line: string): string {
  if (/^\s*@/.test(line)) return joinTagWords(line)
  if (/^\s*\|/.test(line)) return keepBackslashN(line)

  const language = /^\s*#\s*language:\s*([\w-]+)\s*$/.exec(line)?.[1]
  if (language !== undefined) return Object.hasOwn(dialects, language) ? line : ''

  // Some versions take any space after a keyword.
  return line.replace(/^(\s*)(\S+)\t/, (whole, indent, word) => (startsWithKeyword(word) ? `${indent}${word} ` : whole))
}

export const behatGherkin: GherkinOptions = { normalize: (text) => rewriteLines(text, normalizeLine) }

/** See https://github.com/Behat/Gherkin/blob/c845009/src/Filter/RoleFilter.php */
export function hasRole({ description }: Feature, role: string): boolean {
  const wildcard = escapeRegex(role).replaceAll('\\*', '.*').replaceAll('\\?', '.')
  return new RegExp(`as an? ${wildcard}\\n`, 'i').test(description)
}
