import type { Modules } from '../../../../evaluate/modules.js'
import type { Problem } from '../../../../model/problem.js'
import { isInstalled } from '../../../../workspace/installed.js'
import { findEarlyError } from './early-errors.js'
import { findMissingModules } from './missing-modules.js'

export interface Loader {
  /** The name of the runner, for the messages. */
  runner: string
  /** A bundler makes one script of the files, so they may mix the two kinds of module. */
  isBundled?: boolean
}

/** Finds what keeps a runner from loading some files, which must have been evaluated. */
export function findLoadProblems(
  modules: Modules,
  files: readonly string[],
  { runner, isBundled = false }: Loader,
): Problem[] {
  const own = files.filter((file) => !isInstalled(modules.sources.workspace, file))
  const sources = own.flatMap((file) => modules.moduleOf(file)?.scope.file ?? [])
  return [
    ...sources.flatMap((source) => findEarlyError(source, runner, isBundled) ?? []),
    ...findMissingModules(modules, own, runner),
  ]
}

/** Where the runner's own settings do not name the files, one that has nothing to do with it may never be loaded. */
export function listLoadedFiles(modules: Modules, files: readonly string[], areNamed: boolean): readonly string[] {
  return areNamed ? files : files.filter((file) => modules.reachesRunner(file))
}
