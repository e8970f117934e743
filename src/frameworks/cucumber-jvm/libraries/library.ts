import type { Range } from '../../../model/range.js'
import { groupBy } from '../../../util/collections.js'
import type { Coordinates } from '../dependencies.js'

/** A dependency as a pom or a script asks for it. */
export interface Requirement extends Coordinates {
  /** A parent, a BOM and a dependency of the type `pom` have no jar. */
  isPomOnly?: boolean
  /** What it must not bring with it, each as `group:artifact`. Either part may be `*`. */
  exclusions: string[]
  scope?: string
  isOptional?: boolean
  /** The file of a dependency in Maven's `system` scope. */
  systemPath?: string
}

/** One member of a class path. For a local jar, the group is empty and the artifact is the file's path. */
export interface Library extends Coordinates, Pick<Requirement, 'isPomOnly'> {
  /** Where the project names it, or names the library that brings it. */
  range: Range
  /** The library that brings it. */
  dependent?: Library
  /** It is on the class path however the tests are started. */
  isCertain: boolean
  /**
   * `ignored`: it is known to have no steps, or is a module of the project.
   * `unpinned`: the build allows several versions of it, or computes the version.
   */
  state: 'installed' | 'ignored' | 'missing' | 'unpinned'
  /** It is absent where the library is only a pom. */
  jar?: string
  /** The artifacts that its pom names, in any scope. It is absent without a pom. */
  needs?: string[]
  /** Its pom is there, but cannot be parsed. */
  damagedPom?: { file: string; reason: string }
}

/** A class path has one version of what has the same key. */
export function keyOf({ group, artifact, classifier = '' }: Coordinates): string {
  return `${group}:${artifact}:${classifier}`
}

export function nameOf({ group, artifact }: Pick<Coordinates, 'group' | 'artifact'>): string {
  return group ? `${group}:${artifact}` : artifact
}

/** Joins the class paths of several ways to build one module. A library on whose version they differ is unpinned. */
export function joinAlternatives(classPaths: Library[][]): Library[] {
  return Array.from(groupBy(classPaths.flat(), keyOf).values(), (copies): Library => {
    const library = copies.find(({ state }) => state === 'installed') ?? copies[0]
    if (library.state !== 'ignored' && copies.some(({ version }) => version !== library.version))
      return { ...library, state: 'unpinned', jar: undefined }

    const isEverywhere = copies.length >= classPaths.length && copies.every(({ isCertain }) => isCertain)
    return { ...library, isCertain: isEverywhere }
  })
}
