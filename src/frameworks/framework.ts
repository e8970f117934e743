import type { FeatureFile, GherkinOptions } from '../gherkin/parse.js'
import type {
  Glue,
  ParameterTypeDefinition,
  Pattern,
  RegexDialect,
  StepDefinition,
  UnreadSource,
} from '../model/definition.js'
import type { Edit } from '../model/edit.js'
import type { CallFault } from '../model/fault.js'
import type { Feature, Pickle, Scenario, Step } from '../model/feature.js'
import type { LinkedStyle, LinkedTest } from '../model/linked-test.js'
import type { Problem } from '../model/problem.js'
import type { Range } from '../model/range.js'
import type { RecordedDefinition, RecordedRun, RecordedType } from '../model/recording.js'
import type { Test, TestFunction } from '../model/test.js'
import type { TextArgument } from '../patterns/arguments.js'
import type { Compiled } from '../patterns/compiled.js'
import type { MatchRules } from '../patterns/match-rules.js'
import type { Language } from '../syntax/language.js'
import type { Sources } from '../syntax/sources.js'
import { bestBy } from '../util/collections.js'
import type { Cache } from '../workspace/cache.js'
import type { Encoding, Workspace } from '../workspace/workspace.js'
import type { Destination, DestinationInput, Repairs } from './shared/codegen/fix-context.js'
import type { Snippet, SnippetInput } from './shared/codegen/snippets.js'

export interface Project {
  workspace: Workspace
  sources: Sources
  /** The feature files that want a suite: those configured, or else all of the project's own. */
  featureFiles: string[]
  /** What marks a comment as a step. */
  prefix: string
  /** A file is parsed once, however many ask. */
  parseFeatures(file: string, options?: GherkinOptions): FeatureFile
}

export interface PickleFilter {
  /** It completes "3 scenarios left out by ", such as `the tags "not @wip"`. */
  description: string
  includes(pickle: Pickle): boolean
}

/** How it is known which source files a runner loads. */
export interface Loading {
  /**
   * A clause that says which files those are, and so why any other is left out. It completes "The file is not loaded,
   * because ", such as `cucumber.js loads only steps/*.js`.
   */
  reason: string
  /** Where that is written. It is absent for a default. */
  setting?: Range
  /**
   * It is set where nothing shows how the runner is started, and lists the files that a flag may load as well. They are
   * taken as loaded, with a warning, once a step needs one of them.
   */
  perhaps?: string[]
  /** It holds, by its path, the edit that would have a file loaded, where there is one obvious way. */
  cures?: Record<string, Edit | undefined>
}

/** A suite as a runner's own config describes it. */
export interface DetectedSuite<Options = never> {
  /** The folder that the runner starts in. */
  root: string
  /** What it was detected from, for the report. */
  evidence: string
  /** This tells it from other suites of the same folder. */
  label?: string
  /** Where it stands for several starts of the runner, these are the labels of them all. */
  otherLabels?: string[]
  /** The name of a runner that is recognised but not read, such as Karate. */
  runner?: string
  featureFiles: string[]
  /** A clause that says which features the runner takes, such as `behave.ini names the folder specs`. */
  featuresReason?: string
  testFiles: string[]
  loading?: Loading
  /** Features that no test loads. They are its own, and so are reported, unless another suite has them. */
  adopts?: string[]
  /** Features that are surely those of a runner that is not read, even if another runner's config names them. */
  insistsOn?: string[]
  /** It gives way to any suite whose config names the same features. */
  weak?: boolean
  /** Its tests share only titles with the features, so it gives way even to a suite that adopts them. */
  byTitleAlone?: boolean
  /** The test files are a guess, and may belong to several suites. */
  guessed?: boolean
  /**
   * The runner skips an undefined step without failing, or is told at each start which scenarios to take. A step that
   * another suite binds is then no error.
   */
  skipsUndefinedSteps?: boolean
  language?: string
  /** How this version of the runner reads Gherkin, where that differs from the framework's own options. */
  gherkin?: GherkinOptions
  /** What the runner leaves out, by tag, name, line, marker or skip. */
  filter?: PickleFilter
  /** The entries of its glue list that are not at hand, or cannot be worked out. */
  unread?: UnreadSource[]
  /** What could hold steps, for too weak a reason to doubt a single one. It is unread once most steps have no match. */
  suspects?: UnreadSource[]
  /** What is wrong with the runner's config. */
  problems?: Problem[]
  /** The framework's own settings, handed back to its `read`. */
  options?: Options
}

/** Code that does not look at the options, and so names no type for them, takes the input of any framework. */
export interface ReadInput<Options = unknown>
  extends Pick<DetectedSuite<Options>, 'root' | 'testFiles' | 'unread' | 'options'> {
  workspace: Workspace
  sources: Sources
  features: Feature[]
  prefix: string
  cache: Cache
  /** The test files come from the settings, not from detection. */
  configured: boolean
}

export interface Scope {
  features: Feature[]
  glue: Glue
  /** Limits it to some of the features' pickles. */
  includes?(pickle: Pickle): boolean
  /** Its definitions may not all be loaded together. */
  guessed?: boolean
  /** Why its features run with this glue and no other, where that differs from the suite's reason. */
  loading?: Loading
  /** The rules that differ from the framework's. */
  rules?: Partial<BindingRules>
}

interface CommonResult {
  /** Files that could not be read, and the like. */
  problems: Problem[]
  notes?: string[]
  /** A tag filter that is written in the tests. */
  filter?: PickleFilter
}

/** A feature, or some of its scenarios, that no test loads. */
export interface Unloaded {
  /** It is absent where the whole feature is meant. */
  scenarios?: Scenario[]
  /** The binding of another scenario of the feature. */
  like?: Range
  /** Something that cannot be read, and may load it. */
  perhaps?: UnreadSource
}

export interface DefinitionsResult extends CommonResult {
  /** Which features run with which glue. */
  scopes: Scope[]
  /** Where tests load their features, this says of a feature that it, or some of its scenarios, never run. */
  unloaded?(feature: Feature): Unloaded | undefined
  /** The test functions of each scenario, where the runner's reports name those. */
  functions?: Map<Scenario, TestFunction[]>
  /** The feature files that the runner decodes however they were saved. */
  decodedFeatures?: ReadonlySet<string>
}

export interface MirrorResult extends CommonResult {
  tests: Test[]
  /** Test files that may hold more tests than were found. `reason` completes "The file ...". */
  unread: { range: Range; reason: string }[]
}

export interface LinkedResult extends CommonResult, Pick<DefinitionsResult, 'unloaded'> {
  linked: {
    style: LinkedStyle
    tests: LinkedTest[]
    /** It is asked for each call that a step is paired with, and gives nothing where that cannot go wrong. */
    prepareCallCheck?(target: Pick<CallTarget, 'definition' | 'compiled'>): CallCheck | undefined
  }
  /** These are for the features whose steps the runner binds to definitions by itself. */
  scopes?: Scope[]
}

/** How a runner writes its patterns as Cucumber Messages. */
export interface MessageRules {
  /** It is absent for JavaScript. */
  dialect?: RegexDialect
  /** Adds to a recorded regex what the messages leave out. */
  readRegex(recorded: RecordedDefinition, run: RecordedRun): Pick<Pattern, 'source' | 'flags' | 'anchor'>
  /** It is set where the runner's parameter types are not those of Cucumber. */
  readType?(recorded: RecordedType): ParameterTypeDefinition | undefined
}

/** A definition that a step which runs has bound to. */
export interface CallTarget {
  definition: StepDefinition
  glue: Glue
  /** Reading its regex compiles it, which is too slow to do for every definition. */
  compiled: Compiled
  /** Gives the parts of a step's text that the runner hands over. It is too slow to call for every step. */
  argumentsFor(text: string): TextArgument[]
  /** Gives all definitions whose pattern matches a step's text, whatever their keyword and scope. */
  matchesFor(text: string): StepDefinition[]
}

/** Judges one call. `text` is that of the step, with its placeholders filled. */
export type CallCheck = (step: Step, text: string, pickle: Pickle) => CallFault | undefined

export interface BindingRules extends MatchRules {
  /** It is asked once for each definition that is used, and gives nothing where no call of that can go wrong. */
  prepareCallCheck?(target: CallTarget): CallCheck | undefined
  /** It is set for a runner that can write its definitions as Cucumber Messages. */
  messages?: MessageRules
  snippet(input: SnippetInput): Snippet
  destination(input: DestinationInput): Destination | undefined
}

/** What a JUnit report calls a case. Where the class and the suite say nothing of the feature, both are left out. */
export interface CaseName {
  name: string
  classname?: string
  suite?: string
}

/** Gives every name that a pickle may have. `functions` are those that the framework's `read` has found for it. */
export type CaseNamer = (pickle: Pickle, functions: readonly TestFunction[]) => CaseName[]

/** How a runner names pickles in JUnit reports. The formats that several tools write need no entry here. */
export interface JunitNaming {
  /** For a runner that makes the tests of another runner. Each path holds the groups, and then the test's title. */
  testPathsOf?: (pickle: Pickle) => string[][]
  /** For a runner with a reporter of its own. It is asked once for each feature. */
  nameCases?: (feature: Feature) => CaseNamer
}

/** `Options` are the settings that its `detect` hands to its `read`. A framework that names no type has none. */
interface CommonFramework<Options> {
  name: string
  languages?: Language[]
  gherkin?: GherkinOptions
  /** The encodings of a feature file that its runner misreads. By default, these are all but UTF-8. */
  unsupportedEncodings?: Encoding[]
  /** Its parser takes a feature's code page from an `# encoding:` line. */
  readsEncodingLine?: true
  /** To its parser, a non-breaking space at the edge of a line is text. */
  trimsOnlyPlainSpaces?: true
  /** Says whether a source file is written for it. `text` is for a quick search, before the file is parsed. */
  recognizes(text: string, file: string, project: Project): boolean
  /**
   * Frameworks whose files look alike share one `detect`. Of those, the one that rates the files highest is taken to
   * run them.
   */
  rateFiles?(files: string[], project: Project): number
  /** It is absent for a framework that can only be configured. */
  detect?(project: Project): DetectedSuite<Options>[]
  /** How its tests are corrected and added to. */
  repairs?: Repairs
  junit?: JunitNaming
}

/** Its runner binds each step to a step definition. */
export interface DefinitionsFramework<Options = never> extends CommonFramework<Options> {
  style: 'definitions'
  read(input: ReadInput<Options>): DefinitionsResult
  /**
   * Reads the definitions in `input.testFiles` as if the runner loaded them all, to find those that a suite leaves out.
   * It is given files that `recognizes` accepts. A framework that `sharesGlue` needs none, since its `read` does that.
   */
  readPooled?(input: ReadInput<Options>): Glue
  /**
   * Adds what installed libraries define to the result of `read`, where looking for them is costly. It is asked only if
   * something is unread or a step is left without a definition. It gives nothing if the libraries change nothing.
   */
  addLibraries?(input: ReadInput<Options>, own: DefinitionsResult): DefinitionsResult | undefined
  binding: BindingRules
  /** Its `read` asks tree-sitter, which is otherwise not started for a project that has only JavaScript. */
  usesTreeSitter?: true
  /** Every feature runs with the same glue. Its `read` is then given no features, and is not repeated when one changes. */
  sharesGlue?: true
}

/** Its tests repeat their features in titles and comments. It gets only the features that no other framework has. */
export interface MirrorFramework<Options = never> extends CommonFramework<Options> {
  style: 'mirror'
  read(input: ReadInput<Options>): MirrorResult | Promise<MirrorResult>
}

/** Its tests load their feature file, and name each step in a call. */
export interface LinkedFramework<Options = never> extends CommonFramework<Options> {
  style: 'linked'
  read(input: ReadInput<Options>): LinkedResult
  /** It is needed where `read` gives scopes. */
  binding?: BindingRules
}

/** Its runner is recognised, but not read. It gets the features that no config of another runner names. */
export interface UnreadFramework extends CommonFramework<never> {
  style: 'unread'
}

/** Any framework, as the rest of spec-sync sees it: only the framework itself knows what its options are. */
export type Framework =
  DefinitionsFramework<unknown> | MirrorFramework<unknown> | LinkedFramework<unknown> | UnreadFramework

export function bindingRulesOf(framework: Framework): BindingRules | undefined {
  return 'binding' in framework ? framework.binding : undefined
}

/** Gives the framework that runs some files: this one, or another whose files look the same. */
export function pickRunner(
  framework: Framework,
  all: readonly Framework[],
  files: string[],
  project: Project,
): Framework {
  if (!framework.rateFiles) return framework

  const alike = all.filter(({ detect }) => detect === framework.detect)
  if (alike.length <= 1) return framework
  return bestBy(alike, (candidate) => candidate.rateFiles?.(files, project) ?? 0) ?? framework
}
