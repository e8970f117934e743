// No grammar for Groovy is at hand. Gradle's two languages agree on tokens, brackets and blocks, which is enough here.

export interface Token {
  /** A `template` is a string that may have `$` holes. Neither kind of string has its quotes. */
  kind: 'string' | 'template' | 'word' | 'sign'
  text: string
  line: number
}

/** What stands between round or square brackets. */
export interface Group {
  kind: 'group'
  /** It is the opening bracket. */
  text: string
  parts: Part[]
}

export type Part = Token | Group

export interface Statement {
  line: number
  parts: Part[]
  /** The statements of all the blocks in it. */
  body: Statement[]
}

const TOKEN = new RegExp(
  [
    /(?<skipped>\/\/.*|\/\*[\s\S]*?\*\/|[ \t]+|\\\n|~\s*\/(?![/*])(?:\\.|[^/\\\n])+\/)/,
    /"""(?<longTemplate>[\s\S]*?)"""|'''(?<longString>[\s\S]*?)'''/,
    /"(?<template>(?:\\.|\$\{[^}\n]*\}|[^"\\\n])*)"|'(?<string>(?:\\.|[^'\\\n])*)'/,
    /(?<word>\w+)/,
    /\?:|\+=|<<|[\s\S]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

/** A line that ends with one of these goes on in the next. */
const CONTINUES = new Set([',', '+', '=', '+=', '?:', '<<', '.'])

/** Brackets that are nested deeper are read as plain signs, so that no file exhausts the stack. */
const MAX_DEPTH = 100

function listTokens(code: string): Token[] {
  const tokens: Token[] = []
  let line = 1

  for (const { 0: text, groups = {} } of code.matchAll(TOKEN)) {
    const template = groups.longTemplate ?? groups.template
    const content = (template ?? groups.longString ?? groups.string)?.replace(/\\(["'\\$])/g, '$1')

    if (content !== undefined) tokens.push({ kind: template ? 'template' : 'string', text: content, line })
    else if (!groups.skipped) tokens.push({ kind: groups.word ? 'word' : 'sign', text, line })
    line += text.split('\n').length - 1
  }
  return tokens
}

export function isSign(part: Part | undefined, ...texts: string[]): boolean {
  return part?.kind === 'sign' && texts.includes(part.text)
}

class Parser {
  private position = 0

  constructor(private readonly tokens: Token[]) {}

  /** Reads up to a closing bracket or the end of the statement. Blocks go to the statement's body. */
  private readParts(statement: Statement, depth: number, isInBrackets: boolean): Part[] {
    const parts: Part[] = []

    for (let token = this.tokens[this.position]; token && !isSign(token, '}'); token = this.tokens[this.position]) {
      this.position++
      const canNest = depth < MAX_DEPTH

      if (isSign(token, ')', ']', ';')) break
      if (isSign(token, '\n')) {
        if (!isInBrackets && !isSign(parts.at(-1), ...CONTINUES)) break
      } else if (canNest && isSign(token, '{')) {
        statement.body.push(...this.readBlock(depth + 1))
      } else if (canNest && isSign(token, '(', '[')) {
        parts.push({ kind: 'group', text: token.text, parts: this.readParts(statement, depth + 1, true) })
      } else {
        parts.push(token)
      }
    }
    return parts
  }

  readBlock(depth: number): Statement[] {
    const statements: Statement[] = []

    for (let token = this.tokens[this.position]; token; token = this.tokens[this.position]) {
      if (isSign(token, '}')) {
        this.position++
        if (depth > 0) break
        continue
      }

      const statement: Statement = { line: token.line, parts: [], body: [] }
      statement.parts = this.readParts(statement, depth, false)
      if (statement.parts.length > 0 || statement.body.length > 0) statements.push(statement)
    }
    return statements
  }
}

/** Parses a script in Groovy or Kotlin into statements and blocks. It refuses nothing. */
export function parseGradle(code: string): Statement[] {
  return new Parser(listTokens(code)).readBlock(0)
}
