import { posix } from 'node:path'
import type { Modules } from '../../evaluate/modules.js'
import { spanOf } from '../../languages/javascript/parse.js'
import type { Problem } from '../../model/problem.js'
import { inheritsDependency } from '../shared/javascript/files.js'
import { listCertainImports, planSpecifier } from '../shared/javascript/loading/imports.js'
import { isFromRegistry } from '../shared/javascript/versions.js'
import { LEGACY_PACKAGE } from './packages.js'

const CURRENT_PACKAGE = '@cucumber/cucumber'
const OLD_NAME = /['"]cucumber['"]/

/** Finds the imports of the runner by its old name, in a project that has it only under the new one. */
export function findOldImports(modules: Modules, files: readonly string[]): Problem[] {
  const { workspace } = modules.sources
  const hasOnlyCurrent = (folder: string): boolean =>
    inheritsDependency(workspace, folder, [CURRENT_PACKAGE]) &&
    !isFromRegistry(workspace, folder, LEGACY_PACKAGE) &&
    !inheritsDependency(workspace, folder, [LEGACY_PACKAGE])

  return files.flatMap((path) => {
    const file = modules.moduleOf(path)?.scope.file
    if (!file || !OLD_NAME.test(file.text) || !hasOnlyCurrent(posix.dirname(path))) return []

    const message = `The project has no package "${LEGACY_PACKAGE}", so cucumber-js cannot load this file. Import "${CURRENT_PACKAGE}".`
    return listCertainImports(file)
      .filter(({ specifier }) => specifier === LEGACY_PACKAGE)
      .map((written): Problem => {
        const repairs = planSpecifier(file, written, CURRENT_PACKAGE)
        return { kind: 'loadFailure', range: file.rangeOf(spanOf(written.node)), message, repairs }
      })
  })
}
