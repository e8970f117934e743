import { posix } from 'node:path'
import { isScript } from '../../../languages/javascript/index.js'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import { escapeRegex } from '../../../util/text.js'
import type { DetectedSuite, Project } from '../../framework.js'
import { detectLinked, type LoadedTests } from '../feature-links.js'
import { homeOf } from './files.js'
import { EXPORTS, type Sign, shows } from './signs.js'
import { specifierIn } from './syntax-tree.js'

const TEST_FILE = /\.(test|spec|steps?)\.\w+$|(^|\/)_*(tests?|specs?)_*\//

function moduleNameOf(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '').replace(/\/index$|\/$/, '')
}

function findImporters(project: Project, helpers: string[]): string[] {
  const { workspace } = project
  const modules = new Set(helpers.map(moduleNameOf))
  const names = new Set([...modules].map((path) => posix.basename(path)))
  const hint = new RegExp(`/(${[...names, 'index'].map(escapeRegex).join('|')})[./'"]|['"]\\.\\.?/?['"]`)

  function importsHelper(file: string): boolean {
    const leadsToHelper = (specifier = ''): boolean => {
      if (specifier.startsWith('.')) return modules.has(moduleNameOf(posix.join(posix.dirname(file), specifier)))
      // An alias is not resolved here, so it is known by its last part.
      return specifier.includes('/') && names.has(posix.basename(moduleNameOf(specifier)))
    }

    const text = workspace.textOf(file)
    if (!hint.test(text) || !javascriptRuntime.mentionedImports(text).some(leadsToHelper)) return false
    return shows(project, file, { hint, isShownBy: (node) => leadsToHelper(specifierIn(node)) })
  }

  return workspace.ownFiles().filter((file) => isScript(file) && importsHelper(file))
}

/** Adds the tests that import one of the files, directly or not, since a test may get the runner from a helper. */
function withImporters(project: Project, files: string[]): string[] {
  const isHelper = (file: string): boolean => shows(project, file, EXPORTS)

  const reached = new Set(files)
  let helpers = files.filter(isHelper)
  while (helpers.length > 0) {
    const added = findImporters(project, helpers).filter((file) => !reached.has(file))
    for (const file of added) reached.add(file)
    helpers = added.filter(isHelper)
  }

  const given = new Set(files)
  return [...reached].filter((file) => given.has(file) || TEST_FILE.test(file)).sort()
}

/**
 * Detects the suites of a runner whose tests load features. Where one package has several runners, `use` is the sign
 * that some file must show for this one.
 */
export function detectInScripts(
  project: Project,
  importers: string[],
  load: (files: string[]) => LoadedTests,
  use?: Sign,
): DetectedSuite[] {
  const files = withImporters(project, importers)
  if (files.length === 0 || (use && !files.some((file) => shows(project, file, use)))) return []

  return detectLinked(
    project,
    files,
    (file) => homeOf(project.workspace, file),
    (_, ownFiles) => load(ownFiles),
  )
}
