import { posix } from 'node:path'
import type { Workspace } from '../workspace/workspace.js'
import { isTable } from './manifest.js'
import { readToml } from './toml.js'

/** The first clause of what a project asks of a package's version. */
export interface Constraint {
  /** It is one of pip's, or Poetry's `^` or `~`. A bare version has `==`. */
  operator: string
  version: string
}

const TOML_LIST = /^(pyproject\.toml|Pipfile)$/
const TEXT_LIST = /^[\w-]*requirements[\w-]*\.txt$/

/** The keys under which the packaging tools list packages, such as `optional-dependencies` and `dev-packages`. */
const PACKAGES_KEY = /dependenc|packages$|^requires$|^deps$/

/** It holds the text of a whole tox.ini. */
const TOX_INI_KEY = 'legacy_tox_ini'

const REQUIREMENT = /^\s*([\w.-]+)\s*(?:\[[^\]]*\])?[\s(]*([=<>!~^]*)\s*(\d[\w.]*)/

/** Package indexes ignore case, and take `-`, `_` and `.` for the same. */
function normalizeName(text: string): string {
  return text.toLowerCase().replace(/[_.]/g, '-')
}

/** Gives each package as a line of a requirements file. Poetry and Pipenv write the name as a key. */
function listTomlRequirements(value: unknown, isInList = false): string[] {
  if (Array.isArray(value)) return isInList ? value.filter((item) => typeof item === 'string') : []
  if (!isTable(value)) return []

  return Object.entries(value).flatMap(([key, inner]) => {
    if (key === TOX_INI_KEY && typeof inner === 'string') return inner.replace(/^\s*deps\s*=/gm, '').split('\n')

    const version = isTable(inner) ? inner.version : inner
    if (isInList && typeof version === 'string') return `${key} ${version}`
    return listTomlRequirements(inner, isInList || PACKAGES_KEY.test(key))
  })
}

/** No runner reads these lists, so one that cannot be parsed stops nothing, and only says nothing. */
function readList(workspace: Workspace, file: string): string[] {
  // A comment starts with `#`, so it is never taken for the name at the start of a line.
  if (file.endsWith('.txt')) return workspace.textOf(file).split('\n')
  return listTomlRequirements(readToml(workspace, file).content)
}

/** Finds what the lists of packages in a folder, and in those above it, ask of one package. */
export function findConstraints(workspace: Workspace, directory: string, name: string): Constraint[] {
  const wanted = normalizeName(name)
  const lines = workspace
    .ancestors(directory)
    .flatMap((folder) =>
      workspace
        .entries(folder)
        .filter((entry) => TOML_LIST.test(entry.name) || TEXT_LIST.test(entry.name))
        .map((entry) => posix.join(folder, entry.name)),
    )
    .filter((file) => normalizeName(workspace.textOf(file)).includes(wanted))
    .flatMap((file) => readList(workspace, file))

  return lines.flatMap((line): Constraint[] => {
    const [, written = '', operator, version = ''] = REQUIREMENT.exec(line) ?? []
    return normalizeName(written) === wanted ? [{ operator: operator || '==', version }] : []
  })
}
