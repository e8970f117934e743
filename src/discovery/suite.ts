import type { DetectedSuite, Framework, Project } from '../frameworks/framework.js'
import type { Range } from '../model/range.js'
import type { SuiteSettings } from '../model/settings.js'
import { InputError } from '../util/errors.js'

/** Definitions that are not loaded, or not understood, would bind `steps` of a suite's `total` step lines. */
export interface Misreading {
  steps: number
  total: number
  /** One for each file, with the file that has the most first. */
  places: Range[]
  /** Most of them are definitions for the runner that it does not seem to load, and not calls that are unknown. */
  isLeftOut: boolean
}

export interface Suite extends Omit<DetectedSuite<unknown>, 'evidence'> {
  name: string
  /** The other names that `--suite` takes for it. Several suites may share one. */
  aliases: string[]
  framework: Framework
  settings: SuiteSettings
  /** What it was detected from. */
  evidence?: string
  /** It is set for a runner that is known only by what seems to define its steps. */
  misreading?: Misreading
}

export type UnnamedSuite = Omit<Suite, 'name' | 'aliases'>

/** There is nothing to check. */
export class NothingFound extends InputError {}

export interface DiscoveryContext extends Omit<Project, 'featureFiles' | 'prefix'> {
  /** A configured glob may match nothing, as it does in a commit from before the files existed. */
  lenient?: boolean
  /** Tests alone are enough. */
  featuresOptional?: boolean
  /** A framework that is named need have no tests yet. */
  testsOptional?: boolean
}

export function isSelected(suite: Suite, only: string | undefined): boolean {
  return only === undefined || [suite.name, suite.settings.name, ...suite.aliases].includes(only)
}

/** A suite may be analysed twice in one check: with the glue that is known to be loaded, and with a guess. */
export function cacheKeyOf({ name, guessed }: Suite): string {
  return guessed ? `${name} (guessed)` : name
}
