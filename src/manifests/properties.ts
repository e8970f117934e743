import type * as PropertiesFile from 'properties-file'
import { messageOf } from '../util/errors.js'
import { loadLibrary } from '../util/libraries.js'
import type { Workspace } from '../workspace/workspace.js'
import { describeFailure, type Manifest } from './manifest.js'

export type Properties = Map<string, string>

const MALFORMED_ESCAPE = /^\s*(?![#!\s])(?:\\.|[^\\])*\\u(?![\da-fA-F]{4})/

/**
 * Parses the format of `java.util.Properties`. `file` is where the text was found. As in Java, the entries above a
 * malformed line are kept.
 */
export function parseProperties(text: string, file: string): Manifest<Properties> {
  if (!text) return { content: new Map() }

  const { getProperties } = loadLibrary<typeof PropertiesFile>('properties-file')
  try {
    return { content: new Map(Object.entries(getProperties(text))) }
  } catch (error) {
    // A malformed Unicode escape is all that the format forbids. The library has no class for that error.
    if (!/unicode/i.test(messageOf(error))) throw error

    const lines = text.split('\n')
    const soundLines = Math.max(
      0,
      lines.findIndex((line) => MALFORMED_ESCAPE.test(line)),
    )
    const { content } = parseProperties(lines.slice(0, soundLines).join('\n'), file)
    return { content, problem: describeFailure(file, soundLines + 1, messageOf(error)) }
  }
}

export function readProperties(workspace: Workspace, file: string): Manifest<Properties> {
  return parseProperties(workspace.textOf(file), file)
}
