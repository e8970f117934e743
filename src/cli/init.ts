import { lstatSync } from 'node:fs'
import { join, posix, relative } from 'node:path'
import type { Suite } from '../discovery/suite.js'
import { commonFolder } from '../frameworks/shared/detection.js'
import { describeSuite } from '../reporters/words.js'
import type { Outcome } from '../service/outcome.js'
import { groupBy, unique } from '../util/collections.js'
import { yaml } from '../util/libraries.js'
import { Repository } from '../workspace/git.js'
import { escapeGlob, toPosix } from '../workspace/glob.js'
import type { Workspace } from '../workspace/workspace.js'
import { writeAtomically } from '../workspace/write.js'

/** The widest globs that match no other feature file, so that files added later are checked too. */
function globsFor(files: string[], workspace: Workspace): string[] {
  const wanted = new Set(files)
  const folder = commonFolder(files)
  const extension = files.some((file) => file.endsWith('.md')) ? '{feature,feature.md}' : 'feature'
  const exact = ['**/*', '*']
    .map((name) => posix.join(escapeGlob(folder), `${name}.${extension}`))
    .find((glob) => {
      const found = workspace.glob([glob])
      return found.length === wanted.size && found.every((file) => wanted.has(file))
    })
  if (exact) return [exact]
  const children = groupBy(files, (file) => /^[^/]*\//.exec(posix.relative(`/${folder}`, `/${file}`))?.[0] ?? '')
  return children.size === 1
    ? files.map(escapeGlob)
    : [...children.values()].flatMap((group) => globsFor(group, workspace))
}

/** Tests that were detected stay so, since the runner's own config says more about them than a glob can. */
function suiteConfig(suites: [Suite, ...Suite[]], workspace: Workspace): object {
  const [{ framework, settings }] = suites
  const oneOrList = (globs: string[]): string | string[] => (globs.length === 1 ? (globs[0] as string) : globs)
  const features = settings.features ?? globsFor(unique(suites.flatMap((suite) => suite.featureFiles)), workspace)
  return {
    features: { pattern: oneOrList(features) },
    tests: { ...(settings.tests && { pattern: oneOrList(settings.tests) }), framework: framework.name },
  }
}

function workflow(directory: string): string {
  const step = { uses: 'org/spec-sync@v1', ...(directory !== '.' && { with: { 'working-directory': directory } }) }
  return yaml().stringify({
    name: 'Specs',
    on: ['pull_request', 'merge_group'],
    permissions: { contents: 'read', checks: 'write', 'pull-requests': 'write' },
    jobs: { specs: { 'runs-on': 'ubuntu-latest', steps: [{ uses: 'actions/checkout@v5' }, step] } },
  })
}

/** Writes the files that are not there yet, and returns what it did. */
export function initialize({ workspace, settings, results, report }: Outcome): string[] {
  const repository = Repository.around(workspace.root)
  const groups = [
    ...groupBy(
      results.map(({ suite }) => suite),
      ({ framework }) => framework.name,
    ),
  ]
  const [only] = groups.length === 1 ? groups : []
  const config = only
    ? suiteConfig(only[1], workspace)
    : { suites: groups.map(([name, suites]) => ({ name, ...suiteConfig(suites, workspace) })) }
  const files = [
    [join(workspace.root, settings.configFile ?? 'spec-sync.config.yaml'), yaml().stringify(config)],
    [
      join(repository?.top ?? workspace.root, '.github/workflows/spec-sync.yml'),
      workflow(repository?.pathOf(workspace.root) ?? '.'),
    ],
  ] as const
  const done = files.map(([path, content]) => {
    const exists = lstatSync(path, { throwIfNoEntry: false })
    if (!exists) writeAtomically(path, content)
    return `${exists ? 'Kept' : 'Wrote'} ${toPosix(relative(workspace.root, path))}${exists ? ', which is already there' : ''}`
  })
  return [...report.suites.map((suite) => `Suite ${describeSuite(suite)}`), ...done]
}
