import {
  defineParser,
  type FeatureBuilder,
  type Line,
  Refusal,
  refuseUnexpected,
  splitCells,
} from '../../gherkin/own-parser.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { StepKind } from '../../model/feature.js'

/**
 * radish has a parser of its own. Any line of a scenario that is nothing else is a step, and its keyword is part of the
 * sentence that patterns are matched against.
 * See https://github.com/radish-bdd/radish/blob/4b7c27c/radish/parser.py
 */

const HEADINGS = ['feature', 'background', 'scenario', 'outline', 'examples', 'loop'] as const

/** These are the headings of each language, in the order above. See the folder radish/languages. */
const KEYWORDS: Record<string, string[]> = {
  en: ['Feature', 'Background', 'Scenario', 'Scenario Outline', 'Examples', 'Scenario Loop'],
  de: ['Funktionalität', 'Kontext', 'Szenario', 'Szenario Auslagerung', 'Beispiele', 'Szenario Schleife'],
  es: ['Característica', 'Antecedentes', 'Escenario', 'Escenario Outline', 'Ejemplos', 'Escenario Loop'],
  fr: ['Fonctionnalité', 'Contexte', 'Scénario', 'Schéma de scénario', 'Exemples', 'Boucle de scénario'],
  gl: ['Característica', 'Contexto', 'Escenario', 'Esbozo do escenario', 'Exemplos', 'Escenario en bucle'],
  pt: ['Funcionalidade', 'Contexto', 'Cenário', 'Cenário Outline', 'Exemplos', 'Cenário Loop'],
}

const HEADING = /^([^:]+?)(?: \d+)?\s*:(.*)$/
const CONSTANT = /^constant\(([^:]*):(.*)\)/
const FENCE = '"""'

const KINDS: Record<string, StepKind> = { Given: 'given', When: 'when', Then: 'then', But: 'unknown' }

class RadishParser {
  private isInSteps = false
  private isOutline = false
  /** The last of Given, When, Then and But, which radish puts in the place of And. */
  private context?: string
  private docString?: { opening: Line; lines: string[] }
  private readonly constants = { pending: [] as string[][], feature: [] as string[][], scenario: [] as string[][] }

  constructor(private readonly builder: FeatureBuilder) {}

  read(lines: Line[]): void {
    for (const line of lines) {
      if (line.text.startsWith('#')) this.readComment(line)
      else if (this.docString) this.continueDocString(line, this.docString.lines)
      else if (line.text.startsWith('@')) this.readTags(line)
      else if (line.text && !this.readHeading(line)) this.readContent(line)
    }
    if (this.docString) this.builder.ensureFeature().unclosedDocString = this.docString.opening.range
  }

  private readComment({ raw, range }: Line): void {
    const language = /^# language: (.*)/.exec(raw)?.[1]
    if (language === undefined) return
    if (!Object.hasOwn(KEYWORDS, language)) throw new Refusal(range, `Language not supported: ${language}.`)
    this.builder.language = language
  }

  /** A tag may have an argument, in brackets or after a space. */
  private readTags({ text }: Line): void {
    for (const written of text
      .split('@')
      .map((part) => part.trim())
      .filter(Boolean)) {
      const constant = CONSTANT.exec(written)
      if (constant) this.constants.pending.push(constant.slice(1).map((part) => part.trim()))
      this.builder.tags.push(/^\S+\(.*\)/.exec(written)?.[0] ?? written.replace(/ (.*)/, '($1)'))
    }
  }

  private readHeading(line: Line): boolean {
    const { builder, constants } = this
    const [, keyword = '', title = ''] = HEADING.exec(line.text) ?? []
    const kind = HEADINGS[KEYWORDS[builder.language]?.indexOf(keyword) ?? -1]
    if (!kind || (kind === 'examples' && !this.isInSteps)) return false
    if (kind !== 'feature' && !builder.feature) return false
    this.refuseIfMisplaced(kind, line, title.trim())

    if (kind === 'feature') builder.openFeature(line.range, keyword, title)
    else if (kind === 'background') builder.openBackground()
    else if (kind === 'examples') builder.openExamples(line.range, keyword, title)
    else builder.openScenario(line.range, keyword, title)
    if (kind === 'examples') return true

    constants[kind === 'feature' ? 'feature' : 'scenario'] = constants.pending.splice(0)
    this.isInSteps = kind !== 'feature'
    this.isOutline = kind === 'outline'
    return true
  }

  private refuseIfMisplaced(kind: (typeof HEADINGS)[number], { range }: Line, title: string): void {
    const { feature } = this.builder
    const refuse = (what: string): never => {
      throw new Refusal(range, `radish refuses ${what}.`)
    }

    if (kind === 'feature') {
      if (feature) refuse('a second feature in a file')
    } else if (kind === 'background') {
      if (this.isInSteps) refuse('a Background after a scenario or another Background')
    } else if (kind === 'examples') {
      if (!this.isOutline) refuse('Examples under a scenario that is no outline')
    } else if (feature?.scenarios.some((scenario) => scenario.title === title))
      refuse(`a second scenario called "${title}" in a feature`)
  }

  private readContent(line: Line): void {
    const { builder } = this
    const { text, range } = line
    if (!builder.feature) throw refuseUnexpected(line, 'tags or "Feature:"')
    if (builder.tags.length > 0) throw refuseUnexpected(line, 'tags or "Scenario:"')

    if (!this.isInSteps) builder.addDescription(text)
    else if (builder.examples || text.startsWith('|')) builder.addRow(range, splitCells(text))
    else if (text.startsWith(FENCE)) this.docString = { opening: line, lines: [text.slice(FENCE.length)] }
    else this.readStep(line)
  }

  private continueDocString({ text }: Line, lines: string[]): void {
    lines.push(text.endsWith(FENCE) ? text.slice(0, -FENCE.length) : text)
    if (!text.endsWith(FENCE)) return

    const step = this.builder.steps.at(-1)
    if (step) step.docString = lines.filter(Boolean).join('\n')
    this.docString = undefined
  }

  /** See `context_sensitive_sentence` in https://github.com/radish-bdd/radish/blob/4b7c27c/radish/stepmodel.py */
  private readStep({ text: written, range }: Line): void {
    const [word = ''] = written.toLowerCase().split(/\s/)
    const opener = Object.keys(KINDS).find((keyword) => keyword.toLowerCase() === word)
    this.context = opener ?? this.context

    const { scenario, feature } = this.constants
    const expanded = [...scenario, ...feature].reduce(
      (sentence, [name, value]) => sentence.split(`\${${name}}`).join(value),
      written,
    )
    const text = this.context ? expanded.replace(/^and /i, `${this.context} `) : expanded

    const kind = KINDS[this.context ?? ''] ?? 'unknown'
    this.builder.addStep({
      range,
      keyword: '',
      role: opener ? kind : 'and',
      kind,
      text,
      ...(text !== written && { isDerived: true }),
    })
  }
}

export const radishGherkin: GherkinOptions = {
  ownParser: defineParser('radish', (lines, builder) => new RadishParser(builder).read(lines)),
}
