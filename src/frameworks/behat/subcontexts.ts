import { recordOf, stringsIn } from '../../evaluate/data.js'
import { workspacePath } from '../../evaluate/paths.js'
import type { UnreadSource } from '../../model/definition.js'
import { startOf } from '../../model/range.js'
import type { ReadInput } from '../framework.js'
import { listAutoloaders } from '../shared/php/autoload.js'
import type { BehatOptions } from './detect.js'

/**
 * The extension for Drupal adds the contexts in such files of each module that the site has enabled.
 * See https://github.com/jhedstrom/drupalextension/blob/v5.2.0/src/Drupal/DrupalExtension/Context/Environment/Reader/Reader.php
 */
const ENDING = '.behat.inc'
const EXTENSION = 'Drupal\\DrupalExtension'

/** Only the running site knows its modules, so a step that such a file may define is unverified. */
export function listSubcontexts({ workspace, root, options }: ReadInput<BehatOptions>): UnreadSource[] {
  const profiles = [...(options?.config.profiles.values() ?? [])].filter(({ extensions }) => EXTENSION in extensions)
  if (profiles.length === 0) return []

  const named = profiles
    .flatMap(({ extensions }) => Object.values(recordOf(recordOf(extensions[EXTENSION]).subcontexts).paths ?? {}))
    .flatMap(stringsIn)
    .map((path) => workspacePath(workspace, path.replace('%paths.base%', '.'), root))
  const modules = listAutoloaders(workspace, root)
    .flatMap((autoloader) => autoloader.packages())
    .flatMap(({ type, folder }) => (folder && /^drupal-(module|profile)$/.test(type ?? '') ? folder : []))

  const folders = [...named, ...modules].filter((folder) => !folder.startsWith('..') && workspace.kindOf(folder))
  const files = [
    ...workspace.ownFiles().filter((file) => file.endsWith(ENDING)),
    ...workspace.find(folders, `*${ENDING}`),
  ]
  return files.map((file) => ({
    range: startOf(file),
    cause: `${file} is loaded only if its module is enabled`,
    cure: 'Move its steps to a context that the suite lists.',
    text: workspace.textOf(file),
  }))
}
