import type { Pattern, StepDefinition } from '../model/definition.js'
import type { Pickle, Step } from '../model/feature.js'
import type { Compiled } from './compiled.js'
import { methodCallOf, spacedName } from './method-name.js'

/** What a runner needs to choose among matches by their arguments. */
export interface MatchContext {
  /** The step's text, with its placeholders filled. */
  text: string
  patternOf(definition: StepDefinition): Compiled
}

/** How a runner picks the definition for a step, among those whose pattern matches. */
export interface MatchRules {
  /** The text that patterns are matched against, where that is not the step's own. */
  subject?(text: string): string
  /** Why a subject that matches nothing may still be defined. It completes "Cannot tell whether it is defined: ". */
  doubt?(subject: string): string | undefined
  /** What some versions of the runner match instead, for a step that matches nothing. */
  otherText?(text: string, step: Step): string | undefined
  /** Whether an earlier definition, whose regex matches the text of a later pattern, makes loading fail. */
  shadows?(earlier: StepDefinition, regex: RegExp, later: StepDefinition): boolean
  /**
   * For each syntax that the runner has, a sentence on how to have a pattern read in it. A runner for JavaScript
   * needs none.
   */
  syntaxCures?: Partial<Record<Pattern['syntax'], string>>
  /** Several matches are no error. */
  firstWins?: boolean
  /** Two definitions with the same pattern fail at load. */
  refusesDuplicates?: boolean
  /** A definition with an unknown parameter type is dropped at load, so it fails only a step that needs it. */
  dropsUnknownTypes?: boolean
  /** Only the outer groups of a regex are arguments, and each gets the parameter type that has its regex. */
  typesRegexGroups?: boolean
  /** A group of a regex gets a parameter type only where the project prefers one for it. */
  prefersTypes?: boolean
  /** Narrows the matches by the runner's scopes and priorities. If several remain, the step is ambiguous. */
  select?(matches: StepDefinition[], step: Step, pickle: Pickle, context: MatchContext): StepDefinition[]
}

/** The two forms of spec-sync's own runner. It binds by the same rules as the check does. */

export const METHOD_RULES: MatchRules = {
  subject: (text) => spacedName(methodCallOf(text).name),
  refusesDuplicates: true,
}

/** A keyword counts only to settle which of several matches is meant. */
export const PATTERN_RULES: MatchRules = {
  prefersTypes: true,
  select(matches, { kind }) {
    const alike = matches.filter(({ keyword }) => keyword.toLowerCase() === kind)
    const candidates = alike.length > 0 ? alike : matches

    // A pattern that spells the step as it is goes before one that also has the keyword.
    const plain = candidates.filter(({ pattern }) => !pattern.optionalKeyword)
    return plain.length > 0 ? plain : candidates
  },
}
