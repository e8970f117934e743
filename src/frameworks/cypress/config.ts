import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../evaluate/data.js'
import { manifestIn } from '../../languages/javascript/packages.js'
import { unique } from '../../util/collections.js'
import type { Project } from '../framework.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { commandsRunning } from '../shared/javascript/npm-scripts.js'
import { LEGACY_PACKAGE } from './packages.js'

export type Config = Record<string, unknown>

const SETTINGS_FILE = /^(\.cypress-cucumber-preprocessorrc(\.\w+)?|cypress-cucumber-preprocessor\.config\.\w+)$/

function readData(project: Project, file: string | undefined): Config {
  const data = recordOf(file && project.workspace.isFile(file) ? readConfigFile(project, file) : {})
  return recordOf(data.default ?? data)
}

/** Reads the config of Cypress as it holds for end-to-end tests. */
export function readCypressConfig(project: Project, file: string | undefined): Config {
  const general = readData(project, file)
  const e2e = recordOf(general.e2e)
  return { ...general, ...e2e, env: { ...recordOf(general.env), ...recordOf(e2e.env) } }
}

/** Reads the preprocessor's own settings, from package.json or from a file of their own. */
export function readSettings(project: Project, root: string): Config {
  const { workspace } = project
  const name = workspace.entries(root).find((entry) => SETTINGS_FILE.test(entry.name))?.name
  const inManifest = manifestIn(workspace, root)?.[LEGACY_PACKAGE]
  const settings = recordOf(inManifest ?? readData(project, name && posix.join(root, name)))
  return { ...settings, ...recordOf(settings.e2e) }
}

function findTagsArgument(args: string[]): string | undefined {
  return args.map((arg) => /\btags=["']?([^,"']*)/i.exec(arg)?.[1]).find((tags) => tags !== undefined)
}

/** Gives the tag expression that accepts what any npm script runs. It is empty where that is everything. */
export function readTags(project: Project, root: string, config: Config): string {
  const env = {
    ...recordOf(config.env),
    ...recordOf(config.expose),
    ...readData(project, posix.join(root, 'cypress.env.json')),
  }
  const configured = stringsIn(env.tags ?? env.TAGS)[0] ?? ''

  const commands = commandsRunning(project.workspace, root, /^cypress(-tags)?$/).filter(({ args }) => args[0] === 'run')
  if (commands.length === 0) return configured

  const choices = unique(commands.map(({ args }) => findTagsArgument(args) ?? configured))
  return choices.includes('') ? '' : choices.map((tags) => `(${tags})`).join(' or ')
}
