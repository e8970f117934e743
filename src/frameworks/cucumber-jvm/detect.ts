import { posix } from 'node:path'
import { jvmRuntime, packageOf } from '../../languages/java/runtime.js'
import { startOf } from '../../model/range.js'
import { CodeSearch } from '../../syntax/search.js'
import { groupBy, toList, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { absentGlue, isUnder } from '../shared/detection.js'
import { filterFor } from '../shared/filters.js'
import { moduleOf } from '../shared/jvm/modules.js'
import { JvmBuild, type RunSettings } from './build.js'
import { readRunnerClasses } from './runner-classes.js'

export const MENTIONS_CUCUMBER = /\b(io\.cucumber|cucumber\.api)\./
const RUNNER_ANNOTATION = /@(CucumberOptions|Cucumber|Suite|RunWith)\b/
const SOURCE = /\.(java|kt)$/

/** A package of no more parts than this, such as `com.vendor.steps`, has too short a parent to tell its owner by. */
const PARTS_OF_OWNER = 3

/** A module with features, and the source files on its classpath whose text mentions Cucumber. */
interface FeatureModule {
  root: string
  featureFiles: string[]
  sourceFiles: string[]
  hasRunnerClasses: boolean
}

function isWithin(start: string, path: string): boolean {
  return path === start || isUnder(start, path)
}

/** Tells whether a path in a runner's settings takes in a feature file. */
function selects(path: string, module: string, file: string): boolean {
  const plain = path.replace(/^(classpath|file):\/?/, '').replace(/(:\d+)+$|\/$/, '')
  if (!path.startsWith('classpath:')) return isWithin(posix.join(module, plain), file)

  const resource = file.replace(/^(.*\/)?src\/\w+\/\w+\//, '')
  return isWithin(posix.normalize(`./${plain}`).replace(/\/$/, ''), resource)
}

function isInPackage(workspace: Workspace, file: string, name: string): boolean {
  return name === '' || `${packageOf(workspace.textOf(file))}.`.startsWith(`${name}.`)
}

/** A library's package is a reversed domain that has no siblings here. Any other absent package is a stale name. */
function isInLibrary(workspace: Workspace, name: string, sourceFiles: string[], hasOwnGlue: boolean): boolean {
  if (hasOwnGlue && /^src\.|^[^.]*$/.test(name)) return false

  const family = name.split('.').length > PARTS_OF_OWNER ? name.replace(/\.\w+$/, '') : name
  if (sourceFiles.some((file) => isInPackage(workspace, file, family))) return false

  const folder = `/${name.replaceAll('.', '/')}/`
  return !workspace.ownFiles().some((file) => file.includes(folder))
}

function describeSuite(project: Project, module: FeatureModule, run: RunSettings): DetectedSuite | undefined {
  const { workspace, sources } = project
  const { root, sourceFiles } = module
  const featureFiles = module.featureFiles.filter(
    (file) => run.features.length === 0 || run.features.some((path) => selects(path, root, file)),
  )
  if (featureFiles.length === 0) return undefined

  // The packages narrow the files first, so that only those that will be loaded anyway are parsed.
  const search = new CodeSearch(sources, jvmRuntime.languages)
  const usesCucumber = (file: string): boolean => search.has(file, MENTIONS_CUCUMBER)
  const packages = unique(run.glue.map((name) => name.replace(/^classpath:\/?/, '').replaceAll('/', '.')))
  const testFiles = sourceFiles
    .filter((file) => packages.length === 0 || packages.some((name) => isInPackage(workspace, file, name)))
    .filter(usesCucumber)
  if (!module.hasRunnerClasses && !sourceFiles.some(usesCucumber)) return undefined

  const unread = packages
    .filter((name) => isInLibrary(workspace, name, sourceFiles, testFiles.length > 0))
    .map((name) => absentGlue(startOf(run.file), `the glue package ${name}`))

  // Without a runner or a glue setting, the classes may be meant for several runs.
  const folders = unique(testFiles.map((file) => posix.dirname(file)))
  const guessed = !module.hasRunnerClasses && packages.length === 0 && folders.length > 1

  return {
    root,
    evidence: run.file === root ? `the imports in ${sourceFiles.find(usesCucumber)}` : run.file,
    label: posix.basename(run.file).replace(/\..*/, ''),
    featureFiles,
    testFiles,
    unread,
    guessed,
    filter: filterFor(run.tags),
  }
}

/** The text only narrows the files down. Their annotations decide. */
function listRunnerCandidates(workspace: Workspace, module: string): string[] {
  const mayBeRunner = (text: string): boolean => RUNNER_ANNOTATION.test(text) && /cucumber/i.test(text)
  return workspace
    .ownFiles()
    .filter((file) => SOURCE.test(file) && isUnder(module, file) && mayBeRunner(workspace.textOf(file)))
    .filter((file) => moduleOf(workspace, file) === module)
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace, sources } = project
  const findModule = (file: string): string => moduleOf(workspace, file)
  const mentioning = workspace
    .ownFiles()
    .filter((file) => SOURCE.test(file) && MENTIONS_CUCUMBER.test(workspace.textOf(file)))
  if (mentioning.length === 0) return []

  const filesByModule = groupBy(mentioning, findModule)
  const build = new JvmBuild(workspace)

  return [...groupBy(project.featureFiles, findModule)].flatMap(([root, featureFiles]) => {
    const { content: defaults, problem } = build.readDefaults(root)
    const runners = listRunnerCandidates(workspace, root).flatMap((file) => readRunnerClasses(sources, file, defaults))

    const classpath = build.listModulesSeenBy(root)
    const problems = [...toList(problem), ...build.listProblems(classpath)]
    const sourceFiles = classpath.flatMap((module) => filesByModule.get(module) ?? [])
    const module = { root, featureFiles, sourceFiles, hasRunnerClasses: runners.length > 0 }

    return (module.hasRunnerClasses ? runners : [defaults])
      .flatMap((run) => describeSuite(project, module, run) ?? [])
      .map((suite) => ({ ...suite, problems }))
  })
}
