import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn } from '../../evaluate/data.js'
import { workspacePath } from '../../evaluate/paths.js'
import type { Table } from '../../manifests/manifest.js'
import { parseYaml } from '../../manifests/yaml.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Project } from '../framework.js'
import { readPhpConfig } from './php-config.js'

export interface BehatSuite {
  /** Each is the name of a class or the id of a service. */
  contexts: string[]
  paths: string[]
  /** All of these filters must hold. */
  tags: string[]
}

export interface BehatConfig {
  /** It is absent where the project relies on Behat's defaults. */
  file?: string
  /** Behat's own suites, which each have their contexts, paths and filters. */
  suites: BehatSuite[]
  /** The files that are no valid YAML. Behat has a parser of its own, so that need not be the project's fault. */
  unreadFiles: string[]
}

/** Merges two configs key by key. */
function merge(base: unknown, over: unknown): unknown {
  if (!isRecord(base) || !isRecord(over)) return over ?? base

  const keys = unique([...Object.keys(base), ...Object.keys(over)])
  return Object.fromEntries(keys.map((key) => [key, merge(base[key], over[key])]))
}

/** Reads a config with the files that it imports, each of them once. */
class ConfigReader {
  readonly unreadFiles: string[] = []
  private readonly seen = new Set<string>()

  constructor(
    private readonly project: Project,
    private readonly root: string,
  ) {}

  read(file: string): Table {
    if (this.seen.has(file)) return {}
    this.seen.add(file)

    const { imports, ...own } = this.parse(file)
    const imported = stringsIn(imports)
      .flatMap((path) => this.findImport(path, file) ?? [])
      .map((other) => this.read(other))
    return recordOf([...imported, own].reduce(merge, {}))
  }

  private parse(file: string): Table {
    if (/\.php(\.dist)?$/.test(file)) return readPhpConfig(this.project.sources, file)

    const { content, problem } = parseYaml(this.project.workspace.textOf(file), file)
    if (problem) this.unreadFiles.push(file)
    return recordOf(content)
  }

  private findImport(path: string, importer: string): string | undefined {
    const { workspace } = this.project
    return [posix.dirname(importer), this.root]
      .map((base) => workspacePath(workspace, path, base))
      .find((found) => workspace.isFile(found))
  }
}

/** The default profile counts if it has suites. Otherwise, the project must be run with one of the others. */
function chooseProfiles(config: Table): Table[] {
  const base = recordOf(config.default)
  if (base.suites) return [base]

  const others = Object.values(config).filter((profile) => recordOf(profile).suites)
  if (others.length === 0) return [{ ...base, suites: { default: {} } }]
  return others.map((profile) => recordOf(merge(base, profile)))
}

/** A list may be written as a map, or as its only item. */
function listItems(value: unknown): unknown[] {
  return isRecord(value) ? Object.values(value) : [value ?? []].flat()
}

function toSuite(workspace: Workspace, root: string, suite: Table, profile: Table): BehatSuite {
  // A context with arguments is a map of one key.
  const contexts = listItems(suite.contexts).flatMap((entry) =>
    isRecord(entry) ? Object.keys(entry) : stringsIn(entry),
  )
  const paths = stringsIn(listItems(suite.paths)).map((path) =>
    workspacePath(workspace, path.replace(/^%paths\.base%\/?/, ''), root),
  )
  const filters = [suite.filters, recordOf(profile.gherkin).filters, profile.filters]

  return {
    contexts: suite.contexts ? contexts : ['FeatureContext'],
    paths: paths.length > 0 ? paths : [posix.join(root, 'features')],
    tags: filters.flatMap((filter) => stringsIn(recordOf(filter).tags)),
  }
}

export function readBehatConfig(project: Project, file: string | undefined, root: string): BehatConfig {
  const reader = new ConfigReader(project, root)
  const suites = chooseProfiles(file ? reader.read(file) : {}).flatMap((profile) =>
    Object.values(recordOf(profile.suites))
      .map(recordOf)
      .filter((suite) => suite.enabled !== false)
      .map((suite) => toSuite(project.workspace, root, suite, profile)),
  )
  return { file, suites, unreadFiles: reader.unreadFiles }
}
