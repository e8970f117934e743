import { escapeRegex } from '../util/text.js'

/**
 * Cucumber Expressions got their present grammar in version 11 of the library. Before that, an expression was rewritten
 * to a regex, and much was plain text or legal that is now refused.
 * See https://github.com/cucumber/cucumber-expressions/blob/v10.3.0/java/src/main/java/io/cucumber/cucumberexpressions/CucumberExpression.java
 */

export interface OldGrammar {
  /** Gives the source of a regex for a parameter, with a group around it. */
  parameter(name: string): string
  /** Java's library loses its own escapes in optional text, so `(a|b)` is a choice there. */
  optionalIsRegex: boolean
}

interface Token {
  /** One character that says what it is, so that a regex can find the alternations in a row of tokens. */
  shape: '/' | ' ' | 'p' | 't'
  regex: string
}

/** It takes escaped brackets with their content, an escaped slash, a parameter, optional text, or one character. */
const TOKEN = /\\(\([^)]+\)|\{[^}]*\}|\/)|\{([^}]*)\}|\(([^)]+)\)|[\s\S]/g

/** A slash needs something on each side to make an alternation. */
const ALTERNATION_OR_OTHER = /[pt]+(?:\/[pt]+)+|./g

function readToken(match: RegExpExecArray, grammar: OldGrammar, isOptional: boolean): Token {
  const [written, escaped, name, optional] = match
  if (escaped !== undefined) return { shape: 't', regex: escapeRegex(escaped) }
  if (optional !== undefined) return { shape: 't', regex: `(?:${translate(optional, grammar, true)})?` }
  if (name !== undefined) {
    if (isOptional) throw new Error('Parameter types cannot be optional')
    return { shape: 'p', regex: grammar.parameter(name) }
  }

  if (written === '/') return { shape: '/', regex: '/' }
  const isRegex = isOptional && grammar.optionalIsRegex && written !== '('
  return { shape: /\s/.test(written) ? ' ' : 't', regex: isRegex ? written : escapeRegex(written) }
}

function joinAlternatives(tokens: Token[]): string {
  if (tokens.some(({ shape }) => shape === 'p')) throw new Error('Parameter types cannot be alternative')
  return `(?:${tokens.map(({ shape, regex }) => (shape === '/' ? '|' : regex)).join('')})`
}

function translate(text: string, grammar: OldGrammar, isOptional: boolean): string {
  const tokens = Array.from(text.matchAll(TOKEN), (match) => readToken(match, grammar, isOptional))
  const shapes = tokens.map(({ shape }) => shape).join('')

  const parts = Array.from(shapes.matchAll(ALTERNATION_OR_OTHER), ({ 0: { length }, index }) =>
    length > 1 ? joinAlternatives(tokens.slice(index, index + length)) : tokens[index]?.regex,
  )
  return parts.join('')
}

/** Gives the source of a regex, or throws where the runner would. */
export function translateOldExpression(expression: string, grammar: OldGrammar): string {
  return `^${translate(expression, grammar, false)}$`
}
