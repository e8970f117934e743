import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn } from '../../evaluate/data.js'
import { workspacePath } from '../../evaluate/paths.js'
import type { Table } from '../../manifests/manifest.js'
import { parseYaml } from '../../manifests/yaml.js'
import { unique } from '../../util/collections.js'
import type { Project } from '../framework.js'
import { readPhpConfig } from './php-config.js'

export interface BehatSuite {
  name: string
  /** Each is the name of a class or the id of a service. */
  contexts: string[]
  /** It names its contexts, and does not rely on the default. */
  listsContexts: boolean
  /** Its container fills the parameters that have a class. */
  autowires: boolean
  /** They are as written, and are empty where the suite has the default. */
  paths: string[]
  filters: Table
}

export interface Profile {
  suites: BehatSuite[]
  /** These hold for all of its suites, unless the command line has filters. */
  filters: Table
  extensions: Table
  /** A pending step fails its runs. */
  isStrict: boolean
  /** It may look for classes elsewhere than in features/bootstrap. */
  hasOwnAutoload: boolean
  /** Its config may have settings that were not read. */
  isIncomplete: boolean
  /** The names of the suites that the profile itself gives contexts or paths. */
  ownSuites: string[]
  /** It has no suites, and so gets Behat's default one. */
  isImplied: boolean
  /** It is written for Behat 2, whose contexts add each other in code. */
  isOld: boolean
  /** The contexts of one of its suites are known only when the config runs. */
  isComputed: boolean
}

export interface BehatConfig {
  /** It is absent where the project relies on Behat's defaults. */
  file?: string
  profiles: Map<string, Profile>
  /** The profile of a run that names none. */
  preferred: string
  /** The files that are no valid YAML. Behat has a parser of its own, so that need not be the project's fault. */
  unreadFiles: string[]
}

/** A later value for one of these replaces the earlier one as a whole. */
const REPLACED_KEYS = ['contexts', 'paths', 'filters']

/** Merges two configs key by key. */
function merge(base: unknown, over: unknown, key = ''): unknown {
  if (!isRecord(base) || !isRecord(over) || REPLACED_KEYS.includes(key)) return over ?? base ?? null

  const keys = unique([...Object.keys(base), ...Object.keys(over)])
  return Object.fromEntries(keys.map((inner) => [inner, merge(base[inner], over[inner], inner)]))
}

/** Reads a config with the files that it imports, each of them once. */
class ConfigReader {
  readonly unreadFiles: string[] = []
  /** It is set once a file is imported that is not at hand, or a config is code. */
  isIncomplete = false
  private readonly seen = new Set<string>()

  constructor(
    private readonly project: Project,
    private readonly root: string,
  ) {}

  read(file: string): Table {
    if (this.seen.has(file)) return {}
    this.seen.add(file)

    const { imports, ...own } = this.parse(file)
    const others = stringsIn(imports).map((path) => this.findImport(path, file))
    this.isIncomplete ||= others.includes(undefined) || !/\.ya?ml\b/.test(file)

    const imported = others.flatMap((other) => (other ? this.read(other) : []))
    return recordOf([...imported, own].reduce<unknown>((base, over) => merge(base, over), {}))
  }

  private parse(file: string): Table {
    if (/\.php(\.dist)?$/.test(file)) return readPhpConfig(this.project.sources, file)

    const { content, problem } = parseYaml(this.project.workspace.textOf(file), file, { lenient: true })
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

/** A list may be written as a map, or as its only item. */
function listItems(value: unknown): unknown[] {
  return isRecord(value) ? Object.values(value) : [value ?? []].flat()
}

function toSuite(name: string, written: Table): BehatSuite {
  const suite = { ...written, ...recordOf(written.settings) }
  const given = [suite.contexts, suite.contexts_services].filter(Boolean)

  // A context with arguments is a map of one key.
  const contexts = given
    .flatMap(listItems)
    .flatMap((entry) => (isRecord(entry) ? Object.keys(entry) : stringsIn(entry)))
  return {
    name,
    contexts: given.length > 0 ? contexts : ['FeatureContext'],
    listsContexts: given.length > 0,
    autowires: Boolean(suite.autowire),
    paths: stringsIn(listItems(suite.paths)),
    filters: recordOf(suite.filters),
  }
}

function toProfile(own: Table, base: Table, isIncomplete: boolean): Profile {
  const profile = recordOf(merge(base, own))
  const suites = Object.entries(profile.suites ? recordOf(profile.suites) : { default: {} })
  const hasOwnParts = (suite: Table): boolean => Boolean(suite.contexts || suite.paths)

  return {
    suites: suites
      .filter(([, suite]) => suite !== false && recordOf(suite).enabled !== false)
      .map(([name, suite]) => toSuite(name, recordOf(suite))),
    filters: { ...recordOf(recordOf(profile.gherkin).filters), ...recordOf(profile.filters) },
    extensions: recordOf(profile.extensions),
    isStrict: recordOf(profile.testers).strict === true,
    hasOwnAutoload: profile.autoload !== undefined,
    isIncomplete,
    ownSuites: Object.entries(recordOf(own.suites)).flatMap(([name, suite]) =>
      hasOwnParts(recordOf(suite)) ? name : [],
    ),
    isImplied: !profile.suites,
    isOld: !profile.suites && Boolean(profile.context || profile.paths),
    isComputed: suites.some(([, suite]) => recordOf(suite).isComputed && !recordOf(suite).contexts),
  }
}

/** See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Testwork/ServiceContainer/Configuration/ConfigurationLoader.php */
export function readBehatConfig(project: Project, file: string | undefined, root: string): BehatConfig {
  const reader = new ConfigReader(project, root)
  const { preferredProfileName, ...written } = file ? reader.read(file) : {}
  const base = recordOf(written.default)
  const isIncomplete = reader.isIncomplete || reader.unreadFiles.length > 0

  return {
    file,
    profiles: new Map(
      Object.entries({ default: base, ...written }).map(([name, own]) => [
        name,
        toProfile(recordOf(own), base, isIncomplete),
      ]),
    ),
    preferred: stringsIn(preferredProfileName)[0] ?? 'default',
    unreadFiles: reader.unreadFiles,
  }
}
