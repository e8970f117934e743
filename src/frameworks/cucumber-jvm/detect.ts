import { posix } from 'node:path'
import { isFeatureFile } from '../../gherkin/file-names.js'
import { jvmRuntime } from '../../languages/java/runtime.js'
import { startOf } from '../../model/range.js'
import { CodeSearch } from '../../syntax/search.js'
import { groupBy, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { moduleOf } from '../shared/jvm/modules.js'
import { isStepKeyword } from '../shared/keywords.js'
import { JvmBuild } from './build.js'
import { JvmCommands } from './commands.js'
import { isRerun } from './features.js'
import { HAS_STEPS, INHERITED_STEP, MENTIONS_CUCUMBER } from './glue.js'
import { readGradleBuild } from './gradle.js'
import { namesLocalJars } from './gradle-dependencies.js'
import { readMavenBuild } from './maven.js'
import type { JvmModule } from './module.js'
import { listRunnerCandidates, readRunnerClasses } from './runner-classes.js'
import { listTiers, RunPlanner } from './runs.js'
import { findFactory } from './set-up.js'
import type { Start } from './starts.js'
import { describeSuites } from './suites.js'
import type { ReadOptions } from './versions.js'

const SOURCE = /\.(java|kt)$/
const FOREIGN_SOURCE = /\.(scala|groovy)$/
const FOREIGN_STEPS = /\bcucumber\.(api\.)?(scala|groovy|java8?)\b/
const CALL = /(\p{L}+)\s*\(/gu
const MENTIONS_KARATE = /\b(intuit\.karate|io\.karatelabs)\b/

/** Lists the files that may hold glue: those that mention Cucumber, and those that may extend a class of lambda steps. */
function listGlueCandidates(workspace: Workspace, sourceFiles: string[]): string[] {
  const mentioning = sourceFiles.filter((file) => MENTIONS_CUCUMBER.test(workspace.textOf(file)))
  const parents = mentioning
    .filter((file) => workspace.textOf(file).includes('.java8.'))
    .map((file) => posix.parse(file).name)

  const mayInherit = (text: string): boolean => INHERITED_STEP.test(text) && parents.some((name) => text.includes(name))
  const heirs = parents.length > 0 ? sourceFiles.filter((file) => mayInherit(workspace.textOf(file))) : []
  return unique([...mentioning, ...heirs])
}

/** Finds the suites of a repository, module by module. */
class Detector {
  private readonly workspace: Workspace
  private readonly build: JvmBuild
  private readonly commands: JvmCommands
  private readonly allFeatureFiles: string[]
  private readonly features: Map<string, string[]>
  private readonly glue: Map<string, string[]>
  private readonly foreignGlue: Map<string, string[]>
  private readonly runners: Map<string, string[]>

  constructor(
    private readonly project: Project,
    glueFiles: string[],
    runnerFiles: string[],
  ) {
    const { workspace } = project
    const ownFiles = workspace.ownFiles()
    const byModule = (files: string[]): Map<string, string[]> => groupBy(files, (file) => moduleOf(workspace, file))

    this.workspace = workspace
    this.build = new JvmBuild(workspace)
    this.commands = new JvmCommands(workspace)
    this.allFeatureFiles = unique([...project.featureFiles, ...ownFiles.filter(isFeatureFile)])
    this.features = byModule(this.allFeatureFiles)
    this.glue = byModule(glueFiles)
    this.foreignGlue = byModule(
      ownFiles.filter((file) => FOREIGN_SOURCE.test(file) && FOREIGN_STEPS.test(workspace.textOf(file))),
    )
    this.runners = byModule(runnerFiles)
  }

  private describeModule(root: string, classpath: string[]): JvmModule {
    const gather = (files: Map<string, string[]>, modules = classpath): string[] =>
      modules.flatMap((module) => files.get(module) ?? [])

    return {
      root,
      featureFiles: gather(this.features, [root]),
      sharedFeatureFiles: gather(this.features, classpath.slice(1)),
      allFeatureFiles: this.allFeatureFiles,
      sourceFiles: gather(this.glue),
      foreignFiles: gather(this.foreignGlue),
      libraries: this.build.listLibraries(classpath),
      hasLocalJars: classpath.some((module) => namesLocalJars(this.build.scriptOf(module))),
      buildProperties: this.commands.listCalls('mvn', root).map(({ properties }) => properties),
      factory: findFactory(this.workspace, this.build, classpath, gather(this.glue)),
      separatesSourceSets: this.build.listPoms(root).length === 0,
    }
  }

  /** A command belongs to the module of the features that it names, or else to that of its folder. */
  private listCommandStarts(root: string): Start[] {
    return this.commands.listStarts().filter(({ directory = '.', settings }) => {
      const path = posix.join(directory, settings.features?.values[0] ?? '.', 'name')
      return !path.startsWith('..') && moduleOf(this.workspace, path) === root
    })
  }

  /** Stands for the start of a module that has glue, where nothing shows how it is run. */
  private guessStart({ root, sourceFiles }: JvmModule): Start[] {
    const search = new CodeSearch(this.project.sources, jvmRuntime.languages)
    const isGlue = (file: string): boolean =>
      !MENTIONS_KARATE.test(this.workspace.textOf(file)) && search.has(file, MENTIONS_CUCUMBER)
    const file = sourceFiles.find(isGlue)
    return file
      ? [
          {
            kind: 'unknown',
            range: startOf(file),
            origin: `the imports in ${file}`,
            label: posix.basename(root),
            settings: {},
          },
        ]
      : []
  }

  private detectIn(root: string): { suites: DetectedSuite<ReadOptions>[]; isGuessed: boolean } {
    const { workspace, build, commands } = this
    const classpath = build.listModulesSeenBy(root)
    const module = this.describeModule(root, classpath)

    const poms = build.listPoms(root)
    const script = build.scriptOf(root)
    const tools = [
      ...(poms.length > 0
        ? [{ tool: readMavenBuild(workspace, root, poms), calls: commands.listCalls('mvn', root) }]
        : []),
      ...(script.length > 0 ? [{ tool: readGradleBuild(script), calls: commands.listCalls('gradle', root) }] : []),
    ]

    const known = [
      ...readRunnerClasses(this.project.sources, this.runners.get(root) ?? []),
      ...tools.flatMap(({ tool }) => tool.starts),
      ...this.listCommandStarts(root),
    ]
    const planner = new RunPlanner(workspace, classpath, listTiers(tools))
    const knownRuns = planner.plan(known).filter((run) => !isRerun(run))
    const isGuessed = knownRuns.length === 0
    const runs = isGuessed ? planner.plan(this.guessStart(module)) : knownRuns

    // Steps that are all in Scala or Groovy are another runner's.
    const isForeign =
      module.foreignFiles.length > 0 && !module.sourceFiles.some((file) => HAS_STEPS.test(workspace.textOf(file)))
    const problems = [...planner.problems.values(), ...build.listProblems(classpath)]
    const suites = describeSuites(this.project, module, isForeign ? [] : runs)
    return {
      suites: suites.map((suite) => ({ ...suite, problems: [...problems, ...(suite.problems ?? [])] })),
      isGuessed,
    }
  }

  private mayHaveSteps({ testFiles, unread = [] }: DetectedSuite<ReadOptions>): boolean {
    const hasStep = (file: string): boolean =>
      [...this.workspace.textOf(file).matchAll(CALL)].some(([, name = '']) => isStepKeyword(name))
    return unread.length > 0 || testFiles.some(hasStep)
  }

  /** A module that shows no start gives way to any runner that names its features. */
  detect(): DetectedSuite<ReadOptions>[] {
    const modules = unique([...this.features.keys(), ...this.runners.keys()]).map((root) => this.detectIn(root))
    const claimed = new Set(
      modules.flatMap(({ suites, isGuessed }) => (isGuessed ? [] : suites)).flatMap(({ featureFiles }) => featureFiles),
    )

    // Beside modules that run, one with neither a start nor a step has features that nothing is meant to run yet.
    const isDormant = ({ suites, isGuessed }: (typeof modules)[number]): boolean =>
      isGuessed && claimed.size > 0 && !suites.some((suite) => this.mayHaveSteps(suite))

    return modules
      .filter((module) => !isDormant(module))
      .flatMap(({ suites, isGuessed }) =>
        suites.map((suite) => ({
          ...suite,
          featureFiles: suite.featureFiles.filter((file) => !isGuessed || !claimed.has(file)),
        })),
      )
      .filter(({ featureFiles }) => featureFiles.length > 0)
  }
}

export function detect(project: Project): DetectedSuite<ReadOptions>[] {
  const { workspace } = project
  const sourceFiles = workspace.ownFiles().filter((file) => SOURCE.test(file))
  const glueFiles = listGlueCandidates(workspace, sourceFiles)
  const runnerFiles = listRunnerCandidates(workspace, sourceFiles)
  return glueFiles.length > 0 || runnerFiles.length > 0 ? new Detector(project, glueFiles, runnerFiles).detect() : []
}
