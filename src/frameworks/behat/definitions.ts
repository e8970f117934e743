import { argument } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { handlerOfMember, patternRangeOf } from '../../evaluate/handlers.js'
import { type Call, textOf } from '../../evaluate/values.js'
import { PHP_REGEXES } from '../../languages/php/regex-dialect.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import type { Range } from '../../model/range.js'
import type { MaybeText } from '../../model/text.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Member, Span } from '../../syntax/syntax.js'

/** A step may be a tag of a docblock, so this is found in comments too. */
export const MAY_DEFINE_STEPS = /@(given|when|then)\s|#\[[^\]]*\b(Given|When|Then)\(/i

/**
 * A line that ends in a backslash goes on in the next.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Context/Reader/AnnotatedContextReader.php#L146
 */
const DOCBLOCK_TAG = /^[ \t*]*@(given|when|then)[ \t]+((?:.*\\\n)*.*\S)/gim
const CONTINUATION = /\\\n[ \t*]*/g

/** What an attribute or a tag says of a definition. */
interface Declaration {
  keyword: string
  span: Span
  source: MaybeText
  patternRange?: Range
}

/**
 * A pattern between delimiters is a regex, and any other has Turnip's syntax.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Definition/Pattern/Policy/RegexPatternPolicy.php#L60
 */
function toPattern(source: MaybeText): Pattern {
  const text = typeof source === 'string' ? source : ''
  const [, , body, flags] = /^([/~#`])(.*)\1([a-zA-Z]*)$/s.exec(text) ?? /^(\{)(.*)\}([a-zA-Z]*)$/s.exec(text) ?? []
  return body === undefined
    ? { syntax: 'turnip', source }
    : { syntax: 'regex', source: body, flags, dialect: PHP_REGEXES }
}

function readDocblock(file: SourceFile, method: Member): Declaration[] {
  const docblock = file.commentsAbove(method.start).findLast(({ text, block }) => block && text.startsWith('*'))
  if (!docblock) return []

  const textStart = docblock.start + '/*'.length
  return Array.from(docblock.text.matchAll(DOCBLOCK_TAG), (match) => {
    const [line, keyword = '', written = ''] = match
    const end = textStart + match.index + line.length
    return {
      keyword,
      span: { start: textStart + match.index + line.indexOf('@'), end },
      source: written.replace(CONTINUATION, ''),
      patternRange: file.rangeOf({ start: end - written.length, end }),
    }
  })
}

function readAttribute(attribute: Call, evaluator: Evaluator): Declaration {
  const value = argument(attribute, 0, 'pattern', evaluator)
  return {
    keyword: attribute.name,
    span: attribute.syntax,
    source: textOf(value),
    patternRange: patternRangeOf(attribute, value),
  }
}

/** Reads the definitions of a method, from its docblock and from its step attributes. */
export function readMethodDefinitions(
  file: SourceFile,
  method: Member,
  attributes: Call[],
  evaluator: Evaluator,
): StepDefinition[] {
  const declarations = [
    ...readDocblock(file, method),
    ...attributes.map((attribute) => readAttribute(attribute, evaluator)),
  ]
  return declarations.map(({ keyword, span, source, patternRange }) => ({
    range: file.rangeOf(span),
    patternRange,
    handler: handlerOfMember(file, method),
    keyword,
    pattern: toPattern(source),
    sourceText: file.slice(method),
    certainty: 'certain',
    external: file.path.includes('vendor/'),
  }))
}
