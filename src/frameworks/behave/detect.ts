import { posix } from 'node:path'
import { python } from '../../languages/python/index.js'
import { findSettings, type Settings, type SettingsLocation } from '../../manifests/python-settings.js'
import { CodeSearch } from '../../syntax/search.js'
import { groupBy } from '../../util/collections.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { filterFor } from '../shared/filters.js'
import { importsPackage } from '../shared/python/imports.js'

/** See https://github.com/behave/behave/blob/43d0a93/behave/configuration.py#L685 */
const SETTINGS: SettingsLocation = {
  tool: 'behave',
  files: ['behave.ini', '.behaverc', 'setup.cfg', 'tox.ini', 'pyproject.toml'],
  sections: ['behave', 'tool.behave'],
}

/** The steps of these packages look like behave's, and may lie in a steps folder too. */
export const OTHER_RUNNER = /\b(pytest_bdd|radish|lettuce|aloe)\b/

/** behave's tags need no `@`. Its first syntax had `-` for not, and a space for and. */
function toTagExpression(written: string): string {
  const withSigns = written
    .replace(/,[ \t]*$/gm, '')
    .replace(/(^|[\s,])-(?=[@\w])/g, '$1~')
    .replace(/(?<![@\w.=*-])(?!(?:and|or|not)\b)(?=\w)/g, '@')

  const hasOperators = /\b(and|or|not)\b/.test(written)
  const terms = withSigns.split(hasOperators ? '\n' : /\s+/)
  return terms.length === 1 ? withSigns : terms.map((term) => `(${term.trim()})`).join(' and ')
}

/** Finds the nearest folder above a feature that has a steps folder with Python in it. */
function findBase(workspace: Workspace, featureFile: string): string | undefined {
  const hasSteps = (folder: string): boolean =>
    workspace.entries(posix.join(folder, 'steps')).some(({ name }) => name.endsWith('.py'))
  return workspace.ancestors(posix.dirname(featureFile)).find((folder) => !folder.startsWith('..') && hasSteps(folder))
}

function listGlue(workspace: Workspace, root: string, settings: Settings): string[] {
  const isNested = /^(true|yes|1)$/i.test(settings.get('use_nested_step_modules') ?? '')
  const patterns = ['environment.py', isNested ? 'steps/**/*.py' : 'steps/*.py']
  return patterns.flatMap((pattern) => workspace.glob([posix.join(escapeGlob(root), pattern)]))
}

export function detect({ workspace, sources, featureFiles }: Project): DetectedSuite[] {
  const search = new CodeSearch(sources, [python])
  const isForOtherRunner = (path: string): boolean =>
    search.confirms(path, OTHER_RUNNER, (file) => importsPackage(file, OTHER_RUNNER))

  return [...groupBy(featureFiles, (file) => findBase(workspace, file))].flatMap(([root, ownFeatures]) => {
    if (root === undefined) return []

    const settings = findSettings(workspace, root, SETTINGS)
    const testFiles = listGlue(workspace, root, settings)
    if (testFiles.some(isForOtherRunner)) return []

    return {
      root,
      evidence: posix.join(root, 'steps'),
      featureFiles: ownFeatures,
      testFiles,
      language: settings.get('lang'),
      filter: filterFor(toTagExpression(settings.get('tags') ?? settings.get('default_tags') ?? '')),
      // behave looks for its settings in the folder that it is started in, and not in those above.
      problems: settings.problems.filter(({ range }) => !range.file.startsWith('../')),
    }
  })
}
