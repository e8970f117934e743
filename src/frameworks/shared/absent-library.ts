import type { Workspace } from '../../workspace/workspace.js'

/** Gives the cure for a library that is not at hand. `install` is a sentence on how to install it. */
export function cureAbsentLibrary({ machine }: Workspace, install: string): string {
  if (machine) return install
  return `Installed libraries are read only where the checkout is checked, as under pull_request. ${install}`
}
