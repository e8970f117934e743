import { findConstraints } from '../../manifests/python-requirements.js'
import type { Workspace } from '../../workspace/workspace.js'

/** What the version of behave that a project pins does differently. */
export interface VersionTraits {
  /**
   * From 1.3, a parse format respects case.
   * See https://github.com/behave/behave/blob/43d0a93/behave/matchers.py#L386
   */
  isCaseSensitive: boolean
  /**
   * Up to 1.2.6, a step that has a table or a doc string loses its final colon.
   * See https://github.com/behave/behave/blob/v1.2.6/behave/parser.py#L481
   */
  dropsColons: boolean
}

const LOWER_BOUNDS = ['==', '>=', '~=', '^', '~']

export function readVersionTraits(workspace: Workspace, root: string): VersionTraits {
  const constraints = findConstraints(workspace, root, 'behave')
  return {
    isCaseSensitive: constraints.some(
      ({ operator, version }) => LOWER_BOUNDS.includes(operator) && /^(1\.[3-9]|[2-9])/.test(version),
    ),
    dropsColons: constraints.some(({ operator, version }) => operator === '==' && /^1\.2\.[0-6]\b/.test(version)),
  }
}
