import { posix } from 'node:path'
import { splitSpecifier } from '../../../languages/javascript/packages.js'
import { STEP_PACKAGE_NAME } from '../../../languages/shared/step-packages.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { holdsNoSteps, isRunnerTool } from './known-packages.js'
import { isFromRegistry, lockedDependenciesOf } from './versions.js'

/** A module that is asked for, but leads to no file. */
export interface AbsentModule {
  specifier: string
  /** The file that asks for it. */
  from: string
  /** It is loaded for what it does, and not for a value. */
  forEffect: boolean
}

const NAMES_STEPS = /steps?\b/i

export function isLocal(specifier: string): boolean {
  return /^[./]/.test(specifier)
}

/** A name that the project does not get from a registry is an alias or a link, and so stands for code of its own. */
export function mayBeOwnCode(workspace: Workspace, specifier: string, from: string): boolean {
  if (holdsNoSteps(specifier)) return false
  return isLocal(specifier) || !isFromRegistry(workspace, posix.dirname(from), splitSpecifier(specifier).name)
}

/**
 * Says whether there is a reason to think that an absent module defines steps. Without one it is taken to define none,
 * so that a browser library or a formatter does not turn every undefined step into a doubt.
 */
export function mayHoldSteps(workspace: Workspace, absent: AbsentModule, runners: readonly string[]): boolean {
  const { specifier, from, forEffect } = absent
  if (NAMES_STEPS.test(specifier)) return true
  if (isLocal(specifier)) return forEffect && !holdsNoSteps(specifier)
  if (isRunnerTool(specifier)) return false
  if (STEP_PACKAGE_NAME.test(specifier)) return true
  if (holdsNoSteps(specifier)) return false

  const namesRunner = runners.some((runner) => specifier.includes(runner))
  if (forEffect && (namesRunner || mayBeOwnCode(workspace, specifier, from))) return true

  const dependencies = lockedDependenciesOf(workspace, posix.dirname(from), splitSpecifier(specifier).name)
  return dependencies.some((name) => runners.includes(name))
}
