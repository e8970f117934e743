// Writes the parts of a definition in each syntax of patterns.

const GROUPS = { int: '\\d+', float: '\\d+\\.\\d+', word: '\\w+', string: '[^"]*', colour: 'red|green' }
const FORMATS = { int: ':d', float: ':f', word: ':w', string: '', colour: ':Colour' }

const quoteIfString = (type, text) => (type === 'string' ? `"${text}"` : text)

function writeExpressionPart({ word, ending, alternative, type }) {
  if (type) return `{${type}}`
  if (alternative) return `${word}/${alternative}`
  return ending ? `${word}(${ending})` : word
}

function writeRegexPart({ word, ending, alternative, name, type, group }, namesGroups) {
  if (alternative) return `(?:${word}|${alternative})`
  if (!type) return ending ? `${word}${ending}?` : word

  const source = GROUPS[type] ?? '.+'
  const opening = namesGroups && name ? `(?P<${name}>` : '('
  const forms = {
    plain: `${opening}${source})`,
    nested: `${opening}(${source}))`,
    optional: `${opening}${source})?`,
    uncaptured: `(?:${source})`,
  }
  return quoteIfString(type, forms[group ?? 'plain'])
}

function writeFormatPart({ word, name, type }) {
  return type ? quoteIfString(type, `{${name ?? ''}${FORMATS[type] ?? `:${type}`}}`) : word
}

export const writeExpression = ({ parts }) => parts.map(writeExpressionPart).join(' ')

/** A format of Python's `parse`. */
export const writeFormat = ({ parts }) => parts.map(writeFormatPart).join(' ')

/** `ending` goes before the closing anchor. */
export function writeRegex({ parts, isAnchored }, { namesGroups = false, ending = '' } = {}) {
  const source = parts.map((part) => writeRegexPart(part, namesGroups)).join(' ') + ending
  return isAnchored ? `^${source}$` : source
}

/** Plain text, with whatever `writeField` gives for each field. */
export function writeText({ parts }, writeField) {
  return parts.map((part) => (part.type ? writeField(part) : part.word)).join(' ')
}

export const usesColour = ({ parts }) => parts.some(({ type }) => type === 'colour')
