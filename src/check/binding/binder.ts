import type { BindingRules } from '../../frameworks/framework.js'
import { getOrAdd } from '../../model/collections.js'
import type { Definition, Gap, Glue, ParameterTypeDefinition } from '../../model/definition.js'
import type { Run, Step } from '../../model/feature.js'
import { compilePattern } from '../../patterns/compile.js'
import type { Compiled } from '../../patterns/compiled.js'
import { ParameterTypes } from '../../patterns/parameter-types.js'
import { PatternIndex } from '../../patterns/pattern-index.js'
import { wordingOf } from '../../patterns/wording.js'
import { wordsOf } from '../../patterns/words.js'

export type Verdict =
  | { kind: 'bound' | 'ambiguous'; definitions: Definition[] }
  /** It fits only a pattern that the runner refuses, and that pattern has the finding. */
  | { kind: 'blocked'; definitions: Definition[] }
  | { kind: 'unverified'; definitions: Definition[]; gap?: Gap }
  | { kind: 'undefined'; definitions: [] }

/** Compiled patterns, shared by the scopes of a suite that have the same parameter types. */
export type PatternCache = Map<string, { types: ParameterTypes; compiled: Map<Definition, Compiled> }>

/** Decides, for the steps that run with one set of glue, what each binds to. */
export class Binder {
  readonly types: ParameterTypes
  private readonly compiled: Map<Definition, Compiled>
  private readonly index: PatternIndex<Definition>
  private readonly matches = new Map<string, Definition[]>()
  private readonly nearMisses = new Map<string, { item: Definition; score: number }[]>()
  private readonly gapWords = new Map<Gap, Set<string>>()

  constructor(
    readonly glue: Glue,
    private readonly rules: BindingRules,
    configuredTypes: ParameterTypeDefinition[],
    cache: PatternCache,
  ) {
    const all = [...configuredTypes, ...glue.parameterTypes]
    const shared = getOrAdd(cache, JSON.stringify(all), () => ({ types: new ParameterTypes(all), compiled: new Map() }))
    this.types = shared.types
    this.compiled = shared.compiled
    this.index = new PatternIndex(glue.definitions, (definition) => this.patternOf(definition).regex)
  }

  patternOf(definition: Definition): Compiled {
    return getOrAdd(this.compiled, definition, () => compilePattern(definition.pattern, this.types))
  }

  /** Why the runner would refuse a definition. An unknown parameter type may come from glue that was not read. */
  flawOf(definition: Definition): string | undefined {
    const { invalid, doubt } = this.patternOf(definition)
    if (definition.certainty === 'unreached') return undefined
    if (invalid || doubt?.cause !== 'parameter-type' || doubt.declared) return invalid
    const mayDeclare = (gap: Gap): boolean => gap.text?.includes(doubt.name) ?? true
    if (this.glue.gaps.some(mayDeclare)) return undefined
    return `The parameter type {${doubt.name}} is not defined. If it is defined where spec-sync cannot see, add it to parameterTypes in the config.`
  }

  matching(text: string): Definition[] {
    return getOrAdd(this.matches, text, () => this.index.matching(text))
  }

  bind(text: string, step: Step, run: Run): Verdict {
    const matching = this.matching(text)
    const selected = this.rules.select?.(matching, step, run) ?? matching
    const proven = selected.filter((definition) => {
      const { doubt, invalid } = this.patternOf(definition)
      return !doubt && !invalid && definition.certainty !== 'unreached'
    })
    if (proven.length > 0) {
      const certain = proven.filter((definition) => definition.certainty === 'certain')
      return certain.length > 1 ? { kind: 'ambiguous', definitions: certain } : { kind: 'bound', definitions: proven }
    }
    const possible = selected.filter((definition) => !this.flawOf(definition))
    if (possible.length > 0) return { kind: 'unverified', definitions: possible }
    if (selected.length > 0) return { kind: 'blocked', definitions: selected }
    const gap = this.glue.gaps.find((each) => this.couldDefine(each, text))
    return gap ? { kind: 'unverified', definitions: [], gap } : { kind: 'undefined', definitions: [] }
  }

  nearest(text: string): { item: Definition; score: number }[] {
    return getOrAdd(this.nearMisses, text, () =>
      this.index.nearest(text, (definition) => wordingOf(definition.pattern)).slice(0, 3),
    )
  }

  /** A file that could not be read defines a step only if it holds most of the step's words. */
  private couldDefine(gap: Gap, text: string): boolean {
    if (gap.text === undefined) return true
    const known = getOrAdd(this.gapWords, gap, () => new Set(wordsOf(gap.text ?? '')))
    const words = wordsOf(text.replace(/"[^"]*"|\d+/g, ' '))
    const found = words.filter((word) => known.has(word) || known.has(word.replace(/E?S$/, '')))
    return found.length * 2 > words.length || words.length === 0
  }
}
