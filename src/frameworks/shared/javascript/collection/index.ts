import { posix } from 'node:path'
import { isRecord } from '../../../../evaluate/data.js'
import { isScript } from '../../../../languages/javascript/index.js'
import { manifestIn } from '../../../../languages/javascript/packages.js'
import { javascriptRuntime } from '../../../../languages/javascript/runtime.js'
import { getOrAdd, once } from '../../../../util/collections.js'
import { findCommands } from '../../commands/index.js'
import { gatherOptions, valuesOf } from '../../commands/options.js'
import { isUnder } from '../../detection.js'
import { homeOf, inheritsDependency } from '../files.js'
import type { Scripts } from '../signs.js'
import { TEST_PROGRAM } from '../working-folders.js'
import {
  type Collection,
  type CollectionReader,
  readJestCollection,
  readSettings,
  readVitestCollection,
} from './configs.js'

interface Collector {
  title: string
  /** The name of its package and of its program. */
  name: string
  /** The runner finds a config of this name by itself. */
  usualConfig: RegExp
  /** A config of this name may be given to it by a flag. */
  likelyConfig: RegExp
  read: CollectionReader
}

const COLLECTORS: Collector[] = [
  {
    title: 'Jest',
    name: 'jest',
    usualConfig: /^jest\.config\.\w+$/,
    likelyConfig: /^\.?jest(?!.*(setup|transform|resolver|env))[\w.-]*\.([cm]?[jt]s|json)$|\.jest\.config\./i,
    read: readJestCollection,
  },
  {
    title: 'Vitest',
    name: 'vitest',
    usualConfig: /^vite(st)?\.config\.\w+$/,
    likelyConfig: /^vite(st)?\b(?!.*(setup|\.d\.ts))[\w.-]*\.([cm]?[jt]s|json)$/i,
    read: readVitestCollection,
  },
]

/** These start a runner with settings of their own, or run tests themselves. */
const OTHER_STARTERS = [
  'react-scripts',
  '@craco/craco',
  '@angular/cli',
  '@vue/cli-service',
  'nx',
  'mocha',
  'jasmine',
  'ava',
  'karma',
]

const CHANGES_COLLECTION = /^(--(test-?match|test-?regex|root|dir|include|projects|preset|workspace)|-r$)/i
const LOADS_FOLDERS = /import\.meta\.glob|require\.context|require-(all|dir)/

function stemOf(path: string): string {
  return posix.basename(path).replace(/\.[cm]?[jt]sx?$/, '')
}

/** Tells which test files neither Jest nor Vitest would ever take. */
export class TestCollection {
  /** A package has no entry where something leaves open what is collected. */
  private readonly byHome = new Map<string, { collections?: (Collection & { title: string })[] }>()

  /** A file that another one imports runs with that. It is undefined where any file may be imported. */
  private readonly importedStems = once(() => {
    const { workspace } = this.scripts
    const texts = workspace.ownFiles().flatMap((file) => (isScript(file) ? workspace.textOf(file) : []))
    if (texts.some((text) => LOADS_FOLDERS.test(text))) return undefined
    return new Set(
      texts
        .flatMap(javascriptRuntime.mentionedImports)
        .filter((specifier) => /^[.~#]|^@\//.test(specifier))
        .map(stemOf),
    )
  })

  constructor(private readonly scripts: Scripts) {}

  /** Says in a clause why a file is never collected. It gives nothing for one that may be. */
  explainOmission(file: string): string | undefined {
    const home = homeOf(this.scripts.workspace, file)
    const { collections = [] } = getOrAdd(this.byHome, home, () => ({ collections: this.listCollections(home) }))
    const [first] = collections
    if (!first || collections.some(({ includes }) => includes(file))) return undefined

    const isImported = this.importedStems()?.has(stemOf(file)) ?? true
    return isImported ? undefined : `${first.title} takes only ${first.description}`
  }

  private listCollections(home: string): (Collection & { title: string })[] | undefined {
    const { workspace } = this.scripts
    if (inheritsDependency(workspace, home, OTHER_STARTERS)) return undefined

    const used = COLLECTORS.filter(({ name }) => inheritsDependency(workspace, home, [name]))
    const all = used.flatMap((collector) =>
      this.readConfigs(collector, home).map((collection) => collection && { ...collection, title: collector.title }),
    )
    return all.every((collection) => collection !== undefined) ? all : undefined
  }

  /** Reads every config that may be used for a package. Each that cannot be read gives an empty entry. */
  private readConfigs({ name, usualConfig, likelyConfig, read }: Collector, home: string): (Collection | undefined)[] {
    const { scripts } = this
    const { workspace } = scripts
    const isRelated = (folder: string): boolean => isUnder(home, `${folder}/`) || isUnder(folder, `${home}/`)

    const commands = findCommands(workspace, TEST_PROGRAM).filter(
      ({ program, directory }) => program.includes(name) && isRelated(directory),
    )
    if (commands.some(({ args }) => args.some((word) => CHANGES_COLLECTION.test(word)))) return [undefined]

    const named = commands.flatMap(({ args, directory }) =>
      valuesOf(gatherOptions(args, '-c --config'), '-c --config').map((path) => posix.join(directory, path)),
    )
    const likely = workspace
      .ownFiles()
      .filter((file) => likelyConfig.test(posix.basename(file)) && isRelated(posix.dirname(file)))
    const ofFiles = [...named, ...likely].map((file) => {
      const settings =
        workspace.isFile(file) && !file.endsWith('package.json') ? readSettings(scripts, file) : undefined
      return settings && read(scripts, settings, posix.dirname(file))
    })

    // Without a config file, the runner goes by the package's manifest, or else by its defaults.
    const ofManifests = workspace.ancestors(home).flatMap((folder) => {
      const manifest = manifestIn(workspace, folder)
      const settings = manifest?.[name] ?? {}
      if (!manifest || workspace.entries(folder).some((entry) => usualConfig.test(entry.name))) return []
      return [isRecord(settings) ? read(scripts, settings, folder) : undefined]
    })
    return [...ofFiles, ...ofManifests]
  }
}
