import { posix } from 'node:path'
import type { Unparsable } from '../model/problem.js'
import type { Workspace } from '../workspace/workspace.js'
import { isTable, type Manifest } from './manifest.js'
import { readToml } from './toml.js'

/** The first clause of what a project asks of a package's version. */
export interface Constraint {
  /** It is one of pip's, or Poetry's `^` or `~`. A bare version has `==`. */
  operator: string
  version: string
}

export interface Requirement {
  constraints: Constraint[]
  /** They are of the files that name the package, but cannot be parsed. */
  problems: Unparsable[]
}

const TOML_LIST = /^(pyproject\.toml|Pipfile)$/
const TEXT_LIST = /^[\w-]*requirements[\w-]*\.txt$/

/** The keys under which the packaging tools list packages, such as `optional-dependencies` and `dev-packages`. */
const PACKAGES_KEY = /dependenc|packages$|^requires$|^deps$/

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
    const version = isTable(inner) ? inner.version : inner
    if (isInList && typeof version === 'string') return `${key} ${version}`
    return listTomlRequirements(inner, isInList || PACKAGES_KEY.test(key))
  })
}

function readList(workspace: Workspace, file: string): Manifest<string[]> {
  // A comment starts with `#`, so it is never taken for the name at the start of a line.
  if (file.endsWith('.txt')) return { content: workspace.textOf(file).split('\n') }

  const { content, problem } = readToml(workspace, file)
  return { content: listTomlRequirements(content), problem }
}

/** Finds what the lists of packages in a folder, and in those above it, ask of one package. */
export function findRequirement(workspace: Workspace, directory: string, name: string): Requirement {
  const wanted = normalizeName(name)
  const lists = workspace
    .ancestors(directory)
    .flatMap((folder) =>
      workspace
        .entries(folder)
        .filter((entry) => TOML_LIST.test(entry.name) || TEXT_LIST.test(entry.name))
        .map((entry) => posix.join(folder, entry.name)),
    )
    .filter((file) => normalizeName(workspace.textOf(file)).includes(wanted))
    .map((file) => readList(workspace, file))

  const constraints = lists
    .flatMap(({ content }) => content)
    .flatMap((line): Constraint[] => {
      const [, written = '', operator, version = ''] = REQUIREMENT.exec(line) ?? []
      return normalizeName(written) === wanted ? [{ operator: operator || '==', version }] : []
    })
  return { constraints, problems: lists.flatMap(({ problem }) => problem ?? []) }
}
