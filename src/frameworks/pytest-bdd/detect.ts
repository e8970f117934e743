import { posix } from 'node:path'
import { python } from '../../languages/python/index.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import type { DetectedSuite, Project } from '../framework.js'
import { nearestWith } from '../shared/detection.js'
import { detectLinked } from '../shared/feature-links.js'
import { PytestReader } from './reader.js'

export const PACKAGE = /pytest_bdd/
const BINDS = /\bscenarios?\s*\(/
const PROJECT_FILE = /^(pyproject\.toml|setup\.(py|cfg)|pytest\.ini|tox\.ini)$/

export function detect(project: Project): DetectedSuite[] {
  const { workspace, sources } = project
  const search = new CodeSearch(sources, [python])
  const bindsScenarios = (path: string): boolean =>
    PACKAGE.test(workspace.textOf(path)) &&
    search.confirms(path, BINDS, (file) => hasCode(file, PACKAGE) && hasCode(file, BINDS))

  const modules = workspace.ownFiles().filter((file) => file.endsWith('.py') && bindsScenarios(file))
  const findHome = (file: string): string => nearestWith(workspace, posix.dirname(file), PROJECT_FILE)
  return detectLinked(project, modules, findHome, (_, testFiles) => ({
    links: new PytestReader({ ...project, testFiles }).links,
  }))
}
