import type { FeatureFile, GherkinOptions } from '../gherkin/parse.js'
import type { Language } from '../languages/language.js'
import type { Sources } from '../languages/sources.js'
import type { Gap, Glue } from '../model/definition.js'
import type { Feature, Run, Scenario } from '../model/feature.js'
import type { Draft } from '../model/finding.js'
import type { LinkedStyle, LinkedTest } from '../model/linked-test.js'
import type { Place } from '../model/range.js'
import type { Test, TestFunction } from '../model/test.js'
import type { Reuse } from '../workspace/cache.js'
import type { SavedForm, Workspace } from '../workspace/workspace.js'
import type { MatchRules } from '../patterns/match-rules.js'
import type { Snippet, SnippetInput } from './shared/codegen/snippets.js'
import type { Destination, DestinationInput, Repairs } from './shared/codegen/fix-context.js'

export interface Project {
  workspace: Workspace
  sources: Sources
  /** The feature files that want a suite: those configured, or else all of the project's own. */
  featureFiles: string[]
  /** What marks a comment as a step. */
  prefix: string
  /** Parsed once, however many ask. */
  parseFeatures(file: string, options?: GherkinOptions): FeatureFile
}

export interface RunFilter {
  description: string
  includes(run: Run): boolean
}

/** A suite as a runner's own config describes it. */
export interface Detected {
  /** The folder that the runner starts in. */
  root: string
  /** What it was detected from, for the report. */
  evidence: string
  /** Tells it from other suites of the same folder. */
  label?: string
  featureFiles: string[]
  testFiles: string[]
  /** Features that no test loads. They are its own, and so are reported, unless another suite has them. */
  adopts?: string[]
  /** Gives way to any suite whose config names the same features. */
  weak?: boolean
  /** The test files are a guess, and may belong to several suites. */
  guessed?: boolean
  language?: string
  /** The runner's tag filter. */
  filter?: RunFilter
  /** Paths that the runner would load, in packages that are not installed. */
  missing?: { file: string; path: string }[]
  /** What is wrong with the runner's config. */
  problems?: Draft[]
  /** The framework's own settings, handed back to its `read`. */
  options?: unknown
}

export interface ReadInput extends Pick<Detected, 'root' | 'testFiles' | 'missing' | 'options'> {
  workspace: Workspace
  sources: Sources
  features: Feature[]
  prefix: string
  reuse?: Reuse
  /** The test files come from the settings, not from detection. */
  configured: boolean
}

export interface Scope {
  features: Feature[]
  glue: Glue
  /** Limits it to some of the features' runs. */
  includes?(run: Run): boolean
  /** Its definitions may not all be loaded together. */
  guessed?: boolean
  /** Where they differ from the framework's. */
  rules?: Partial<BindingRules>
}

export interface Reading {
  /** Files that could not be read, and the like. */
  problems: Draft[]
  notes?: string[]
  /** For the mirror style. */
  tests?: Test[]
  /** Test files that may hold more tests than were found. `reason` completes "The file ...". */
  unread?: { place: Place; reason: string }[]
  /** For step definitions: which features run with which glue. */
  scopes?: Scope[]
  /** For tests that name their steps in calls. */
  linked?: { style: LinkedStyle; tests: LinkedTest[] }
  /** For runners whose tests load features: says of a feature that it, or some of its scenarios, never run. */
  unloaded?(feature: Feature): { scenarios?: Scenario[]; like?: Place; perhaps?: Gap } | undefined
  /** For runners whose reports name functions, and not scenarios. */
  functions?: Map<Scenario, TestFunction[]>
  /** A tag filter that is written in the tests. */
  filter?: RunFilter
}

export interface BindingRules extends MatchRules {
  snippet(input: SnippetInput): Snippet
  destination(input: DestinationInput): Destination | undefined
}

export interface Framework {
  name: string
  languages?: Language[]
  gherkin?: GherkinOptions
  /** It is found by step comments alone, so it gets only the features that no other framework has. */
  mirrors?: boolean
  /** The forms of a feature file that its runner does not read rightly. By default, any encoding but UTF-8. */
  misreads?: SavedForm[]
  /** Its parser takes a feature's code page from an `# encoding:` line. */
  readsEncodingLine?: true
  /** To its parser, a non-breaking space at the edge of a line is text. */
  trimsOnlyPlainSpaces?: true
  /** Whether a source file is written for it. */
  recognizes(text: string, prefix: string): boolean
  /** Among frameworks whose files look alike: whether this is the one that runs them. */
  runs?(files: string[], workspace: Workspace): boolean
  /** Absent for a framework that can only be configured. */
  detect?(project: Project): Detected[]
  read(input: ReadInput): Reading | Promise<Reading>
  binding?: BindingRules
  /** How its tests are corrected and added to. */
  repairs?: Repairs
}
