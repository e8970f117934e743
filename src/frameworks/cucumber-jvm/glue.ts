import { posix } from 'node:path'
import { jvmRuntime, packageOf } from '../../languages/java/runtime.js'
import type { UnreadSource } from '../../model/definition.js'
import { type Range, startOf } from '../../model/range.js'
import { CodeSearch } from '../../syntax/search.js'
import { unique } from '../../util/collections.js'
import { isSlip, listSome } from '../../util/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Loading, Project } from '../framework.js'
import { computedGlue } from '../shared/detection.js'
import { moduleOf, sourceSetOf } from '../shared/jvm/modules.js'
import type { Dependency } from './dependencies.js'
import { describeAbsentPackage, describeMissingLibrary } from './libraries/doubts.js'
import { domainOf, GROUP_WITHOUT_STEPS, isInPackage, isStepLibrary, NAMES_TESTS } from './libraries/names.js'
import type { JvmModule } from './module.js'
import type { Run } from './runs.js'
import { describeSetUp } from './set-up.js'
import { isComputed, placeOfWord } from './settings.js'
import { type LibrarySearch, listVersions, type ReadOptions } from './versions.js'

export const MENTIONS_CUCUMBER = /\b(io\.cucumber|cucumber\.api)\./

/** Step functions come from the packages `java` and `java8`. */
export const HAS_STEPS = /\bcucumber\.(api\.)?java8?\./

/** A lambda step of a class that gets Cucumber's interface from its parent. */
export const INHERITED_STEP = /(?<![@\w.])(Given|When|Then|And|But)\s*\(\s*"/

/** A package of no more parts than this, such as `com.vendor.steps`, has too short a parent to tell its owner by. */
const PARTS_OF_OWNER = 3

function listCandidates({ libraries }: JvmModule): Dependency[] {
  return libraries.filter(({ group }) => !GROUP_WITHOUT_STEPS.test(group))
}

function listOwnPackages(workspace: Workspace, { sourceFiles, foreignFiles }: JvmModule): string[] {
  return unique([...sourceFiles, ...foreignFiles].map((file) => packageOf(workspace.textOf(file))))
}

function hasSourceIn(workspace: Workspace, name: string): boolean {
  const folder = `/${name.replaceAll('.', '/')}/`
  return workspace.ownFiles().some((file) => /\.(java|kt|scala|groovy)$/.test(file) && file.includes(folder))
}

/** Tells whether a package that no source has is in a library. Otherwise it is a stale or misspelt name. */
function isInLibrary(workspace: Workspace, name: string, module: JvmModule): boolean {
  const ownPackages = listOwnPackages(workspace, module)
  const isSlipOf = (own: string): boolean => isSlip(name, own) || name.toLowerCase() === own.toLowerCase()
  if (name.startsWith('src.') || ownPackages.some((own) => isInPackage(own, name) || isSlipOf(own))) return false

  const candidates = listCandidates(module)
  const isOwners = ({ group }: Dependency): boolean => domainOf(group) === domainOf(name)
  const forTests = candidates.filter((library) => isStepLibrary(library) || NAMES_TESTS.test(library.artifact))
  if (forTests.some(isOwners)) return true
  if (hasSourceIn(workspace, name)) return false
  if (!name.includes('.'))
    return (
      forTests.length > 0 ||
      (candidates.length > 0 && !module.sourceFiles.some((file) => HAS_STEPS.test(workspace.textOf(file))))
    )

  // A library's package is a reversed domain that has no siblings here.
  const family = name.split('.').length > PARTS_OF_OWNER ? name.replace(/\.\w+$/, '') : name
  if (ownPackages.some((own) => isInPackage(own, family))) return false

  const isOurs = ownPackages.some((own) => domainOf(own) === domainOf(name))
  return !isOurs || module.libraries.length === 0 || forTests.length > 0 || candidates.some(isOwners)
}

/** Lists the libraries that have steps by their names and lie in the glue, and those that a generated runner adds. */
function listStepLibraries(
  workspace: Workspace,
  module: JvmModule,
  { start }: Run,
  packages: string[],
): UnreadSource[] {
  const isScanned = ({ group }: Dependency): boolean => packages.some((name) => isInPackage(group, name))
  return listCandidates(module)
    .filter((library) => library.group === start.generator || (isStepLibrary(library) && isScanned(library)))
    .map((library) => {
      const { range } = placeOfWord(workspace, library.file, library.artifact)
      return describeMissingLibrary(workspace, module.root, { ...library, range })
    })
}

function describeForeignFile(workspace: Workspace, file: string): UnreadSource {
  return {
    range: startOf(file),
    file,
    cause: `${file} is in ${file.endsWith('.scala') ? 'Scala' : 'Groovy'}, which is not read`,
    cure: 'Name the Cucumber Messages of a dry run in tests.definitions.',
    text: workspace.textOf(file),
  }
}

function describeLoading({ start, settings: { glue } }: Run, packages: string[]): Loading {
  if (!glue || packages.includes(''))
    return { reason: 'Cucumber scans only the classpath of the module, which has the modules that its build names' }

  const reason =
    glue === start.defaults?.glue
      ? `${glue.origin} names no glue, so only its own package ${packages[0]} is scanned`
      : `${glue.origin} names only the glue ${listSome(packages)}, on the classpath of its module`
  return { reason, setting: glue.range }
}

/** See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/feature/GluePath.java */
export function listGluePackages({ settings }: Run): string[] {
  const toPackage = (path: string): string =>
    path
      .replace(/^classpath:/, '')
      .replace(/[/\\]/g, '.')
      .replace(/^\.+|\.+$/g, '')
  return unique((settings.glue?.values ?? ['']).map(toPackage)).sort()
}

/** Another module's tests, and another source set, are on the classpath only if the build shares them. */
function isBorrowed(workspace: Workspace, file: string, module: JvmModule, { start }: Run): boolean {
  const set = sourceSetOf(file)
  if (moduleOf(workspace, file) !== module.root) return set === 'test'

  const ownSet = start.className && module.separatesSourceSets ? sourceSetOf(start.range.file) : undefined
  return ownSet !== undefined && set !== ownSet && set !== 'main'
}

function isGlueUnknown({ start, settings }: Run): boolean {
  return !settings.glue && start.kind !== 'platform' && start.kind !== 'quarkus'
}

/** Says where some runs, which load the same source files, look for glue in the libraries of their module. */
export function describeLibrarySearch({ root, buildProperties }: JvmModule, runs: Run[]): LibrarySearch {
  const packages = unique(runs.flatMap(listGluePackages)).filter((name) => !isComputed(name))
  const isScannedBy = (run: Run, name: string): boolean =>
    !isGlueUnknown(run) && listGluePackages(run).some((glue) => isInPackage(name, glue))

  return {
    root,
    buildProperties,
    packages,
    certainPackages: packages.filter((name) => runs.every((run) => isScannedBy(run, name))),
    generators: unique(runs.flatMap(({ start }) => start.generator ?? [])),
  }
}

/** A glue package that no source has, and that no library seems to own, is not dropped in silence. */
function describeStale(
  workspace: Workspace,
  module: JvmModule,
  range: Range,
  packages: string[],
): Pick<DetectedSuite, 'suspects' | 'problems'> {
  const ownPackages = listOwnPackages(workspace, module)
  const stale = packages.filter(
    (name) => !ownPackages.some((own) => isInPackage(own, name)) && !hasSourceIn(workspace, name),
  )
  if (listCandidates(module).length > 0 || module.hasLocalJars)
    return { suspects: stale.map((name) => describeAbsentPackage(workspace, module.root, range, name)) }

  const outcome = 'Cucumber loads nothing for it, and goes on.'
  return {
    problems: stale.map((name) => ({ kind: 'emptySelection', range, setting: `The glue package ${name}`, outcome })),
  }
}

export function selectGlue(
  { workspace, sources }: Project,
  module: JvmModule,
  run: Run,
): Pick<DetectedSuite<ReadOptions>, 'testFiles' | 'loading' | 'unread' | 'suspects' | 'problems' | 'guessed'> & {
  options: ReadOptions
} {
  const { start, settings } = run
  const entries = listGluePackages(run)
  const packages = entries.filter((name) => !isComputed(name))
  const computed = entries.filter(isComputed)

  // The packages narrow the files first, so that only those that will be loaded anyway are parsed.
  const search = new CodeSearch(sources, jvmRuntime.languages)
  const isGlue = (file: string): boolean => search.has(file, MENTIONS_CUCUMBER) || search.has(file, INHERITED_STEP)
  const isScanned = (file: string): boolean =>
    packages.some((name) => isInPackage(packageOf(workspace.textOf(file)), name))
  const testFiles = module.sourceFiles.filter(isScanned).filter(isGlue)
  const perhaps =
    computed.length > 0 ? module.sourceFiles.filter((file) => !isScanned(file) && isGlue(file)) : undefined

  // Groovy's scripts are found by their paths, whatever their packages.
  const foreign = module.foreignFiles.filter((file) => isScanned(file) || file.endsWith('.groovy'))
  const { range } = settings.glue ?? start
  const named = settings.glue === start.defaults?.glue ? [] : packages.filter((name) => name !== '')
  const absent = named.filter((name) => isInLibrary(workspace, name, module))
  const others = named.filter((name) => !absent.includes(name))
  const unread = [
    ...absent.map((name) => describeAbsentPackage(workspace, module.root, range, name)),
    ...computed.map((name) => computedGlue(range, `the glue ${name}`)),
    ...listStepLibraries(workspace, module, run, packages),
    ...foreign.map((file) => describeForeignFile(workspace, file)),
  ]

  // Without a runner or a glue setting, the classes may be meant for several runs.
  const folders = unique(testFiles.map((file) => posix.dirname(file)))

  const stale = describeStale(workspace, module, range, others)
  const isAllRead = unread.length === 0 && !stale.suspects?.length && !start.generator

  return {
    testFiles,
    loading: { ...describeLoading(run, entries), perhaps },
    unread,
    ...stale,
    guessed: isGlueUnknown(run) && folders.length > 1,
    options: {
      versions: listVersions(module.libraries),
      borrowed: testFiles.filter((file) => isBorrowed(workspace, file, module, run)),
      setUp: describeSetUp(module, packages, isAllRead),
    },
  }
}
