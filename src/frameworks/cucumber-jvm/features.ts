import { posix } from 'node:path'
import { getOrAdd, unique } from '../../util/collections.js'
import { isUnder } from '../shared/detection.js'
import { sourceSetOf } from '../shared/jvm/modules.js'
import type { JvmModule } from './module.js'
import type { Run } from './runs.js'
import { isComputed } from './settings.js'

const SOURCE_ROOT = /^(.*\/)?src\/[^/]+\/[^/]+\//
const IS_ASSET = /(^|\/)src\/[^/]+\/assets\//
const LINES = /(:\d+)+$/
const ABSOLUTE = /^(\/|[A-Za-z]:\/)/
const COPIED_RESOURCES = /^(target\/(test-)?classes|build\/resources\/[^/]+)(\/|$)/
const BUILD_OUTPUT = /^(target|build|out|bin)\//

export interface Selection {
  files: string[]
  /** The files of which only some lines are run. */
  lines: Map<string, number[]>
  /** The paths that lead to no feature. */
  emptyPaths: string[]
}

function isWithin(start: string, path: string): boolean {
  return path === start || isUnder(start, path)
}

function tidy(path: string): string {
  return posix.normalize(`./${path}`).replace(/(?<=.)\/$/, '')
}

function pickFirstFilled(...lists: string[][]): string[] {
  return lists.find((items) => items.length > 0) ?? []
}

/** A path that starts with `@` is a list of failed scenarios, which an earlier run has written. */
export function isRerun({ settings }: Run): boolean {
  return settings.features?.values.every((path) => path.startsWith('@')) ?? false
}

function findResources(path: string, module: JvmModule, { start }: Run): string[] {
  const isMatch = (file: string): boolean => SOURCE_ROOT.test(file) && isWithin(path, file.replace(SOURCE_ROOT, ''))
  const own = module.featureFiles.filter(isMatch)
  const shared = path === '.' ? [] : module.sharedFeatureFiles.filter(isMatch)

  // Gradle keeps the resources of each source set apart.
  const sets = ['main', sourceSetOf(start.range.file)]
  const inOwnSet =
    module.separatesSourceSets && start.className ? own.filter((file) => sets.includes(sourceSetOf(file))) : []
  const found = [...pickFirstFilled(inOwnSet, own), ...shared.filter((file) => sourceSetOf(file) === 'main')]

  // The build may have named any folder as one of resources.
  const elsewhere = module.featureFiles.filter((file) => path === '.' || `/${file}/`.includes(`/${path}/`))
  return pickFirstFilled(found, shared, elsewhere)
}

/** A folder that a build or an image fills stands for the module's own features, or those whose path ends like it. */
function findOriginals(path: string, { featureFiles }: JvmModule): string[] {
  const parts = path.split('/').filter(Boolean)
  const endings = parts.map((_, index) => `/${parts.slice(index).join('/')}/`)
  return pickFirstFilled(
    ...endings.map((ending) => featureFiles.filter((file) => `/${file}/`.includes(ending))),
    featureFiles,
  )
}

/** See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/feature/FeaturePath.java */
function findFeatures(written: string, module: JvmModule, run: Run): string[] {
  const path = written.replaceAll('\\', '/').replace(/^file:(\/\/)?/, '')
  if (path.startsWith('classpath:') && !isComputed(path))
    return findResources(tidy(path.slice('classpath:'.length)), module, run)

  const folder = run.start.directory ?? module.root
  const isOutside = ABSOLUTE.test(path) || posix.join(folder, path).startsWith('..')
  if (COPIED_RESOURCES.test(tidy(path)))
    return pickFirstFilled(
      findResources(tidy(tidy(path).replace(COPIED_RESOURCES, '')), module, run),
      module.featureFiles,
    )
  if (isOutside || isComputed(path) || BUILD_OUTPUT.test(tidy(path))) return findOriginals(path, module)

  // On Android, the path is one among the assets.
  // See https://github.com/cucumber/cucumber-android/blob/b1bced5/README.md
  const assets = module.featureFiles.filter(
    (file) => IS_ASSET.test(file) && isWithin(tidy(path.replace(/^assets:/, '')), file.replace(SOURCE_ROOT, '')),
  )
  // A build may start the tests in the root of the repository.
  const from = (start: string): string[] =>
    module.allFeatureFiles.filter((file) => isWithin(tidy(posix.join(start, path)), file))
  return pickFirstFilled(from(folder), assets, from('.'))
}

/** Finds the features that the paths of a run lead to. Without any path, it runs all of the module's. */
export function selectFeatures(module: JvmModule, run: Run): Selection {
  const paths = run.settings.features?.values.filter((path) => !path.startsWith('@'))
  const selection: Selection = { files: paths ? [] : module.featureFiles, lines: new Map(), emptyPaths: [] }

  for (const path of paths ?? []) {
    const files = findFeatures(path.replace(LINES, ''), module, run)
    const lines = LINES.exec(path)?.[0].split(':').slice(1).map(Number)
    const [only] = files

    selection.files = unique([...selection.files, ...files])
    if (!only) selection.emptyPaths.push(path)
    else if (lines && files.length === 1) getOrAdd(selection.lines, only, () => []).push(...lines)
  }
  return selection
}
