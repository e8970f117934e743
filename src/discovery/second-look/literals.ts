import type { Range } from '../../model/range.js'
import { rangeAt } from '../../model/range.js'
import type { Lexicon } from './platforms.js'

/**
 * Finds the literals that are written like a step definition: in an annotation, or in a call that comes with a function.
 * This must work in languages that have no grammar here, and on every file of a repository, so it only splits the text
 * into comments, literals and the rest. What it finds can raise a doubt, and never proves anything.
 */

export interface Literal {
  range: Range
  text: string
  /** It is written as a regex, and not as a string. */
  isRegex: boolean
  platform: string
}

/** No pattern is longer, and the code around it is looked at no further. */
const MAX_LENGTH = 600
const CONTEXT_LENGTH = 160

const STRINGS = [
  String.raw`"""(?<raw1>[\s\S]*?)"""(?!")`,
  String.raw`\br(?<fence>#+)"(?<raw2>[\s\S]*?)"\k<fence>`,
  `@"(?<verbatim>(?:[^"]|"")*)"`,
  String.raw`"(?<quoted1>(?:[^"\\\n]|\\.)*)"`,
  String.raw`\x60(?<raw3>[^\x60]*)\x60`,
]
const SINGLE_QUOTED = [String.raw`'{3}(?<raw4>[\s\S]*?)'{3}`, String.raw`'(?<quoted2>(?:[^'\\\n]|\\.)*)'`]
/** A slash after a value divides. It starts a regex after a bracket or an operator, or after a name and a space. */
const REGEXES = [
  String.raw`/(?<=(?:[(,\[{=:~]\s{0,40}|\w |[~q]r)/)(?![ *])(?<regex1>(?:[^/\\\n\[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+)/[a-z]*`,
  String.raw`%r\{(?<regex2>.*)\}`,
  String.raw`%r(?<mark>[!|])(?<regex3>.*?)\k<mark>`,
]

/** It takes the name of a call or an annotation from the code before a literal, and that of a call inside it. */
const CALLEE =
  /([@#[<]*(?<![\p{L}_$])[\p{L}_$][\p{L}\d_$.:]*)(?:!|<[^()]*>)?\s*(?:\(\s*)?(?:\w+\s*[=:]\s*)?(?:(?:new )?([\w.:]+)\(\s*)?(?:~?[a-z]{1,2}|[$#~])?$/u
/** A key of a map, or the first item of a pair, comes after one of these. */
const TABLE_ENTRY = /[{[(,]\s*$/

/** These may come between a pattern and its function: the end of a wrapping call, and an object of options. */
const BETWEEN = String.raw`^(?:\.r|\.toRegex\(\))?\s*[)\]]*\s*(?:,\s*\{[^{}]*\}(?=\s*,))?\s*(?:,|:|=>)?\s*`
const FUNCTION_START = String.raw`(?:async|function|func|fn|fun|lambda|proc|sub|do|move)\b|->|\{|\||\[[&=]?\]\s*\(|(?:\([^()]*\)|\w+)\s*(?::[^=\n]+)?(?:=>|->|\{)`
const FUNCTION = new RegExp(`${BETWEEN}(?:${FUNCTION_START})`)
const FUNCTION_NAME = /^\s*\)?\s*,\s*&?(?:[\w$]+(?:\.|::))*([\w$]+)\s*,?\s*\)/

/** The titles of tests and of the entries in a report often repeat a step, and come with a function too. */
const TAKES_TITLE =
  /^\W*(?:[xf]?(?:it|test|describe|context|specify|scenario|suite)(?:\.\w+)*|\w+\.(?:Run|subTest)|(?:org\.junit\.[\w.]+\.)?(?:DisplayName|Description|Title|Disabled|Ignore|Fact|Theory|TestCase|InlineData)|(?:allure|pytest\.mark)\.\w+)$/i
/** In `if name == "text" {`, the brace starts no function. */
const STATEMENT = /\b(?:if|elsif|unless|while|case|switch|return)\b[^\n{]*$/
const TITLE_ANNOTATION = /^\W+(?:Allure)?Step$/
const REPORTING_LIBRARY = /allure|serenity|thucydides/i

function tokenizerFor({ comments, hasSingleQuotes, hasRegexLiterals }: Lexicon): RegExp {
  const characters = hasSingleQuotes ? SINGLE_QUOTED : [String.raw`'\\?.'`]
  return new RegExp([...comments, ...STRINGS, ...characters, ...(hasRegexLiterals ? REGEXES : [])].join('|'), 'gm')
}

/** Escapes that a regex needs, such as `\d`, are kept. It is undefined for a comment. */
function decode(groups: Record<string, string | undefined>): Pick<Literal, 'text' | 'isRegex'> | undefined {
  const regex = groups.regex1 ?? groups.regex2 ?? groups.regex3
  if (regex !== undefined) return { text: regex, isRegex: true }

  const quoted = (groups.quoted1 ?? groups.quoted2)?.replace(/\\([\\"'])/g, '$1')
  const text =
    quoted ?? groups.verbatim?.replaceAll('""', '"') ?? groups.raw1 ?? groups.raw2 ?? groups.raw3 ?? groups.raw4
  return text === undefined ? undefined : { text, isRegex: false }
}

function isFunctionIn(source: string, name: string): boolean {
  const word = name.replaceAll('$', '\\$')
  return new RegExp(
    String.raw`\b(?:function|func|fn|fun|def|void)\b[^\n=]*\b${word}\b|\b${word}\s*=\s*(?:async|function|lambda|\()`,
  ).test(source)
}

function comesWithFunction(source: string, start: number, end: number, text: string): boolean {
  const after = source.slice(end, end + CONTEXT_LENGTH)
  const before = source.slice(Math.max(0, start - CONTEXT_LENGTH), start)
  const [, callee, wrapper = ''] = CALLEE.exec(before) ?? []
  if (callee === undefined) return TABLE_ENTRY.test(before) && FUNCTION.test(after)

  if (TAKES_TITLE.test(callee) || TAKES_TITLE.test(wrapper) || STATEMENT.test(before)) return false
  if (TITLE_ANNOTATION.test(callee) && REPORTING_LIBRARY.test(source)) return false
  if (/^[@#[<]/.test(callee) || FUNCTION.test(after)) return true

  // A second argument that is only a name may be anything, so more must show that it is a function.
  const name = FUNCTION_NAME.exec(after)?.[1]
  return name !== undefined && (/^\^|\$$/.test(text) || isFunctionIn(source, name))
}

/** `isWanted` is a quick test of a literal's text, before the code around it is looked at. */
export function findLiterals(
  file: string,
  source: string,
  lexicon: Lexicon,
  isWanted: (text: string) => boolean,
): Literal[] {
  const literals: Literal[] = []
  let [line, counted] = [1, 0]

  for (const { 0: token, index, groups = {} } of source.matchAll(tokenizerFor(lexicon))) {
    const literal = token.length > MAX_LENGTH ? undefined : decode(groups)
    if (!literal || !isWanted(literal.text)) continue
    if (!comesWithFunction(source, index, index + token.length, literal.text)) continue

    line += source.slice(counted, index).split('\n').length - 1
    counted = index
    const column = index - source.lastIndexOf('\n', index - 1)
    literals.push({ ...literal, range: rangeAt({ file, line, column }), platform: lexicon.platform })
  }
  return literals
}
