import type { Range } from '../../model/range.js'
import { globMatcher } from '../../workspace/glob.js'
import {
  isComputed,
  isWhollyComputed,
  listDefinedProperties,
  MAIN_CLASS,
  overlay,
  type Place,
  parseArguments,
  parsePropertySettings,
  type Settings,
  splitList,
} from './settings.js'

/** A class, a command or a plugin that starts Cucumber. */
export interface Start extends Place {
  /** A `classic` runner is for JUnit 4, TestNG or Android. The start is `unknown` where nothing shows it. */
  kind: 'classic' | 'platform' | 'quarkus' | 'command' | 'unknown'
  label: string
  settings: Settings
  /** These hold where nothing else is said, such as a runner's own package. */
  defaults?: Settings
  /** The qualified name of a runner class. */
  className?: string
  /** The expressions of `@IncludeTags` and `@ExcludeTags`. */
  junitTags?: JunitTags
  /** The further properties files that a suite names. */
  resources?: string[]
  /** The folder that its paths are taken from, where that is not the module's. */
  directory?: string
  /** The group of the Maven plugin that generates its runner classes. */
  generator?: string
  isDisabled?: boolean
  /** A step or a hook in a runner class that may have none. */
  forbiddenGlue?: Range
}

/** These are in the syntax of the JUnit Platform. */
export interface JunitTags {
  include: string[]
  exclude: string[]
}

/** One way in which the build runs test classes: an execution of Surefire, or a Gradle task. */
export interface Launch {
  /** From system properties and the environment. */
  settings: Settings
  /** From properties of the build that it is not seen to hand to the tests. */
  hints?: Settings
  junitTags?: JunitTags
  /** It says `unnamed` of a class that only the usual naming of tests leaves out. */
  takes(start: Start): 'yes' | 'no' | 'unnamed'
}

/** How the project's commands call its build tool. */
export interface BuildCall {
  place: Place
  /** The Maven profiles or the Gradle tasks that it names. */
  targets: string[]
  /** What it sets with `-D` or `-P`. */
  properties: Record<string, string>
  /** What it tells Cucumber. */
  settings: Settings
}

/** What a Maven or Gradle module says about running Cucumber. */
export interface BuildTool {
  starts: Start[]
  /** Without a call, these are the launches of a plain local run. */
  listLaunches(call?: BuildCall): Launch[]
  /** The launches of other profiles or tasks. */
  listOptionalLaunches(): Launch[]
}

export const PLAIN_LAUNCH: Launch = { settings: {}, takes: () => 'yes' }

/** Reads the words of a Java command, if it starts Cucumber's own command line. */
export function readJavaCommand(words: readonly string[], place: Place, label: string, base: Settings = {}): Start[] {
  const main = words.findIndex((word) => MAIN_CLASS.test(word))
  if (main < 0) return []

  const properties = parsePropertySettings(listDefinedProperties(words), place)
  const settings = overlay(base, properties, parseArguments(words.slice(main + 1), place))

  // A command whose glue may be among its computed words shows nothing.
  if (!settings.glue && words.slice(main + 1).some(isWhollyComputed)) return []
  return [{ kind: 'command', range: place.range, origin: place.origin, label, settings }]
}

/** A pattern is a path such as `com/shop/*IT.java`, or a name such as `*.RunTest`. One that is not known is `undefined`. */
function matchClass(pattern: string, className: string): boolean | undefined {
  if (isComputed(pattern) || pattern.startsWith('%regex')) return undefined

  const glob = pattern
    .replace(/#.*|\.(java|class|kt|\*)$/g, (end) => (end === '.*' ? '{,/**}' : ''))
    .replace(/[.\\]/g, '/')
  return globMatcher([`**/${glob.replace(/^\//, '')}`])(className.replaceAll('.', '/'))
}

/** Applies a build's patterns for test classes. Without `includes`, all are included. */
export function isClassSelected(className: string, includes: string[], excludes: string[]): boolean {
  const patterns = includes.flatMap(splitList)
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'))
  const negated = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))

  const isIncluded = wanted.length === 0 || wanted.some((pattern) => matchClass(pattern, className) ?? true)
  return isIncluded && ![...negated, ...excludes.flatMap(splitList)].some((pattern) => matchClass(pattern, className))
}
