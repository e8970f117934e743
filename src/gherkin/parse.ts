import {
  AstBuilder,
  dialects,
  GherkinClassicTokenMatcher,
  GherkinInMarkdownTokenMatcher,
  Parser,
} from '@cucumber/gherkin'
import type { GherkinDocument } from '@cucumber/messages'
import type { Feature } from '../model/feature.js'
import { parseError, type Unparsable } from '../model/problem.js'
import { explainErrors } from './errors.js'
import { toFeature } from './model.js'
import type { OwnParser } from './own-parser.js'
import { startsWithKeyword } from './spellings.js'
import { splitFeatures } from './split.js'

const MAX_STRAY_LINES = 500
const MAX_OUTLINE_ROWS = 100_000

export interface GherkinOptions {
  /** For files without a `# language:` line. */
  language?: string
  /** Allows several `Feature:` blocks in a file. */
  severalFeatures?: boolean
  /** The runner's own parser passes over lines that it does not understand. */
  ignoresStrayLines?: boolean
  /** It is not known what the runner's parser refuses, so what cannot be parsed is passed over. */
  refusesNothing?: boolean
  /** A parser that replaces the official one. Of the other options, only `language` applies to it. */
  ownParser?: OwnParser
  /** Rewrites what the runner's own parser accepts into official Gherkin, line for line. */
  normalize?(text: string, language?: string): string
  /** Changes a parsed feature into what the runner makes of it. */
  adapt?(feature: Feature, text: string): void
  /** What the runner refuses, although it is valid Gherkin. */
  refusals?(feature: Feature, text: string): Unparsable[]
}

/** No runner reads the features of mirror tests, so what a reader cannot see does not count. */
export const MIRROR_GHERKIN: GherkinOptions = {
  severalFeatures: true,
  normalize(text) {
    if (!/[^\0-\x7f]|\S\t/.test(text)) return text
    return text
      .normalize('NFC')
      .replace(/^([ \t\u00a0]*)([^\s|]+)[\t\u00a0]/gm, (whole, indent, word) =>
        whole.endsWith('\t') && !startsWithKeyword(word) ? whole : `${indent}${word} `,
      )
  },
}

export interface FeatureFile {
  file: string
  features: Feature[]
  errors: Unparsable[]
}

export const LANGUAGES = Object.keys(dialects)

function parseDocument(file: string, text: string, language: string): GherkinDocument {
  const Matcher = file.endsWith('.md') ? GherkinInMarkdownTokenMatcher : GherkinClassicTokenMatcher
  return new Parser(new AstBuilder(() => ''), new Matcher(language)).parse(text)
}

/** Blanks the lines that the official parser stops at, one by one, since those after a bad one may be good. */
function parseLeniently(file: string, text: string, language: string): GherkinDocument {
  const lines = text.split('\n')
  for (let attempt = 0; ; attempt++) {
    try {
      return parseDocument(file, lines.join('\n'), language)
    } catch (error) {
      const line = explainErrors(error, file, text)[0]?.range.line ?? 0
      if (attempt > MAX_STRAY_LINES || !lines[line - 1]?.trim()) throw error
      lines[line - 1] = ''
    }
  }
}

function oversizedOutlines(feature: Feature): Unparsable[] {
  return feature.scenarios.flatMap((scenario) => {
    const rows = scenario.examples.reduce((sum, examples) => sum + examples.rows.length, 0)
    const message = `This outline has ${rows} rows, and the limit is ${MAX_OUTLINE_ROWS}.`
    return rows > MAX_OUTLINE_ROWS ? [parseError(scenario.range, message)] : []
  })
}

function parseWithOwn(parser: OwnParser, file: string, text: string, language: string): FeatureFile {
  const parsed = parser.parse(file, text, language)
  const errors = [...parsed.errors, ...parsed.features.flatMap(oversizedOutlines)]
  return errors.length > 0 ? { file, features: [], errors } : parsed
}

/** `text` has `\n` line ends. */
export function parseFeatureFile(file: string, written: string, options: GherkinOptions = {}): FeatureFile {
  const language = options.language ?? 'en'
  if (options.ownParser && !file.endsWith('.md')) return parseWithOwn(options.ownParser, file, written, language)

  const text = options.normalize?.(written, options.language) ?? written
  const blocks = options.severalFeatures && !file.endsWith('.md') ? splitFeatures(text, language) : [{ text, language }]
  const result: FeatureFile = { file, features: [], errors: [] }
  const lines = written.split('\n')
  for (const block of blocks) {
    let document: GherkinDocument
    try {
      document = (options.ignoresStrayLines ? parseLeniently : parseDocument)(file, block.text, block.language)
    } catch (error) {
      const errors = explainErrors(error, file, block.text)
      if (!options.refusesNothing) result.errors.push(...errors)
      continue
    }
    if (!document.feature) continue
    const feature = toFeature(file, document.feature, lines)
    options.adapt?.(feature, written)
    const refused = [...oversizedOutlines(feature), ...(options.refusals?.(feature, written) ?? [])]
    if (refused.length > 0) result.errors.push(...refused)
    else result.features.push(feature)
  }
  return result
}
