import type { BindingRules } from '../../frameworks/framework.js'
import type { Glue, ParameterTypeDefinition, StepDefinition, UnreadSource } from '../../model/definition.js'
import { keywordOf, type Pickle, type Step } from '../../model/feature.js'
import { showText } from '../../model/text.js'
import { argumentsOf, argumentsWithPreferredTypes, type TextArgument } from '../../patterns/arguments.js'
import { compilePattern } from '../../patterns/compile.js'
import type { Compiled } from '../../patterns/compiled.js'
import type { MatchRules } from '../../patterns/match-rules.js'
import { type AmbiguousGroup, ParameterTypes } from '../../patterns/parameter-types.js'
import { matches, watched } from '../../patterns/watchdog.js'
import { wordingOf } from '../../patterns/wording.js'
import { hasMostWords, wordsOf } from '../../patterns/words.js'
import { getOrAdd, groupBy } from '../../util/collections.js'
import { DefinitionFinder } from './finder.js'

const MAX_NEAREST = 3

/** With `isSole`, no other pattern matches the text. */
export type Verdict = { isSole?: true } & (
  | { kind: 'bound' | 'ambiguous'; definitions: StepDefinition[] }
  /** It fits only a pattern that the runner refuses, and that pattern has the finding. */
  | { kind: 'blocked'; definitions: StepDefinition[] }
  | { kind: 'unverified'; definitions: StepDefinition[]; unreadSource?: UnreadSource; doubt?: string }
  | { kind: 'undefined'; definitions: [] }
)

/** Compiled patterns, shared by the scopes of a suite that have the same parameter types. */
export type PatternCache = Map<string, { types: ParameterTypes; compiled: Map<StepDefinition, Compiled> }>

/** Decides, for the steps that run with one set of glue, what each binds to. */
export class Binder<Rules extends MatchRules = BindingRules> {
  readonly types: ParameterTypes
  private readonly compiled: Map<StepDefinition, Compiled>
  private readonly typesKey: string
  private readonly finder: DefinitionFinder
  private readonly nearMisses = new Map<string, { item: StepDefinition; score: number }[]>()
  private readonly wordings = new Map<StepDefinition, string>()
  private readonly unreadWords = new Map<UnreadSource, Set<string>>()

  constructor(
    readonly glue: Glue,
    readonly rules: Rules,
    configuredTypes: ParameterTypeDefinition[],
    cache: PatternCache,
  ) {
    const all = [...configuredTypes, ...glue.parameterTypes]
    this.typesKey = JSON.stringify(all.map(({ name, regexps, range }) => [name, regexps, !range]))
    const shared = getOrAdd(cache, JSON.stringify(all), () => ({ types: new ParameterTypes(all), compiled: new Map() }))
    this.types = shared.types
    this.compiled = shared.compiled
    this.finder = new DefinitionFinder(glue.definitions, (definition) => this.patternOf(definition))
  }

  /** Saves matching what the binder of an earlier check has matched. */
  inherit(earlier: Binder<Rules>): void {
    if (earlier.typesKey === this.typesKey) this.finder.inherit(earlier.finder)
  }

  patternOf(definition: StepDefinition): Compiled {
    return getOrAdd(this.compiled, definition, () => compilePattern(definition.pattern, this.types))
  }

  /** Says why the runner would refuse a definition. An unknown parameter type may come from glue that was not read. */
  flawOf(definition: StepDefinition): string | undefined {
    const { invalid, doubt } = this.patternOf(definition)
    if (definition.certainty === 'unreached') return undefined
    if (invalid || doubt?.cause !== 'parameter-type' || doubt.declared) return invalid
    const mayDeclare = (unreadSource: UnreadSource): boolean => unreadSource.text?.includes(doubt.name) ?? true
    if (this.glue.unreadSources.some(mayDeclare)) return undefined
    return `The parameter type {${doubt.name}} is not defined. If it is defined where spec-sync cannot see, add it to parameterTypes in the config.`
  }

  /** Gives the parts of a text that the runner hands to a definition which matches it. */
  argumentsFor(definition: StepDefinition, text: string): TextArgument[] {
    const { pattern } = definition
    const compiled = this.patternOf(definition)
    if (this.rules.prefersTypes) return argumentsWithPreferredTypes(pattern, compiled, text, this.types)
    return argumentsOf(pattern, compiled, text, this.rules.typesRegexGroups ? this.types : undefined)
  }

  /** Finds a group of a regex on which the runner throws as soon as a step matches. */
  ambiguousGroupOf(definition: StepDefinition): AmbiguousGroup | undefined {
    const isSure =
      this.glue.unreadSources.length === 0 && definition.certainty === 'certain' && this.isProven(definition)
    if (!this.rules.typesRegexGroups || definition.pattern.syntax !== 'regex' || !isSure) return undefined
    return this.types.findAmbiguousGroup(definition.pattern, this.patternOf(definition).regex)
  }

  subjectOf(text: string): string {
    return this.rules.subject?.(text) ?? text
  }

  /** Gives each definition that repeats an earlier one, with that one. */
  duplicates(): [StepDefinition, StepDefinition][] {
    const { shadows, refusesDuplicates } = this.rules
    if (!shadows && !refusesDuplicates) return []

    const certain = this.glue.definitions.filter(
      (definition) => definition.certainty === 'certain' && !this.patternOf(definition).doubt,
    )
    if (shadows) return this.findShadowed(certain, shadows)
    const groups = [...groupBy(certain, (definition) => this.duplicateKey(definition)).values()]
    return groups.flatMap(([first, ...later]) =>
      later.map((definition): [StepDefinition, StepDefinition] => [definition, first]),
    )
  }

  private findShadowed(
    certain: StepDefinition[],
    shadows: NonNullable<MatchRules['shadows']>,
  ): [StepDefinition, StepDefinition][] {
    const order = new Map(certain.map((definition, index) => [definition, index]))
    const sameText = groupBy(certain, ({ pattern }) => pattern.source)

    return [...order].flatMap(([later, position]): [StepDefinition, StepDefinition][] => {
      const text = showText(later.pattern.source)
      const hides = (earlier: StepDefinition): boolean => {
        if ((order.get(earlier) ?? position) >= position || !this.isProven(earlier)) return false
        const compiled = this.patternOf(earlier)
        return watched(compiled, text, () => shadows(earlier, compiled.regex, later))
      }
      const first = [...(sameText.get(text) ?? []), ...this.finder.matching(text)].find(hides)
      return first ? [[later, first]] : []
    })
  }

  private duplicateKey(definition: StepDefinition): string {
    const { syntax, source } = definition.translatedFrom ?? definition.pattern
    return `${definition.kind ?? ''}\0${syntax === 'method' ? this.patternOf(definition).regex : source}`
  }

  /** Finds, for a step without a definition, one that fits its text, and says why it does not count. */
  outOfReach(text: string): { definition: StepDefinition; reason: string } | undefined {
    const [definition] = this.matching(text)
    if (!definition) return this.neverRegistered(text)
    const limits = [definition.kind && `${keywordOf(definition.kind)} steps`, definition.scope?.description].filter(
      Boolean,
    )
    return { definition, reason: `that applies only to ${limits.join(' with ') || 'other steps'}` }
  }

  /** Finds what is written like a definition for a text, but is none for the runner. */
  neverRegistered(text: string): Glue['outOfReach'][number] | undefined {
    return this.glue.outOfReach.find((miss) => matches(this.patternOf(miss.definition), this.subjectOf(text)))
  }

  /** Says why a text that no known pattern matches could still be defined, whatever its keyword and scenario. */
  doubtAbout(text: string): Verdict | undefined {
    const definitions = this.matching(text).filter(
      (definition) => !this.isProven(definition) && !this.flawOf(definition),
    )
    const unreadSource = this.glue.unreadSources.find((source) => this.couldDefine(source, text))
    return definitions.length > 0 || unreadSource ? { kind: 'unverified', definitions, unreadSource } : undefined
  }

  matching(text: string): StepDefinition[] {
    return this.finder.matching(this.subjectOf(text))
  }

  private isProven(definition: StepDefinition): boolean {
    const { doubt, invalid, stoppedOn } = this.patternOf(definition)
    return !doubt && stoppedOn === undefined && !invalid && definition.certainty !== 'unreached'
  }

  bind(text: string, step: Step, pickle: Pickle): Verdict {
    const all = this.matching(text)
    const sole = all.length === 1 && !this.rules.select ? all[0] : undefined
    if (sole && !sole.kind && this.isProven(sole)) return { kind: 'bound', definitions: all, isSole: true }

    const matching = all.filter(({ kind }) => !kind || step.kind === 'unknown' || kind === step.kind)
    const context = { text, patternOf: (definition: StepDefinition) => this.patternOf(definition) }
    const selected = this.rules.select?.(matching, step, pickle, context) ?? matching
    const proven = selected.filter((definition) => this.isProven(definition))
    if (proven.length > 0) return this.chooseAmong(proven)

    const possible = selected.filter((definition) => !this.flawOf(definition))
    if (possible.length > 0) return { kind: 'unverified', definitions: possible }
    if (selected.length > 0) return { kind: 'blocked', definitions: selected }

    const otherText = this.rules.otherText?.(text, step)
    if (otherText !== undefined && otherText !== text) return this.bind(otherText, step, pickle)

    const unreadSource = this.glue.unreadSources.find((source) => this.couldDefine(source, text))
    const doubt = this.rules.doubt?.(this.subjectOf(text))
    if (unreadSource || doubt) return { kind: 'unverified', definitions: [], unreadSource, doubt }
    return { kind: 'undefined', definitions: [] }
  }

  /** Only definitions that are certainly registered can make a step ambiguous. */
  private chooseAmong(proven: StepDefinition[]): Verdict {
    if (this.rules.firstWins) return { kind: 'bound', definitions: proven.slice(0, 1) }

    const certain = proven.filter((definition) => definition.certainty === 'certain')
    if (certain.length <= 1) return { kind: 'bound', definitions: proven }

    const keys = new Set(certain.map((definition) => this.duplicateKey(definition)))
    return { kind: this.rules.refusesDuplicates && keys.size === 1 ? 'blocked' : 'ambiguous', definitions: certain }
  }

  /** Gives the definitions whose wording is closest to a text, best first. */
  nearest(text: string): { item: StepDefinition; score: number }[] {
    const wording = (definition: StepDefinition): string =>
      getOrAdd(this.wordings, definition, () => wordingOf(definition.pattern))
    return getOrAdd(this.nearMisses, text, () =>
      this.finder.index().nearest(this.subjectOf(text), wording).slice(0, MAX_NEAREST),
    )
  }

  /** Says whether any definition has a word, in any case. */
  knowsWord(word: string): boolean {
    return this.finder.index().hasWord(word)
  }

  /** A file that could not be read defines a step only if it holds most of the step's words. */
  private couldDefine(unreadSource: UnreadSource, text: string): boolean {
    if (unreadSource.text === undefined) return true
    const known = getOrAdd(this.unreadWords, unreadSource, () => new Set(wordsOf(unreadSource.text ?? '')))
    return hasMostWords(known, text)
  }
}
