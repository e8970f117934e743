import { posix } from 'node:path'
import { python } from '../../languages/python/index.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import { unique } from '../../util/collections.js'
import { escapeRegex } from '../../util/text.js'
import type { DetectedSuite, Project } from '../framework.js'
import { nearestWith } from '../shared/detection.js'
import { detectLinked } from '../shared/feature-links.js'
import { gherkinOf } from './gherkin.js'
import { PytestReader } from './reader.js'
import { isCollected, readPytestSettings } from './settings.js'

const PACKAGE = /pytest_bdd/
const USES_PACKAGE = /pytest_bdd|\bimportorskip\(\s*["']pytest_bdd/
const PROJECT_FILE = /^(pyproject\.toml|setup\.(py|cfg)|pytest\.ini|tox\.ini)$/

/** It finds a call of a function that binds scenarios, and one that is renamed or handed on, as to `partial`. */
const BINDS = /\bscenarios?(\s*\(|\s+as\b)|\bpartial\(\s*(\w+\.)?scenarios?\b/

/** A test that binds scenarios through the project's own helper still has to name its feature, or call that helper. */
const MAY_BIND = /\.feature\b|\b\w*(scenario|feature)s?\w*\s*\(|\bimport\s+\*/

export function usesPackage({ sources }: Project, path: string): boolean {
  return new CodeSearch(sources, [python]).confirms(path, PACKAGE, (file) => hasCode(file, USES_PACKAGE))
}

/** Finds the tests that import one of some modules, which may bind scenarios on their behalf. */
function findImporters(project: Project, files: string[], modules: string[]): string[] {
  const { workspace, sources } = project
  const search = new CodeSearch(sources, [python])
  const isTest = (file: string): boolean => isCollected(file, readPytestSettings(workspace, posix.dirname(file)))
  const names = modules
    .filter((file) => !isTest(file))
    .map((file) => posix.basename(file.replace(/(\/__init__)?\.py$/, '')))
  if (names.length === 0) return []

  const mentions = new RegExp(`\\b(${unique(names).map(escapeRegex).join('|')})\\b`)
  const importsOne = (path: string): boolean =>
    search.confirms(path, mentions, ({ root }) =>
      root.descendantsOfType(['import_statement', 'import_from_statement']).some(({ text }) => mentions.test(text)),
    )
  return files.filter((file) => MAY_BIND.test(workspace.textOf(file)) && importsOne(file) && isTest(file))
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace, sources } = project
  const search = new CodeSearch(sources, [python])
  const files = workspace.ownFiles().filter((file) => file.endsWith('.py'))

  const users = files.filter((file) => usesPackage(project, file))
  const binders = users.filter((file) => search.has(file, BINDS))
  const exporters = users.filter((file) => search.has(file, /\bscenarios?\b/))
  const modules = unique([...binders, ...findImporters(project, files, exporters)]).sort()

  const findHome = (file: string): string => nearestWith(workspace, posix.dirname(file), PROJECT_FILE)
  return detectLinked(project, modules, findHome, (root, testFiles) => {
    const { links, version } = new PytestReader({ ...project, root, testFiles })
    return {
      links,
      gherkin: gherkinOf(version),
      featuresReason: 'pytest-bdd runs the features that a test module names in scenario or scenarios',
      loading: {
        reason:
          'pytest-bdd takes steps only from a test module, the conftest.py files above it, plugins, and what they import with a star',
      },
    }
  })
}
