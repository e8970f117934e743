import { posix } from 'node:path'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import { escapeRegex } from '../../../util/text.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../../framework.js'
import { detectLinked } from '../feature-links.js'
import { homeOf, scriptsUnder } from './files.js'

const TEST_FILE = /\.(test|spec|steps?)\.\w+$|(^|\/)_*(tests?|specs?)_*\//

function moduleNameOf(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '').replace(/\/index$|\/$/, '')
}

/** An alias is not resolved here, so it is known by its last part. */
function importersOf(workspace: Workspace, helpers: string[]): string[] {
  const modules = new Set(helpers.map(moduleNameOf))
  const names = new Set([...modules].map((path) => posix.basename(path)))
  const isHelper = (specifier: string, from: string): boolean =>
    specifier.startsWith('.')
      ? modules.has(moduleNameOf(posix.join(posix.dirname(from), specifier)))
      : specifier.includes('/') && names.has(posix.basename(moduleNameOf(specifier)))
  const mentions = new RegExp(`/(${[...names, 'index'].map(escapeRegex).join('|')})[./'"]|['"]\\.\\.?/?['"]`)
  return scriptsUnder(workspace, '.', mentions).filter((file) =>
    javascriptRuntime.mentionedImports(workspace.textOf(file)).some((specifier) => isHelper(specifier, file)),
  )
}

/** The files, and the tests that import one of them, directly or not: a test may get the runner from a helper. */
function withImporters(workspace: Workspace, files: string[]): string[] {
  const reached = new Set(files)
  const exportsAny = (file: string): boolean => /\bexports?\b/.test(workspace.textOf(file))
  for (let helpers = files.filter(exportsAny); helpers.length > 0; ) {
    const added = importersOf(workspace, helpers).filter((file) => !reached.has(file))
    for (const file of added) reached.add(file)
    helpers = added.filter(exportsAny)
  }
  const own = new Set(files)
  return [...reached].filter((file) => own.has(file) || TEST_FILE.test(file)).sort()
}

/** For runners whose tests load features. `isUsed` tells apart the runners that one package has. */
export function detectInScripts(
  project: Project,
  importers: string[],
  load: (files: string[]) => ReturnType<Parameters<typeof detectLinked>[3]>,
  isUsed: (text: string) => boolean = () => true,
): DetectedSuite[] {
  const { workspace } = project
  const files = withImporters(workspace, importers)
  if (!files.some((file) => isUsed(workspace.textOf(file)))) return []
  return detectLinked(
    project,
    files,
    (file) => homeOf(workspace, file),
    (_, own) => load(own),
  )
}
