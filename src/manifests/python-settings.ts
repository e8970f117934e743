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
}

export interface Settings {
  /** It is absent where no file has a section of the tool. */
  file?: string
  /** Gives a setting as an INI file would hold it, so a list has one item on each line. */
  get(key: string): string | undefined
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

function showValue(value: unknown): string | undefined {
  return value === undefined ? undefined : [value].flat().join('\n')
}

/** Reads the nearest file that has a section of the tool, from a folder upwards. */
export function findSettings(workspace: Workspace, directory: string, location: SettingsLocation): Settings {
  const candidates = workspace
    .ancestors(directory)
    .flatMap((folder) => location.files.map((name) => posix.join(folder, name)))
  const problems: Unparsable[] = []

  for (const file of candidates) {
    if (!workspace.textOf(file).includes(location.tool)) continue

    const { content, problem } = readSection(workspace, file, location.sections)
    if (problem) problems.push(problem)
    if (content) return { file, get: (key) => showValue(content[key]), problems }
  }

  return { get: () => undefined, problems }
}
