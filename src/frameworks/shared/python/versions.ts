import { posix } from 'node:path'
import { python } from '../../../languages/python/index.js'
import { listInstalledVersions, listLockedPackages } from '../../../manifests/python-locks.js'
import {
  findPackageLists,
  findRequirements,
  isPackageList,
  normalizeName,
  parseRequirement,
  type Requirement,
} from '../../../manifests/python-requirements.js'
import {
  ANY_VERSION,
  compareVersions,
  isWithin,
  overlap,
  parseVersion,
  spanOf,
  type Version,
  type VersionSpan,
} from '../../../manifests/version-spans.js'
import type { Project } from '../../framework.js'
import { findCommands } from '../commands/index.js'

/** What is known of the version of a package. Both answers are no where it could lie on either side. */
export interface KnownVersion {
  isBefore(...version: Version): boolean
  isAtLeast(...version: Version): boolean
}

type Place = Pick<Project, 'workspace' | 'sources'>

/** Requirements hold together, unless they exclude each other. Then each is for an environment of its own. */
function spansOf(requirements: Requirement[]): VersionSpan[] {
  const spans = requirements
    .filter(({ constraints }) => constraints.length > 0)
    .map(({ constraints }) => overlap(constraints.map(spanOf)))
  const common = overlap(spans)
  return spans.length > 0 && compareVersions(common.lowest, common.limit) < 0 ? [common] : spans
}

function exactly(versions: (string | undefined)[]): VersionSpan[] {
  return versions.flatMap((version) => (version ? spanOf({ operator: '==', version }) : []))
}

function pickRequirements(lines: string[], name: string): Requirement[] {
  return lines.flatMap((line) => parseRequirement(line) ?? []).filter((found) => found.name === name)
}

/** A setup script may build its lists in any way, so each of its strings counts. */
function readSetupScripts({ workspace, sources }: Place, folder: string, name: string): Requirement[] {
  return ['setup.py', 'noxfile.py'].flatMap((script) => {
    const path = posix.join(folder, script)
    const file = normalizeName(workspace.textOf(path)).includes(name) ? sources.get(path, [python]) : undefined
    if (!file || file instanceof Error) return []

    const lines = file.root.descendantsOfType('string_content').flatMap(({ text }) => text.split('\n'))
    return pickRequirements(lines, name)
  })
}

/** Gives the versions that the project asks for. It is empty where the project does not say. */
function findAskedSpans(place: Place, directory: string, name: string): VersionSpan[] {
  const { workspace } = place
  const folders = workspace.ancestors(directory)
  const inFolder = (folder: string): (() => VersionSpan[])[] => [
    () =>
      exactly(
        listLockedPackages(workspace, folder, name).map((locked) =>
          locked.name === name ? locked.version : undefined,
        ),
      ),
    () =>
      spansOf([
        ...findRequirements(workspace, findPackageLists(workspace, folder), name),
        ...readSetupScripts(place, folder, name),
      ]),
  ]
  const elsewhere = [
    () => spansOf(findRequirements(workspace, workspace.ownFiles().filter(isPackageList), name)),
    () =>
      spansOf(
        pickRequirements(
          findCommands(workspace, /^pip[\dx.]*$/).flatMap(({ args }) => args),
          name,
        ),
      ),
  ]

  return findFirst([...folders.flatMap(inFolder), ...elsewhere])
}

function allows(asked: VersionSpan[], version: Version): boolean {
  return asked.length === 0 || asked.some((span) => isWithin(version, span))
}

/** Tells whether the project may run with a version of a package. */
export function allowsVersion(place: Place, directory: string, name: string, version: string): boolean {
  return allows(findAskedSpans(place, directory, name), parseVersion(version))
}

function findSpans(place: Place, directory: string, name: string): VersionSpan[] {
  const { workspace } = place
  const folders = workspace.ancestors(directory)
  const asked = findAskedSpans(place, directory, name)
  const installed = findFirst(folders.map((folder) => () => exactly(listInstalledVersions(workspace, folder, name))))

  // An install that the project does not allow is out of date, and says nothing of how the project is meant to run.
  return installed.length > 0 && installed.every(({ lowest }) => allows(asked, lowest)) ? installed : asked
}

function findFirst(searches: (() => VersionSpan[])[]): VersionSpan[] {
  for (const search of searches) {
    const spans = search()
    if (spans.length > 0) return spans
  }
  return []
}

/** Finds the version of a package for the code in a folder. The nearest lock file or manifest that has one decides. */
export function findVersion(place: Place, directory: string, name: string): KnownVersion {
  const found = findSpans(place, directory, name)
  const spans = found.length > 0 ? found : [ANY_VERSION]
  return {
    isBefore: (...version) => spans.every(({ limit }) => compareVersions(limit, version) <= 0),
    isAtLeast: (...version) => spans.every(({ lowest }) => compareVersions(lowest, version) >= 0),
  }
}
