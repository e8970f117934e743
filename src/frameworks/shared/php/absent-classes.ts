/** Tells a class that does not exist from one that is only not at hand. */

import { posix } from 'node:path'
import type { Problem } from '../../../model/problem.js'
import { rangeAt } from '../../../model/range.js'
import { isSlip } from '../../../util/text.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { ReadInput } from '../../framework.js'
import { listAutoloaders } from './autoload.js'

function shortNameOf(className: string): string {
  return className.replace(/.*\\/, '')
}

/** The text only raises doubt here. A file of the class's name may be a template, and `class_alias` may make it. */
export function isDeclaredNowhere(workspace: Workspace, className: string): boolean {
  const name = shortNameOf(className)
  if (!/^\w+$/.test(name)) return false

  const declaration = new RegExp(`\\bclass\\s+${name}\\b|class_alias\\([^;]*\\b${name}\\b`, 'i')
  const mayDeclare = (file: string): boolean =>
    posix.basename(file).startsWith(`${name}.php.`) ||
    (file.endsWith('.php') && declaration.test(workspace.textOf(file)))
  return !workspace.ownFiles().some(mayDeclare)
}

/** The project's composer.json must map the class to a folder that holds its own code, and that folder must lack it. */
export function isAbsentFromOwnCode({ workspace, root }: ReadInput, className: string): boolean {
  const files = listAutoloaders(workspace, root).flatMap((autoloader) => autoloader.listOwnPlaces(className))
  const hasNeighbours = (file: string): boolean =>
    workspace.entries(posix.dirname(file)).some(({ name }) => name.endsWith('.php'))
  const mayExist = (file: string): boolean => workspace.isFile(file) || workspace.isIgnored(file)
  return files.some(hasNeighbours) && !files.some(mayExist) && isDeclaredNowhere(workspace, className)
}

/** The finding stands where the config first has the name, or else at its start. */
export function describeAbsentContext(
  { workspace, testFiles }: ReadInput,
  config: string,
  context: string,
  runner: string,
): Problem {
  const name = shortNameOf(context)
  const isNamed = (text: string): boolean => text.split(/\W+/).includes(name)
  const line = Math.max(workspace.textOf(config).split('\n').findIndex(isNamed), 0) + 1

  const meant = testFiles.map((file) => posix.basename(file, '.php')).find((other) => isSlip(name, other))
  const hint = meant ? ` Did you mean ${meant}?` : ''
  const message = `${runner} stops because the context ${context} does not exist. Correct its name, or take it off the list.${hint}`
  return { kind: 'loadFailure', range: rangeAt({ file: config, line, column: 1 }), message }
}
