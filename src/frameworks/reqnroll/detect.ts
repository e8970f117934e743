import { posix } from 'node:path'
import { cSharp } from '../../languages/c-sharp/index.js'
import type { MsBuildProject } from '../../manifests/msbuild.js'
import { assemblyNameOf, PROJECT_FILE, readMsBuildProject } from '../../manifests/msbuild.js'
import type { UnreadSource } from '../../model/definition.js'
import { startOf } from '../../model/range.js'
import { CodeSearch } from '../../syntax/search.js'
import { groupBy, once, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Loading, Project } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { findCommands } from '../shared/commands/index.js'
import { isUnder } from '../shared/detection.js'
import { selectsNothing } from '../shared/empty-filter.js'
import { allOf } from '../shared/filters.js'
import { describeAbsentAssembly, type ListedAssembly } from './assemblies/index.js'
import { findStepAttributes, HOOKS, usageOf } from './attributes.js'
import { BASE_CLASS } from './classes.js'
import type { RunnerConfig } from './config.js'
import { readRunnerConfig } from './config.js'
import { type Edition, readEdition } from './edition.js'
import { DOTNET, filterByCommands, NOT_IGNORED } from './filters.js'
import { toGherkinLanguage } from './gherkin.js'
import {
  generatesTests,
  hasSpecFlowExpressions,
  listFeatures,
  listSources,
  MENTIONS_RUNNER,
  usesSpecFlow,
  withReferenced,
} from './project-file.js'
import { TRANSFORMATION } from './transformations.js'

export interface ReqnrollOptions {
  /** Up to version 3, SpecFlow takes every pattern for a regex, unless it has a plugin for Cucumber Expressions. */
  isRegexOnly: boolean
  edition: Edition
  projectFile: string
  /** The config lists these, and no project of the repository builds them. */
  assemblies: ListedAssembly[]
}

/**
 * A plugin can replace the test that tells an expression from a regex, which projects do to keep their regexes.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/CucumberExpressions/CucumberExpressionDetector.cs
 */
function replacesDetector({ workspace, sources }: Project, root: string): boolean {
  const search = new CodeSearch(sources, [cSharp])
  const registration = /\bRegister\w+As<[^>]*\bICucumberExpressionDetector\b/
  return workspace
    .ownFiles()
    .some((file) => file.endsWith('.cs') && isUnder(root, file) && search.has(file, registration))
}

/** These assemblies have hooks, but no steps. */
const REPORTER_ASSEMBLY = /Allure|ReportPortal|LivingDoc/

/** Such a class may register steps that it inherits. */
const DERIVED_BINDING = /\[\s*(\w+\.)*(Binding|Scope)\b[^{}]*\bclass\s[^{}:]*:/
const BINDING_CLASS = /\bBinding(?:Attribute)?\b[^{};]*?\bclass\s+(\w+)/g
const STEP_IN_OTHER_LANGUAGE = /<\s*(\w+\.)*(Given|When|Then|StepDefinition)/i

/** What all the projects of a repository share. Each part is worked out when the first suite needs it. */
interface Repository extends Project {
  listProjects(): MsBuildProject[]
  listCommands(): Command[]
  getStepAttribute(): RegExp
}

/** A class inherits `[Binding]`, so the heirs of a binding class count although they have no attribute. */
function listBindingFiles({ workspace, sources, getStepAttribute }: Repository, files: string[]): string[] {
  const search = new CodeSearch(sources, [cSharp])
  const all = files.filter((file) => file.endsWith('.cs'))
  const found = new Set(all.filter((file) => search.has(file, getStepAttribute()) || search.has(file, DERIVED_BINDING)))
  const listNames = (file: string, pattern: RegExp): string[] =>
    Array.from(workspace.textOf(file).matchAll(pattern), ([, name = '']) => name)

  const derived = all.flatMap((file) => listNames(file, BASE_CLASS).map((base) => ({ base, file })))
  const heirs = groupBy(derived, ({ base }) => base)
  const bases = new Set([...found].flatMap((file) => listNames(file, BINDING_CLASS)))
  for (const base of bases) {
    for (const { file } of heirs.get(base) ?? []) {
      found.add(file)
      for (const name of listNames(file, /\bclass\s+(\w+)/g)) bases.add(name)
    }
  }
  return all.filter((file) => found.has(file))
}

function listUnreadFiles(workspace: Workspace, files: string[]): UnreadSource[] {
  return files
    .filter((file) => !file.endsWith('.cs') && STEP_IN_OTHER_LANGUAGE.test(workspace.textOf(file)))
    .map((file) => ({
      range: startOf(file),
      file,
      cause: `${file} is written in ${file.endsWith('.vb') ? 'Visual Basic' : 'F#'}, which spec-sync does not read`,
      cure: 'With Reqnroll 3, name the Cucumber Messages of a dry run in tests.definitions.',
      text: workspace.textOf(file),
    }))
}

/** Gives the projects whose assemblies the config lists. Of two with one name, that which the suite refers to is meant. */
function findListed(
  { listProjects }: Repository,
  referenced: MsBuildProject[],
  { assemblies, file }: RunnerConfig,
): { builders: MsBuildProject[]; compiled: ListedAssembly[] } {
  const builders: MsBuildProject[] = []
  const compiled: ListedAssembly[] = []
  for (const name of assemblies) {
    const isNamed = (project: MsBuildProject): boolean =>
      [assemblyNameOf(project), posix.parse(project.file).name].some((own) => own.toLowerCase() === name.toLowerCase())

    const builder = referenced.find(isNamed) ?? listProjects().find(isNamed)
    if (builder) builders.push(builder)
    else if (file && !REPORTER_ASSEMBLY.test(name)) compiled.push({ name, range: startOf(file) })
  }
  return { builders, compiled }
}

function describeLoading(project: MsBuildProject, { file, assemblies }: RunnerConfig): Loading {
  const own = `only the bindings that ${project.file} compiles are loaded`
  const reason =
    assemblies.length > 0
      ? `${own}, and those of ${assemblies.join(', ')}, which ${file} lists`
      : `${own}, and no config lists another assembly`
  return { reason, setting: startOf(file ?? project.file) }
}

function describeSuite(repository: Repository, project: MsBuildProject): DetectedSuite<ReqnrollOptions> | undefined {
  const { workspace } = repository
  const featureFiles = listFeatures(repository, project)
  if (featureFiles.length === 0) return undefined

  // A file that names the runner, but does not parse, is taken to generate tests.
  const problems = project.problems.filter(({ range }) => MENTIONS_RUNNER.test(workspace.textOf(range.file)))
  const referenced = withReferenced(workspace, project)
  const config = readRunnerConfig(workspace, project)
  const isDeclared = problems.length > 0 || generatesTests(project)

  // The generator may also come with another project, or with a package of the team's own.
  const { builders, compiled } = findListed(repository, referenced, config)
  const files = unique([project, ...builders].flatMap((each) => listSources(workspace, each)))
  const testFiles = listBindingFiles(repository, files)
  const isImplied = referenced.some(generatesTests) || MENTIONS_RUNNER.test(posix.basename(config.file ?? ''))
  if (!isDeclared && !(isImplied && testFiles.length + compiled.length > 0)) return undefined

  // Commands that run no scenario are for the solution's other tests.
  const language = config.culture && toGherkinLanguage(config.culture)
  const byCommands = filterByCommands(workspace, repository.listCommands(), project)
  const runsAny = !selectsNothing(repository, { featureFiles, language, filter: byCommands })

  const isSpecFlow = usesSpecFlow(referenced) || (!isDeclared && /specflow\.json$/i.test(config.file ?? ''))
  return {
    root: project.root,
    evidence: project.file,
    featureFiles,
    featuresReason: `${project.file} has them or links them`,
    testFiles,
    loading: describeLoading(project, config),
    weak: !isDeclared,
    skipsUndefinedSteps: config.skipsUndefinedSteps,
    unread: [
      ...compiled.map((listed) => describeAbsentAssembly(workspace, listed)),
      ...listUnreadFiles(workspace, files),
    ],
    language,
    filter: allOf([NOT_IGNORED, runsAny ? byCommands : undefined]),
    problems: [...problems, ...config.problems],
    options: {
      isRegexOnly: isSpecFlow ? !referenced.some(hasSpecFlowExpressions) : replacesDetector(repository, project.root),
      edition: readEdition(repository, referenced, { ...config, isSpecFlow }),
      projectFile: project.file,
      assemblies: compiled,
    },
  }
}

export function detect(project: Project): DetectedSuite<ReqnrollOptions>[] {
  const { workspace, sources } = project
  const files = workspace.ownFiles().filter((file) => PROJECT_FILE.test(file))
  const repository: Repository = {
    ...project,
    listProjects: once(() => files.map((file) => readMsBuildProject(workspace, file))),
    listCommands: once(() => findCommands(workspace, DOTNET)),
    getStepAttribute: once(() => usageOf([...findStepAttributes(sources).keys(), TRANSFORMATION, ...HOOKS])),
  }
  return repository.listProjects().flatMap((each) => describeSuite(repository, each) ?? [])
}
