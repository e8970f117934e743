import { posix } from 'node:path'
import { ruby } from '../../languages/ruby/index.js'
import { startOf } from '../../model/range.js'
import { CodeSearch } from '../../syntax/search.js'
import type { Sources } from '../../syntax/sources.js'
import { groupBy, unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { findCommands } from '../shared/commands/index.js'
import { nearestWith } from '../shared/detection.js'
import { Gems } from '../shared/ruby/gems.js'
import { listRubyFiles, type RequiredPath } from '../shared/ruby/glue.js'
import type { RspecFlags } from './rspec.js'
import { listExcludedTags, parseRspecFlags, readRspecOptions } from './rspec.js'
import { findStepFiles } from './step-files.js'

/**
 * Turnip runs features as examples of RSpec, after it has required two helpers.
 * See https://github.com/jnicklas/turnip/blob/1311e6c/lib/turnip/rspec.rb
 */

export interface TurnipOptions {
  /** RSpec's options leave out the scenarios with one of these. */
  excludedTags: string[]
  /** RSpec's options require these, which may be files of gems. */
  required: RequiredPath[]
}

const HELPERS = ['turnip_helper', 'spec_helper']
const REQUIRES_TURNIP = /require[ (]+['"]turnip\b/

/** `folder` is RSpec's default path, which is on the load path. */
function findHelpers(workspace: Workspace, root: string, folder: string, all: RspecFlags[]): string[] {
  const loadPath = [...all.flatMap((flags) => flags.loadPath), folder, 'lib', '.']
  return [...all.flatMap(({ requires }) => requires), ...HELPERS].flatMap((name) => {
    const paths = loadPath.map((base) => posix.join(root, base, name.replace(/(\.rb)?$/, '.rb')))
    return paths.find((path) => workspace.isFile(path)) ?? []
  })
}

function findEvidence(sources: Sources, root: string, options: RspecFlags, helpers: string[]): string | undefined {
  if (options.requires.some((name) => /^turnip(\/|$)/.test(name))) return posix.join(root, '.rspec')

  const search = new CodeSearch(sources, [ruby])
  const helper = helpers.find((file) => file.endsWith('turnip_helper.rb') || search.has(file, REQUIRES_TURNIP))
  return helper ?? (new Gems(sources, root).has('turnip') ? 'the gem turnip' : undefined)
}

function describeSuite(
  { workspace, sources }: Project,
  root: string,
  ownFeatures: string[],
): DetectedSuite<TurnipOptions>[] {
  const optionsFile = posix.join(root, '.rspec')
  const options = readRspecOptions(workspace, optionsFile)
  const folder = options.folders.at(-1) ?? 'spec'
  const evidence = findEvidence(sources, root, options, findHelpers(workspace, root, folder, [options]))
  if (!evidence) return []

  const commands = findCommands(workspace, /(^|\/)rspec$/)
    .filter(({ directory }) => directory === root)
    .map(({ args }) => parseRspecFlags(args))
  const paths = unique([folder, ...commands.flatMap((flags) => flags.paths)])
  const named = new Set(
    workspace.find(
      paths.map((path) => posix.join(root, path)),
      '*.feature',
    ),
  )
  const featureFiles = ownFeatures.filter((file) => named.has(file))
  const weak = featureFiles.length === 0

  // A run of everything also loads each spec, and the steps that it has.
  const specs = findStepFiles(sources, posix.join(root, folder)).filter((file) => file.endsWith('_spec.rb'))
  const testFiles = unique([...findHelpers(workspace, root, folder, [options, ...commands]), ...specs])
  const loaded = testFiles.length > 0 ? listSome(testFiles) : `${folder}/turnip_helper.rb, which is not there,`

  const required = unique([options, ...commands].flatMap(({ requires }) => requires))
    .filter((path) => !testFiles.some((file) => `/${file}`.endsWith(posix.join('/', path.replace(/(\.rb)?$/, '.rb')))))
    .map((path) => ({ path, range: startOf(optionsFile) }))

  return [
    {
      root,
      evidence,
      featureFiles: weak ? ownFeatures : featureFiles,
      featuresReason: weak ? 'they lie in a project that uses Turnip' : `RSpec runs ${paths.join(', ')}`,
      weak,
      testFiles,
      loading: {
        reason: `RSpec loads only ${loaded} and the files that are required from there`,
        setting: workspace.isFile(optionsFile) ? startOf(optionsFile) : undefined,
      },
      options: { excludedTags: [...listExcludedTags([options]), ...listExcludedTags(commands)], required },
    },
  ]
}

export function detect(project: Project): DetectedSuite<TurnipOptions>[] {
  const { workspace, featureFiles } = project
  if (listRubyFiles(workspace, '.').length === 0) return []

  const findRoot = (file: string): string =>
    nearestWith(workspace, posix.dirname(file), /^(\.rspec|Gemfile|.*\.gemspec)$/)
  return [...groupBy(featureFiles, findRoot)].flatMap(([root, own]) => describeSuite(project, root, own))
}
