import type { Project } from '../framework.js'
import { findVersion } from '../shared/python/versions.js'

/**
 * `old` is 1.2.6 or earlier, and `current` is 1.2.7.dev6 or later. A `preview` lies between them: it has the new
 * keywords, but matches as the old versions do. Where the age is `unknown`, what either would accept is accepted.
 *
 * Only a current version respects the case of a parse format, and keeps the colon before a table or a doc string.
 * See https://github.com/behave/behave/blob/43d0a93/behave/matchers.py#L386
 * and https://github.com/behave/behave/blob/v1.2.6/behave/parser.py#L481
 */
export type Age = 'old' | 'preview' | 'current' | 'unknown'

export interface VersionTraits {
  age: Age
  /** It is false where a step may lose its final colon. */
  keepsColons: boolean
}

function findAge(place: Pick<Project, 'workspace' | 'sources'>, root: string): Age {
  const version = findVersion(place, root, 'behave')
  if (version.isAtLeast(1, 2, 7, 6)) return 'current'
  if (!version.isBefore(1, 3)) return 'unknown'

  // 1.2.7 has only previews, which an installer takes only when it is asked for them.
  return version.isAtLeast(1, 2, 7) ? 'preview' : 'old'
}

export function readVersionTraits(place: Pick<Project, 'workspace' | 'sources'>, root: string): VersionTraits {
  const age = findAge(place, root)
  return { age, keepsColons: age === 'current' }
}
