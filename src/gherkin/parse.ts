import {
  AstBuilder,
  dialects,
  GherkinClassicTokenMatcher,
  GherkinInMarkdownTokenMatcher,
  Parser,
} from '@cucumber/gherkin'
import type { GherkinDocument } from '@cucumber/messages'
import type { Feature } from '../model/feature.js'
import { type Draft, parseError } from '../model/finding.js'
import { explainErrors } from './errors.js'
import { toFeature } from './model.js'
import { splitFeatures } from './split.js'

const MAX_OUTLINE_ROWS = 100_000

export interface GherkinOptions {
  /** For files without a `# language:` line. */
  language?: string
  /** Allows several `Feature:` blocks in a file. */
  severalFeatures?: boolean
}

export interface FeatureFile {
  file: string
  features: Feature[]
  errors: Draft[]
}

export const LANGUAGES = Object.keys(dialects)

function parseDocument(file: string, text: string, language: string): GherkinDocument {
  const Matcher = file.endsWith('.md') ? GherkinInMarkdownTokenMatcher : GherkinClassicTokenMatcher
  return new Parser(new AstBuilder(() => ''), new Matcher(language)).parse(text)
}

function oversizedOutlines(feature: Feature): Draft[] {
  return feature.scenarios.flatMap((scenario) => {
    const rows = scenario.examples.reduce((sum, examples) => sum + examples.rows.length, 0)
    const message = `This outline has ${rows} rows, and the limit is ${MAX_OUTLINE_ROWS}.`
    return rows > MAX_OUTLINE_ROWS ? [parseError(scenario.place, message)] : []
  })
}

/** `text` has `\n` line ends. */
export function parseFeatureFile(file: string, text: string, options: GherkinOptions = {}): FeatureFile {
  const language = options.language ?? 'en'
  const blocks = options.severalFeatures && !file.endsWith('.md') ? splitFeatures(text, language) : [{ text, language }]
  const result: FeatureFile = { file, features: [], errors: [] }
  for (const block of blocks) {
    let document: GherkinDocument
    try {
      document = parseDocument(file, block.text, block.language)
    } catch (error) {
      result.errors.push(...explainErrors(error, file, block.text))
      continue
    }
    if (!document.feature) continue
    const feature = toFeature(file, document.feature)
    const oversized = oversizedOutlines(feature)
    if (oversized.length > 0) result.errors.push(...oversized)
    else result.features.push(feature)
  }
  return result
}
