import { posix } from 'node:path'
import type { Unparsable } from '../model/problem.js'
import type { Workspace } from '../workspace/workspace.js'
import { readIni } from './ini.js'
import type { Manifest, Table } from './manifest.js'
import { findTable, readToml } from './toml.js'

/** Where a Python tool looks for its settings. */
export interface SettingsLocation {
  /** A word in the name of each of its sections. A file without it is not parsed. */
  tool: string
  files: string[]
  sections: string[]
  /** The tool reads all such files of a folder, and the earlier ones in the list win. */
  merges?: boolean
}

export interface Settings {
  /** It is absent where no file has a section of the tool. */
  file?: string
  /** Gives a setting as an INI file would hold it, so a list has one item on each line. */
  get(key: string): string | undefined
  /** Gives a setting that is a list in TOML. */
  getList(key: string): string[] | undefined
  /** They are of the files that name the tool, but cannot be parsed. */
  problems: Unparsable[]
}

function readSection(workspace: Workspace, file: string, names: string[]): Manifest<Table | undefined> {
  if (file.endsWith('.toml')) {
    const { content, problem } = readToml(workspace, file)
    return { content: names.map((name) => findTable(content, name)).find(Boolean), problem }
  }

  const sections = readIni(workspace, file)
  return { content: names.map((name) => sections.get(name)).find(Boolean) }
}

function toStrings(value: unknown): string[] | undefined {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : undefined
}

function showValue(value: unknown): string | undefined {
  return value === undefined ? undefined : [value].flat().join('\n')
}

/** Reads the nearest files that have a section of the tool, from a folder upwards. */
export function findSettings(workspace: Workspace, directory: string, location: SettingsLocation): Settings {
  const problems: Unparsable[] = []

  for (const folder of workspace.ancestors(directory)) {
    const found: { file: string; content: Table }[] = []
    for (const file of location.files.map((name) => posix.join(folder, name))) {
      if (!workspace.textOf(file).includes(location.tool) || (found.length > 0 && !location.merges)) continue

      const { content, problem } = readSection(workspace, file, location.sections)
      if (problem) problems.push(problem)
      if (content) found.push({ file, content })
    }

    const find = (key: string): unknown => found.find(({ content }) => key in content)?.content[key]
    if (found[0])
      return {
        file: found[0].file,
        get: (key) => showValue(find(key)),
        getList: (key) => toStrings(find(key)),
        problems,
      }
  }

  return { get: () => undefined, getList: () => undefined, problems }
}
