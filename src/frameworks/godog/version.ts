import { findGoMod } from '../../languages/go/packages.js'
import { readGoModule } from '../../manifests/go-mod.js'
import type { Workspace } from '../../workspace/workspace.js'

function findVersion(workspace: Workspace, file: string): string {
  return readGoModule(workspace, findGoMod(workspace, file)).versions.get('github.com/cucumber/godog') ?? ''
}

/** Gives the minor version of the godog that a file's module requires, or 0 if that is not known. */
export function findMinorVersion(workspace: Workspace, file: string): number {
  const [, major = 0, minor = 0] = /^v(\d+)\.(\d+)/.exec(findVersion(workspace, file)) ?? []
  return Number(major) > 0 ? Number.POSITIVE_INFINITY : Number(minor)
}

/** Unsigned parameters came with 0.15.1. See https://github.com/cucumber/godog/blob/35147ec/CHANGELOG.md */
export function lacksUnsignedTypes(workspace: Workspace, file: string): boolean {
  return /^v0\.(\d\.|1[0-4]\.|15\.0$)/.test(findVersion(workspace, file))
}
