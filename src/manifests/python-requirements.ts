import { posix } from 'node:path'
import type { Workspace } from '../workspace/workspace.js'
import { readIni } from './ini.js'
import { isTable } from './manifest.js'
import { readToml } from './toml.js'
import type { Constraint } from './version-spans.js'
import { parseYaml } from './yaml.js'

export interface Requirement {
  /** It is normalized. */
  name: string
  constraints: Constraint[]
}

const TOML_LIST = /(^|\/)(pyproject\.toml|Pipfile|tox\.toml|hatch\.toml|pixi\.toml)$/
const INI_LIST = /(^|\/)(setup\.cfg|tox\.ini)$/
const CONDA_LIST = /(^|\/)[\w.-]*environment[\w.-]*\.ya?ml$/
const TEXT_LIST = /(requirements?|constraints|reqs)[\w.-]*(\/[\w.-]+)?\.(txt|in|pip|lock)$/i

/** The keys under which the packaging tools list packages, such as `optional-dependencies` and `dev-packages`. */
const PACKAGES_KEY = /dependenc|packages$|requires?$|^deps$/

/** It holds the text of a whole tox.ini. */
const TOX_INI_KEY = 'legacy_tox_ini'

/** It takes the name and what follows it, up to a marker, a comment or an option. tox may put a condition first. */
const REQUIREMENT = /^\s*(?:[\w,!{}-]+:\s+)?([\w.-]+)\s*(?:\[[^\]]*\])?((?:(?!\s--)[^;#])*)/
const CLAUSE = /(?:^|[\s,(])([=<>!~^]*)\s*(\d[\w.*]*)/g

/** It takes the repository's name and the tag from a requirement that is a Git address. */
const GIT_TAG = /^[^#]*git\+\S*\/([\w-]+)(?:\.git)?@v?(\d+\.[\w.]+)/

/** Package indexes ignore case, and take `-`, `_` and `.` for the same. */
export function normalizeName(text: string): string {
  return text.toLowerCase().replace(/[_.]/g, '-')
}

/** Reads a line of a requirements file. */
export function parseRequirement(line: string): Requirement | undefined {
  const [, repository, tag = ''] = GIT_TAG.exec(line) ?? []
  if (repository) return { name: normalizeName(repository), constraints: [{ operator: '==', version: tag }] }

  const [, name, rest = ''] = REQUIREMENT.exec(line) ?? []
  const constraints = Array.from(rest.matchAll(CLAUSE), ([, operator, version = '']) => ({
    operator: operator || '==',
    version,
  }))
  return name === undefined ? undefined : { name: normalizeName(name), constraints }
}

/** Gives each package as a line of a requirements file. Poetry and Pipenv write the name as a key. */
function listNested(value: unknown, isInList = false): string[] {
  if (typeof value === 'string') return isInList ? value.split('\n') : []
  if (Array.isArray(value)) return value.flatMap((item) => listNested(item, isInList))
  if (!isTable(value)) return []

  return Object.entries(value).flatMap(([key, inner]) => {
    if (key === TOX_INI_KEY && typeof inner === 'string') return inner.replace(/^\s*deps\s*=/gm, '').split('\n')

    const version = isTable(inner) ? inner.version : inner
    if (isInList && typeof version === 'string' && /^[\d=<>!~^]/.test(version)) return `${key} ${version}`
    return listNested(inner, isInList || PACKAGES_KEY.test(key))
  })
}

/** No runner reads these lists, so one that cannot be parsed stops nothing, and only says nothing. */
export function readList(workspace: Workspace, file: string): string[] {
  if (TOML_LIST.test(file)) return listNested(readToml(workspace, file).content)
  if (INI_LIST.test(file)) return listNested(Object.fromEntries(readIni(workspace, file)))
  if (CONDA_LIST.test(file)) return listNested(parseYaml(workspace.textOf(file), file).content)

  // A comment starts with `#`, so it is never taken for the name at the start of a line.
  return workspace.textOf(file).split('\n')
}

export function isPackageList(file: string): boolean {
  return [TOML_LIST, INI_LIST, CONDA_LIST, TEXT_LIST].some((name) => name.test(file))
}

/** Lists the lists of packages in a folder, with those in a folder such as `requirements` inside it. */
export function findPackageLists(workspace: Workspace, folder: string): string[] {
  const inner = workspace
    .entries(folder)
    .filter(({ name, kind }) => kind === 'directory' && /^(requirements|reqs)/.test(name))
  return [folder, ...inner.map(({ name }) => posix.join(folder, name))]
    .flatMap((path) => workspace.entries(path).map(({ name }) => posix.join(path, name)))
    .filter(isPackageList)
}

/** Finds what some lists of packages ask of one package. */
export function findRequirements(workspace: Workspace, files: string[], name: string): Requirement[] {
  const wanted = normalizeName(name)
  return files
    .filter((file) => normalizeName(workspace.textOf(file)).includes(wanted))
    .flatMap((file) => readList(workspace, file))
    .flatMap((line) => parseRequirement(line) ?? [])
    .filter((requirement) => requirement.name === wanted)
}
