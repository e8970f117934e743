import { posix } from 'node:path'
import type { Project } from '../framework.js'
import { inheritsDependency } from '../shared/javascript/files.js'
import { ImportGraph } from '../shared/javascript/import-graph.js'
import { findScripts, importOf, shows } from '../shared/javascript/signs.js'
import type { PackageVersion } from '../shared/javascript/versions.js'
import { versionOf } from '../shared/javascript/versions.js'
import { CURRENT_PACKAGE, LEGACY_PACKAGE, PACKAGES } from './packages.js'
import { SETTINGS_FILE } from './settings.js'

/** The package that turns a project's features into tests. */
export interface Preprocessor {
  name: string
  /** It is one of the versions up to 4, which load and match in their own way. */
  isLegacy: boolean
  version: PackageVersion
  /** The file that sets it up. It is absent where only a dependency or the step files tell which package it is. */
  setUpIn?: string
}

/** This searches the config, and the files and packages of the project that it imports. */
function findSetUp(project: Project, entryFiles: string[]): { name: string; setUpIn: string } | undefined {
  for (const file of new ImportGraph(project).closureOf(entryFiles)) {
    const name = PACKAGES.find((candidate) => shows(project, file, importOf([candidate])))
    if (name) return { name, setUpIn: file }
  }
  return undefined
}

/** Of several packages, the step files tell which one is in use. */
function findDependency(project: Project, root: string, isExpected: boolean): string | undefined {
  const declared = PACKAGES.filter((name) => inheritsDependency(project.workspace, root, [name]))
  if (declared.length === 1 || (declared.length === 0 && !isExpected)) return declared[0]

  const imported = PACKAGES.find((name) => findScripts(project, root, importOf([name])).length > 0)
  return imported ?? declared[0]
}

/** `isExpected` says that the config names features, so that an import in any step file is evidence enough. */
export function findPreprocessor(
  project: Project,
  root: string,
  entryFiles: string[],
  isExpected: boolean,
): Preprocessor | undefined {
  const { workspace } = project
  const setUp = findSetUp(project, entryFiles)
  const hasSettings = workspace.entries(root).some(({ name }) => SETTINGS_FILE.test(name))
  const name = setUp?.name ?? findDependency(project, root, isExpected) ?? (hasSettings ? CURRENT_PACKAGE : undefined)
  if (name === undefined) return undefined

  const version = versionOf(workspace, setUp ? posix.dirname(setUp.setUpIn) : root, name)
  return { name, isLegacy: name === LEGACY_PACKAGE && version.mayBe('<5'), version, setUpIn: setUp?.setUpIn }
}
