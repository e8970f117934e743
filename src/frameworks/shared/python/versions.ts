import { posix } from 'node:path'
import { python } from '../../../languages/python/index.js'
import { listInstalledVersions, listLockedPackages } from '../../../manifests/python-locks.js'
import {
  type Constraint,
  findPackageLists,
  findRequirements,
  isPackageList,
  normalizeName,
  parseRequirement,
  type Requirement,
} from '../../../manifests/python-requirements.js'
import type { Project } from '../../framework.js'
import { findCommands } from '../commands/index.js'

/** The numbers of a version, in order. `1.2.7.dev6` is `[1, 2, 7, 6]`. */
type Version = readonly number[]

/** It reaches from its lowest version up to its limit, which is no part of it. */
interface VersionSpan {
  lowest: Version
  limit: Version
}

/** What is known of the version of a package. Both answers are no where it could lie on either side. */
export interface KnownVersion {
  isBefore(...version: Version): boolean
  isAtLeast(...version: Version): boolean
}

type Place = Pick<Project, 'workspace' | 'sources'>

const ANY_VERSION: VersionSpan = { lowest: [0], limit: [Infinity] }

function compare(a: Version, b: Version): number {
  const differences = Array.from({ length: Math.max(a.length, b.length) }, (_, at) => (a[at] ?? 0) - (b[at] ?? 0))
  return differences.find(Boolean) ?? 0
}

/** Gives the first version that does not start with so many of these numbers. */
function raise(version: Version, count: number): Version {
  return version.slice(0, count).map((number, at, kept) => (at === kept.length - 1 ? number + 1 : number))
}

function spanOf({ operator, version: written }: Constraint): VersionSpan {
  const version = written.match(/\d+/g)?.map(Number) ?? [0]
  const next = written.endsWith('*') || operator === '=' ? raise(version, version.length) : [...version, 0, 0, 1]

  if (operator === '!=') return ANY_VERSION
  if (operator.startsWith('>')) return { ...ANY_VERSION, lowest: version }
  if (operator.startsWith('<')) return { ...ANY_VERSION, limit: operator === '<' ? version : next }
  if (operator === '~=') return { lowest: version, limit: raise(version, Math.max(1, version.length - 1)) }
  if (operator === '~') return { lowest: version, limit: raise(version, 2) }
  return { lowest: version, limit: operator === '^' ? raise(version, version.findIndex(Boolean) + 1) : next }
}

function overlap(spans: VersionSpan[]): VersionSpan {
  return spans.reduce(
    (a, b) => ({
      lowest: compare(a.lowest, b.lowest) > 0 ? a.lowest : b.lowest,
      limit: compare(a.limit, b.limit) < 0 ? a.limit : b.limit,
    }),
    ANY_VERSION,
  )
}

/** Requirements hold together, unless they exclude each other. Then each is for an environment of its own. */
function spansOf(requirements: Requirement[]): VersionSpan[] {
  const spans = requirements
    .filter(({ constraints }) => constraints.length > 0)
    .map(({ constraints }) => overlap(constraints.map(spanOf)))
  const common = overlap(spans)
  return spans.length > 0 && compare(common.lowest, common.limit) < 0 ? [common] : spans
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

function findSpans(place: Place, directory: string, name: string): VersionSpan[] {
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

  const asked = findFirst([...folders.flatMap(inFolder), ...elsewhere])
  const installed = findFirst(folders.map((folder) => () => exactly(listInstalledVersions(workspace, folder, name))))

  // An install that the project does not allow is out of date, and says nothing of how the project is meant to run.
  const isAllowed = ({ lowest }: VersionSpan): boolean =>
    asked.length === 0 || asked.some((span) => compare(span.lowest, lowest) <= 0 && compare(lowest, span.limit) < 0)
  return installed.length > 0 && installed.every(isAllowed) ? installed : asked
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
    isBefore: (...version) => spans.every(({ limit }) => compare(limit, version) <= 0),
    isAtLeast: (...version) => spans.every(({ lowest }) => compare(lowest, version) >= 0),
  }
}
