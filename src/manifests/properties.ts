import type * as PropertiesFile from 'properties-file'
import { messageOf } from '../util/errors.js'
import { loadLibrary } from '../util/libraries.js'
import type { Workspace } from '../workspace/workspace.js'
import { describeFailure, type Manifest } from './manifest.js'

export type Properties = Map<string, string>

/** Parses the format of `java.util.Properties`. `file` is where the text was found. */
export function parseProperties(text: string, file: string): Manifest<Properties> {
  if (!text) return { content: new Map() }

  const { getProperties } = loadLibrary<typeof PropertiesFile>('properties-file')
  try {
    return { content: new Map(Object.entries(getProperties(text))) }
  } catch (error) {
    // A malformed Unicode escape is all that the format forbids. The library has no class for that error.
    if (!/unicode/i.test(messageOf(error))) throw error
    return { content: new Map(), problem: describeFailure(file, 1, messageOf(error)) }
  }
}

export function readProperties(workspace: Workspace, file: string): Manifest<Properties> {
  return parseProperties(workspace.textOf(file), file)
}
