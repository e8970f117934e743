import { posix } from 'node:path'
import { recordOf } from '../../evaluate/data.js'
import { manifestIn } from '../../languages/javascript/packages.js'
import type { Project } from '../framework.js'
import type { Config } from './config.js'
import { readData } from './config.js'
import { LEGACY_PACKAGE } from './packages.js'
import type { Preprocessor } from './preprocessor.js'

/** The preprocessor's own settings. */
export interface Settings {
  values: Config
  /** It is absent where the defaults hold. */
  file?: string
}

export const SETTINGS_FILE =
  /^(\.cypress-cucumber-preprocessorrc(\.\w+)?|cypress-cucumber-preprocessor\.config\.[cm]?[jt]s)$/

function readIn(project: Project, folder: string): Settings | undefined {
  const { workspace } = project
  const inManifest = manifestIn(workspace, folder)?.[LEGACY_PACKAGE]
  if (inManifest) return { values: recordOf(inManifest), file: posix.join(folder, 'package.json') }

  const listIn = (place: string, dot: string): string[] =>
    workspace.kindOf(place) === 'directory'
      ? workspace.entries(place).flatMap(({ name }) => (SETTINGS_FILE.test(dot + name) ? posix.join(place, name) : []))
      : []

  // In the folder .config, the name has no dot before it.
  const [file] = [...listIn(folder, ''), ...listIn(posix.join(folder, '.config'), '.')]
  return file === undefined ? undefined : { values: readData(project, file), file }
}

/**
 * The search goes up from the root. Later versions end it at the nearest package.json.
 * See https://github.com/badeball/cypress-cucumber-preprocessor/commit/b3836ec
 */
export function readSettings(project: Project, root: string, { version }: Preprocessor): Settings {
  const { workspace } = project
  for (const folder of workspace.ancestors(root).filter((ancestor) => !ancestor.startsWith('..'))) {
    const found = readIn(project, folder)
    if (found) return { ...found, values: { ...found.values, ...recordOf(found.values.e2e) } }
    if (folder !== '.' && manifestIn(workspace, folder) && version.isWithin('>20.0.5')) break
  }
  return { values: {} }
}
