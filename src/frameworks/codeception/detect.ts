import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn } from '../../evaluate/data.js'
import type { Table } from '../../manifests/manifest.js'
import { parseYaml } from '../../manifests/yaml.js'
import { startOf } from '../../model/range.js'
import { groupBy, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'
import { findCommands } from '../shared/commands/index.js'
import { keepUnlessEmpty } from '../shared/empty-filter.js'
import { filterFor } from '../shared/filters.js'
import { findContextFiles } from '../shared/php/definitions.js'

/** See https://github.com/Codeception/Codeception/blob/eb7a6a2/src/Codeception/Configuration.php */

export const CODECEPTION_CONFIG = /(^|\/)codeception(\.dist)?\.yml$/
const SUITE_FILE = /^(.*?)\.suite(\.dist)?\.yml$/

/** A suite takes these settings from the main config. */
const INHERITED = ['modules', 'namespace', 'support_namespace', 'gherkin']

export interface CodeceptionOptions {
  /** The file that has the suite's settings. */
  file: string
  settings: Table
}

/** Lists add to each other. */
function mergeSettings(base: unknown, over: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(over)) return [...over, ...base]
  if (!isRecord(base) || !isRecord(over)) return over ?? base

  const keys = unique([...Object.keys(base), ...Object.keys(over)])
  return Object.fromEntries(keys.map((key) => [key, mergeSettings(base[key], over[key])]))
}

/** Reads files of which the later ones win, over the one that they extend. */
function readSettings(workspace: Workspace, files: string[]): Table {
  const readFile = (file: string): Table => recordOf(parseYaml(workspace.textOf(file), file, { lenient: true }).content)
  const own = recordOf(files.map(readFile).reduce(mergeSettings, {}))
  const presets = stringsIn(own.extends).map((path) => readFile(posix.join(posix.dirname(files[0] ?? '.'), path)))
  return recordOf([...presets, own].reduce(mergeSettings, {}))
}

/** A group is left out only where every command skips it. */
function filterByGroups(workspace: Workspace, root: string): PickleFilter | undefined {
  const commands = findCommands(workspace, /^codecept(\.phar)?$/).filter(
    ({ directory, args }) => directory === root && args.includes('run'),
  )
  const [first = [], ...others] = commands.map(({ args }) => {
    const words = args.flatMap((word) => word.split('='))
    return words.filter((_, index) => /^(-x|--skip-group)$/.test(words[index - 1] ?? ''))
  })
  const skipped = first.filter((group) => others.every((groups) => groups.includes(group)))
  return filterFor(skipped.map((group) => `not @${group}`).join(' and '))
}

function describeSuites(project: Project, root: string, configFile: string): DetectedSuite<CodeceptionOptions>[] {
  const { workspace } = project
  const config = readSettings(
    workspace,
    ['codeception.dist.yml', 'codeception.yml'].map((name) => posix.join(root, name)),
  )
  const tests = posix.join(root, stringsIn(recordOf(config.paths).tests)[0] ?? 'tests', '.')
  if (workspace.kindOf(tests) !== 'directory') return []

  const inline = recordOf(config.suites)
  const names = unique([
    ...Object.keys(inline),
    ...workspace.entries(tests).flatMap(({ name }) => SUITE_FILE.exec(name)?.[1] ?? []),
  ])
  const inherited = Object.fromEntries(INHERITED.map((key) => [key, config[key]]))

  return names.flatMap((name) => {
    const files = ['dist.yml', 'yml'].map((ending) => posix.join(tests, `${name}.suite.${ending}`))
    const settings = recordOf(mergeSettings(inherited, inline[name] ?? readSettings(workspace, files)))
    const folder = posix.join(tests, stringsIn(settings.path)[0] ?? name, '.')
    const featureFiles = workspace.find([folder], '*.feature')
    if (featureFiles.length === 0) return []

    const file = files.findLast((path) => workspace.isFile(path)) ?? configFile
    return {
      root,
      evidence: file,
      label: name,
      featureFiles,
      featuresReason: `the suite "${name}" has the folder ${folder}`,
      testFiles: findContextFiles(workspace, root).filter((path) => !path.includes('/_generated/')),
      loading: {
        reason: `its class is no context, actor or module of the suite "${name}" for this scenario`,
        setting: startOf(file),
      },
      ...keepUnlessEmpty(project, { featureFiles, filter: filterByGroups(workspace, root) }, startOf(file)),
      options: { file, settings },
    }
  })
}

export function detect(project: Project): DetectedSuite<CodeceptionOptions>[] {
  const configs = project.workspace.ownFiles().filter((file) => CODECEPTION_CONFIG.test(file))
  return [...groupBy(configs, posix.dirname)].flatMap(([root, [file]]) => describeSuites(project, root, file))
}
