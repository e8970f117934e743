import { loadLibrary } from '../util/libraries.js'
import type { Workspace } from '../workspace/workspace.js'
import { isTable, type Table } from './manifest.js'

interface IniLibrary {
  parse(text: string): Table
}

interface LogicalLine {
  indent: number
  /** Its first line, and then those that continue it. */
  lines: string[]
}

const SECTION = /^\[([^\]]+)\]/
const ENTRY = /^([^=:\n]+?)\s*[=:]\s*(.*)$/s

/** In Python's dialect, a line that is indented more deeply than a key continues that key's value. */
function joinContinuations(text: string): string[] {
  const joined: LogicalLine[] = []
  let entry: LogicalLine | undefined

  for (const line of text.split('\n')) {
    const content = line.trim()
    if (content === '' || /^[#;]/.test(content)) continue

    const indent = line.search(/\S/)
    if (entry && indent > entry.indent) {
      entry.lines.push(content)
      continue
    }

    const next = { indent, lines: [content] }
    joined.push(next)
    entry = SECTION.test(content) ? undefined : next
  }

  return joined.map(({ lines }) => lines.join('\n'))
}

/**
 * The library knows only `=`, nests sections at their dots, and cuts a bare value at `#` or `;`. Python does none of
 * that, so dots are escaped and values are quoted.
 */
function toLibraryDialect(line: string): string {
  const section = SECTION.exec(line)?.[1]
  if (section !== undefined) return `[${section.replaceAll('.', '\\.')}]`

  const [, key, value] = ENTRY.exec(line) ?? []
  return key === undefined ? '' : `${key}=${JSON.stringify(value)}`
}

/** Reads the sections of a file in Python's INI dialect. A line that is no entry is skipped, and the rest still counts. */
export function readIni(workspace: Workspace, file: string): Map<string, Table> {
  const text = workspace.textOf(file)
  if (!text) return new Map()

  const adapted = joinContinuations(text).map(toLibraryDialect).join('\n')
  const entries = Object.entries(loadLibrary<IniLibrary>('ini').parse(adapted))
  return new Map(entries.filter((entry): entry is [string, Table] => isTable(entry[1])))
}
