import type { Run, StepKind } from './feature.js'
import type { Place } from './range.js'
import type { MaybeText } from './text.js'

export type RegexDialect = 'python' | 'java' | 'ruby' | 'go' | 'dotnet' | 'php' | 'rust'

export interface Pattern {
  syntax: 'expression' | 'regex' | 'parse' | 'turnip' | 'literal' | 'method' | 'parkin' | 'vitest-cucumber'
  source: MaybeText
  flags?: string
  /** For a regex that is not JavaScript's, and for an expression of that language. */
  dialect?: RegexDialect
  /** For a regex that the runner does not search for. */
  anchor?: 'start' | 'whole'
  /** The pattern starts with this keyword, which a step's text may leave out. */
  optionalKeyword?: string
}

export interface Definition {
  place: Place
  /** The name that it was declared with, such as Given or defineStep. */
  keyword: string
  pattern: Pattern
  /** Set where it applies only to steps of this kind. */
  kind?: StepKind
  /** Limits it to some scenarios. `fit` says by how many criteria it applies to a run: 0 where it does not. */
  scope?: { description: string; fit(run: Run): number }
  /** The types of its parameters, where the runner tells overloads apart by them. */
  parameters?: string[]
  /** Other code calls it as a function. */
  calledDirectly?: boolean
  /** The whole declaration as written. */
  sourceText: string
  /**
   * `conditional`: registered under a condition that cannot be evaluated.
   * `unreached`: in a function that no loaded code was seen to call.
   */
  certainty: 'certain' | 'conditional' | 'unreached'
  /** From an installed package, so not the project's to tidy. */
  external?: boolean
}

export interface ParameterTypeDefinition {
  /** Absent for a type from the config. */
  place?: Place
  name: MaybeText
  regexps: Pattern[]
  useForSnippets: boolean
  /** Whether a group of a regex gets this type before others with the same regex. Absent where that is not known. */
  preferred?: boolean
  /** Known only to the runner. */
  transformer?(...groups: string[]): unknown
  /** It may not be registered, so another of its name is no clash. */
  conditional?: boolean
}

/** Something that could not be read and may hold definitions. */
export interface Gap {
  place: Place
  /** Completes "Cannot tell whether this step is defined: ". */
  cause: string
  /** A sentence on what would settle it. */
  cure: string
  /** The text that could not be read. Only steps whose words it holds can be defined there. */
  text?: string
}

/** What a runner has loaded when it runs a feature. */
export interface Glue {
  definitions: Definition[]
  parameterTypes: ParameterTypeDefinition[]
  gaps: Gap[]
  /** The class or file in which the runner looks for definitions, even if there are none yet. */
  home?: Place
  /** The texts of steps that other steps call. */
  calledSteps: MaybeText[]
  /** What looks like a definition but is none for the runner. `reason` completes "It fits ..., but ". */
  outOfReach: { definition: Definition; reason: string }[]
}

/** A definition as `spec-sync steps` lists it. */
export interface ListedDefinition extends Place {
  /** The name that it was declared with. */
  type: string
  /** An ellipsis stands for each part that is computed. */
  pattern: string
  syntax: Pattern['syntax']
  flags?: string
  computed: boolean
  /** The whole declaration. */
  source: string
  /** How many step lines it matches. */
  uses: number
  suites: string[]
}
