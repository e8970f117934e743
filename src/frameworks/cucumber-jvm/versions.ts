import { JAVA_REGEXES } from '../../languages/java/regex-dialect.js'
import type { Pattern } from '../../model/definition.js'
import { fromPieces, type MaybeText, piecesOf } from '../../model/text.js'
import { hasCode } from '../../syntax/search.js'
import type { SourceFile } from '../../syntax/source-file.js'
import { unique } from '../../util/collections.js'
import type { Coordinates } from './dependencies.js'
import type { SetUp } from './set-up.js'

/** Where a suite looks for glue in jars. */
export interface LibrarySearch {
  /** The folder of the module whose class path it runs with. */
  root: string
  /** What each of the project's calls of Maven sets with `-D`. */
  buildProperties: Record<string, string>[]
  /** The empty name stands for the whole class path. */
  packages: string[]
  /** Those of the packages that every run of the suite is known to scan. */
  certainPackages: string[]
  /** The groups of the plugins that generate its runners, and may add glue of their own. */
  generators: string[]
}

export interface ReadOptions {
  /** The major versions of Cucumber that the build names. */
  versions: number[]
  /** The files that may or may not be on the classpath. */
  borrowed: string[]
  librarySearch?: LibrarySearch
  setUp: SetUp
}

const CORE_ARTIFACT = /^cucumber-(java8?|core|junit|testng|bom|spring|picocontainer|android)$/

export const FIRST_WITH_EXPRESSIONS = 3
const FIRST_WITHOUT_OLD_PACKAGE = 5
/** It checks hooks when it loads them, and converts arguments by today's rules. */
export const FIRST_WITH_CHECKED_HOOKS = 5
export const FIRST_STRICT = 6
export const FIRST_WITH_CONTEXT_ANNOTATION = 6
export const FIRST_WITH_NEW_EXPRESSIONS = 7
export const FIRST_WITH_VOID_HOOKS = 7
export const FIRST_WITH_NON_PUBLIC_GLUE = 8

/**
 * Versions 3 and 4 take a pattern for a regex by what its first brackets hold.
 * See https://github.com/cucumber/cucumber-expressions/blob/v5.0.19/java/src/main/java/io/cucumber/cucumberexpressions/ExpressionFactory.java
 * and https://github.com/cucumber/cucumber-expressions/blob/v7.0.2/java/src/main/java/io/cucumber/cucumberexpressions/ExpressionFactory.java
 */
const REGEX_BRACKETS = new Map([
  [3, /^[^(]*\([^a-zA-Z)][^)]*\)/],
  [4, /^[^(]*\([^)]*[[\].+*][^)]*\)/],
])

/** This holds for an old version that is not known: any text that looks like a regex is one. */
const LOOKS_LIKE_REGEX = /\([^)]*[^\p{L} )][^)]*\)|\.\*/u

export function listVersions(libraries: readonly Coordinates[]): number[] {
  const versions = libraries
    .filter(({ artifact }) => CORE_ARTIFACT.test(artifact))
    .flatMap(({ group, version }) => {
      if (group === 'info.cukes') return [1]
      return group === 'io.cucumber' ? [Number.parseInt(version, 10)] : []
    })
  return unique(versions.filter(Number.isInteger)).sort((a, b) => a - b)
}

export function usesOldPackage(file: SourceFile): boolean {
  return hasCode(file, /cucumber\.api\./)
}

/** A build may name several versions, of which a file uses the newest that has its package. */
export function findVersion(hasOldPackage: boolean, versions: readonly number[]): number | undefined {
  if (hasOldPackage) return versions.findLast((version) => version < FIRST_WITHOUT_OLD_PACKAGE)
  return versions.findLast((version) => version > FIRST_WITH_EXPRESSIONS)
}

/** Where the build names no version, a file with today's packages is taken to be for a current one. */
export function isAtLeast(first: number, version: number | undefined, file: SourceFile): boolean {
  return version === undefined ? !usesOldPackage(file) : version >= first
}

/**
 * Anchors or slashes tell a regex from an expression.
 * See https://github.com/cucumber/cucumber-expressions/blob/f1bff03/java/src/main/java/io/cucumber/cucumberexpressions/ExpressionFactory.java#L42-L52
 */
export function toPattern(source: MaybeText, hasOldPackage: boolean, version: number | undefined): Pattern {
  // Before there were expressions, a regex had to match only the start of a step.
  // See https://github.com/cucumber/cucumber-jvm/blob/v2.4.0/core/src/main/java/cucumber/runtime/JdkPatternArgumentMatcher.java#L17
  if (version !== undefined && version < FIRST_WITH_EXPRESSIONS)
    return { syntax: 'regex', source, dialect: JAVA_REGEXES, anchor: 'start' }

  const whole = piecesOf(source).join('\0')
  const inSlashes = /^\/(.*)\/$/s.exec(whole)?.[1]
  const isOldRegex =
    version === undefined ? LOOKS_LIKE_REGEX.test(whole) && hasOldPackage : REGEX_BRACKETS.get(version)?.test(whole)

  if (inSlashes === undefined && !/^\^|\$$/.test(whole) && !isOldRegex) {
    const oldGrammar = version === undefined ? hasOldPackage : version < FIRST_WITH_NEW_EXPRESSIONS
    return { syntax: 'expression', source, dialect: JAVA_REGEXES, ...(oldGrammar && { oldGrammar }) }
  }
  return {
    syntax: 'regex',
    source: fromPieces((inSlashes ?? whole).split('\0')),
    dialect: JAVA_REGEXES,
    anchor: 'whole',
  }
}
