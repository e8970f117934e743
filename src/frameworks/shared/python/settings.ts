import { posix } from 'node:path'
import type { Workspace } from '../../../workspace/workspace.js'

/** The value of a key in a section of an INI or TOML file, with the lines that continue it. */
function valueIn(text: string, sections: string[], key: string): string | undefined {
  const section = text
    .split(/^(?=\[[\w.:]+\]\s*$)/m)
    .find((part) => sections.some((name) => part.startsWith(`[${name}]`)))
  const value = new RegExp(`^${key}\\s*[=:](.*(?:\\n[ \\t]+\\S.*)*)`, 'm').exec(section ?? '')?.[1]
  return value
    ?.replace(/[[\]"']/g, '')
    .replace(/,\s*$/gm, '')
    .trim()
}

/** Looks a setting up in the nearest of a tool's config files, from a folder upwards. */
export function findSetting(
  workspace: Workspace,
  directory: string,
  files: string[],
  sections: string[],
  key: string,
): { value: string; file: string } | undefined {
  for (const file of workspace.ancestors(directory).flatMap((each) => files.map((name) => posix.join(each, name)))) {
    const text = workspace.textOf(file)
    if (!sections.some((name) => text.includes(`[${name}]`))) continue
    const value = valueIn(text, sections, key)
    return value === undefined ? undefined : { value, file }
  }
  return undefined
}

/** The text of the files that pin a project's packages. */
export function requirementsOf(workspace: Workspace, directory: string): string {
  const isList = (name: string): boolean => /^(pyproject\.toml|Pipfile|[\w-]*requirements[\w-]*\.txt)$/.test(name)
  return workspace
    .ancestors(directory)
    .flatMap((folder) =>
      workspace.entries(folder).flatMap(({ name }) => (isList(name) ? posix.join(folder, name) : [])),
    )
    .map((file) => workspace.textOf(file))
    .join('\n')
}

const PYTEST_CONFIGS = ['pytest.ini', '.pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg']
const PYTEST_SECTIONS = ['pytest', 'tool.pytest.ini_options', 'tool.pytest', 'tool:pytest']

export function pytestSetting(workspace: Workspace, directory: string, key: string): ReturnType<typeof findSetting> {
  return findSetting(workspace, directory, PYTEST_CONFIGS, PYTEST_SECTIONS, key)
}

/** The folder that pytest-bdd is told to take the paths of features from. */
export function featuresBase(workspace: Workspace, directory: string): string | undefined {
  const setting = pytestSetting(workspace, directory, 'bdd_features_base_dir')
  return setting && posix.join(setting.file, '..', setting.value)
}

/** Up to 1.2.6, behave takes the colon off a step that has a table or a doc string. */
export function dropsColons(workspace: Workspace, directory: string): boolean {
  return /\bbehave\s*(==|= *"=*)\s*1\.2\.[0-6]\b/.test(requirementsOf(workspace, directory))
}
