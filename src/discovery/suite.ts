import type { DetectedSuite, Framework, Project } from '../frameworks/framework.js'
import type { SuiteSettings } from '../model/settings.js'
import { InputError } from '../util/errors.js'

export interface Suite extends Omit<DetectedSuite<unknown>, 'evidence'> {
  name: string
  framework: Framework
  settings: SuiteSettings
  /** What it was detected from. */
  evidence?: string
}

export type UnnamedSuite = Omit<Suite, 'name'>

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
  return only === undefined || suite.name === only || suite.settings.name === only
}

/** A suite may be analysed twice in one check: with the glue that is known to be loaded, and with a guess. */
export function cacheKeyOf({ name, guessed }: Suite): string {
  return guessed ? `${name} (guessed)` : name
}
