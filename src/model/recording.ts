import type { Range } from './range.js'

/** What a runner has written about itself, as Cucumber Messages. */

/** Where the runner says that something is defined. It may know none of this. */
export interface SourceReference {
  /** A path with forward slashes, as the machine that ran saw it. */
  path?: string
  line?: number
  className?: string
  methodName?: string
  /** The name of the class's source file, without a folder. */
  fileName?: string
}

interface Recorded {
  /** Its line in the file of messages. */
  range: Range
  reference: SourceReference
}

export interface RecordedDefinition extends Recorded {
  source: string
  isRegex: boolean
}

export interface RecordedType extends Recorded {
  name: string
  regexps: string[]
}

/** One start of a runner. A file may hold several. */
export interface RecordedRun {
  /** The file of messages. */
  file: string
  runner: { name?: string; version?: string }
  /** The text of each feature file by its path. The text is absent where the runner leaves it out. */
  features: Map<string, string | undefined>
  definitions: RecordedDefinition[]
  parameterTypes: RecordedType[]
}
