import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../evaluate/data.js'
import { workspacePath } from '../../evaluate/paths.js'
import { parseYaml } from '../../manifests/yaml.js'
import { startOf } from '../../model/range.js'
import { groupBy, unique } from '../../util/collections.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { findCommands } from '../shared/commands/index.js'
import { pathBetween } from '../shared/detection.js'
import { keepUnlessEmpty } from '../shared/empty-filter.js'
import { anyOf, filterFor } from '../shared/filters.js'
import { Gems } from '../shared/ruby/gems.js'
import { folderAboveFeatures, listRubyFiles } from '../shared/ruby/glue.js'
import { definesSteps } from './step-files.js'

/**
 * See https://github.com/codegram/spinach/blob/e7987bb/lib/spinach/cli.rb
 * and https://github.com/codegram/spinach/blob/e7987bb/lib/spinach/config.rb
 */

const CONFIG = 'config/spinach.yml'

/** One start of Spinach. */
interface Run {
  root: string
  config: string
  featuresPath?: string
  /** Each is a list of tags of which one must be there, and of `~tags` that must not. */
  tags: string[][]
}

function parseCommand({ directory, args }: Command): Run {
  const words = args.flatMap((word) => /^(--\w+)=(.*)$/.exec(word)?.slice(1) ?? word)
  const valuesOf = (...flags: string[]): string[] =>
    words.filter((word, index) => flags.includes(words[index - 1] ?? '') && !word.includes('$'))

  return {
    root: directory,
    config: valuesOf('-c', '--config_path').at(-1) ?? CONFIG,
    featuresPath: valuesOf('-f', '--features_path').at(-1),
    tags: valuesOf('-t', '--tags').map((tags) => tags.replaceAll('@', '').split(',')),
  }
}

/** Work in progress is left out unless a tag names it. */
function filterByTags(groups: string[][]): PickleFilter | undefined {
  const all = groups.flat().some((tag) => tag.endsWith('wip')) ? groups : [['~wip'], ...groups]
  const expressions = all.flatMap((tags) => {
    const wanted = tags.filter((tag) => !tag.startsWith('~')).map((tag) => `@${tag}`)
    const unwanted = tags.filter((tag) => tag.startsWith('~')).map((tag) => `not @${tag.slice(1)}`)
    return [...(wanted.length > 0 ? [`(${wanted.join(' or ')})`] : []), ...unwanted]
  })
  return filterFor(expressions.join(' and '))
}

function describeSuite(project: Project, runs: [Run, ...Run[]]): DetectedSuite[] {
  const { workspace, sources } = project
  const [{ root, config, featuresPath }] = runs
  const configFile = posix.join(root, config)
  const hasConfig = workspace.isFile(configFile)
  const { content } = parseYaml(workspace.textOf(configFile), configFile, { lenient: true })
  const settings = Object.fromEntries(
    Object.entries(recordOf(content)).map(([key, value]) => [key.replace(/^:/, ''), value]),
  )

  const folderOf = (given: unknown, usual: string): string =>
    workspacePath(workspace, stringsIn(given)[0] ?? usual, root)
  const features = folderOf(featuresPath ?? settings.features_path, 'features')
  const stepsFolder = folderOf(settings.step_definitions_path, pathBetween(root, `${features}/steps`))
  const support = folderOf(settings.support_path, pathBetween(root, `${features}/support`))

  // The environment is loaded first, and then the deeper step files before the others.
  const depthOf = (file: string): number => file.split('/').length
  const supportFiles = listRubyFiles(workspace, support).sort(
    (a, b) => Number(b.endsWith('/env.rb')) - Number(a.endsWith('/env.rb')),
  )
  const testFiles = unique([
    ...supportFiles,
    ...listRubyFiles(workspace, stepsFolder).sort((a, b) => depthOf(b) - depthOf(a)),
  ])

  const featureFiles = workspace.find([features], '*.feature')
  const stepFile = testFiles.find((file) => definesSteps(sources, file))
  if (featureFiles.length === 0 || !(stepFile || hasConfig || new Gems(sources, root).has('spinach'))) return []

  // A command that picks some scenarios must not hide the rest.
  const configuredTags = [settings.tags ?? []].flat().map(stringsIn)
  const exclusionsOf = ({ tags }: Run): string[][] => tags.map((group) => group.filter((tag) => tag.startsWith('~')))
  const filters = runs.map((run) => filterByTags(run.tags.length > 0 ? exclusionsOf(run) : configuredTags))

  return [
    {
      root,
      evidence: hasConfig ? configFile : (stepFile ?? 'the gem spinach'),
      featureFiles,
      featuresReason: `Spinach runs the folder ${features}`,
      testFiles,
      loading: {
        reason: `Spinach loads only ${support} and ${stepsFolder}`,
        setting: hasConfig ? startOf(configFile) : undefined,
      },
      weak: stepFile === undefined,
      ...keepUnlessEmpty(
        project,
        { featureFiles, filter: anyOf(filters) },
        startOf(hasConfig ? configFile : (featureFiles[0] ?? root)),
      ),
    },
  ]
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace, featureFiles } = project
  if (listRubyFiles(workspace, '.').length === 0) return []

  const commands = findCommands(workspace, /(^|\/)spinach$/).map(parseCommand)
  const configs = workspace.ownFiles().filter((file) => `/${file}`.endsWith(`/${CONFIG}`))
  const roots = unique([
    ...configs.map((file) => posix.join(file, '../..')),
    ...featureFiles.flatMap((file) => folderAboveFeatures(file) ?? []),
  ])
  const plain = roots
    .filter((root) => !commands.some((run) => run.root === root))
    .map((root): Run => ({ root, config: CONFIG, tags: [] }))

  const groups = groupBy(
    [...commands, ...plain],
    ({ root, config, featuresPath }) => `${root} ${config} ${featuresPath}`,
  )
  const taken = new Set<string>()
  return [...groups.values()]
    .flatMap((runs) => describeSuite(project, runs))
    .filter(({ featureFiles: files }) => {
      const isNew = files.some((file) => !taken.has(file))
      for (const file of files) taken.add(file)
      return isNew
    })
}
