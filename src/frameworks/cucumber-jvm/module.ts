import type { Dependency } from './dependencies.js'
import type { Factory } from './set-up.js'

/** A Maven or Gradle module, and what is on its classpath. */
export interface JvmModule {
  root: string
  /** Its own features, whether or not they are to be checked. */
  featureFiles: string[]
  /** The features of the other modules on its classpath. */
  sharedFeatureFiles: string[]
  /** The features of the whole repository. */
  allFeatureFiles: string[]
  /** The Java and Kotlin files on its classpath that may hold glue, going by their text. */
  sourceFiles: string[]
  /** The Scala and Groovy files on its classpath that mention Cucumber. */
  foreignFiles: string[]
  libraries: Dependency[]
  /** A Gradle script on its class path takes jars from files, which are not among the libraries. */
  hasLocalJars: boolean
  /** What each of the project's calls of Maven sets with `-D`. */
  buildProperties: Record<string, string>[]
  factory: Factory
  /** It is built by Gradle, which gives each source set a classpath of its own. */
  separatesSourceSets: boolean
}
