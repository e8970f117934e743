import { posix } from 'node:path'
import type { Workspace } from '../workspace/workspace.js'
import { isTable, type Table } from './manifest.js'
import { type Constraint, satisfies } from './version-spans.js'

/** A package as composer.lock or Composer's installed.json describes it. */
export interface ComposerPackage {
  name: string
  version: string
  /** The commit, which tells two states of a branch apart. */
  reference?: string
  type?: string
  /** Only an installed package has one. */
  folder?: string
}

/** It takes the operator and the version from one clause of a constraint. */
const CLAUSE = /(?:^|[\s,])([<>!=]=?|[~^])?\s*v?(\d[\d.]*\*?)/g

/** Composer's `~1.2` allows every 1.x from there on, as pip's `~=` does. */
const PIP_OPERATORS: Record<string, string> = { '~': '~=', '=': '==' }

function listTables(value: unknown): Table[] {
  return Array.isArray(value) ? value.filter(isTable) : []
}

function describePackage({ name, version, type, source, dist }: Table): ComposerPackage {
  const reference = [source, dist].filter(isTable).find((origin) => origin.reference)?.reference
  return { name: String(name), version: String(version), reference: reference?.toString(), type: type?.toString() }
}

export function listLockedPackages(workspace: Workspace, file: string): ComposerPackage[] {
  const lock = workspace.json(file) ?? {}
  return [...listTables(lock.packages), ...listTables(lock['packages-dev'])].map(describePackage)
}

/** Composer 1 wrote a plain list, and did not say where a package lies. */
export function listInstalledPackages(workspace: Workspace, vendor: string): ComposerPackage[] {
  const installed = workspace.json(`${vendor}/composer/installed.json`)
  return listTables(installed?.packages ?? installed).map((entry) => ({
    ...describePackage(entry),
    folder: posix.join(vendor, 'composer', String(entry['install-path'] ?? `../${entry.name}`)).replace(/\/$/, ''),
  }))
}

/** A branch, an alias or a range with a hyphen rules nothing out. See https://getcomposer.org/doc/articles/versions.md */
export function fitsConstraint(version: string, constraint: string): boolean {
  if (/dev-|-dev| as | - /.test(`${version} ${constraint}`)) return true

  const parse = (choice: string): Constraint[] =>
    Array.from(choice.matchAll(CLAUSE), ([, operator = '=', bound = '']) => ({
      operator: PIP_OPERATORS[operator] ?? operator,
      version: bound,
    }))
  return constraint.split(/\|+/).some((choice) => satisfies(version.replace(/-.*/, ''), parse(choice)))
}
