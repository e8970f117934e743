import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn } from '../../evaluate/data.js'
import { cSharp } from '../../languages/c-sharp/index.js'
import { findElements, readXml } from '../../manifests/xml.js'
import type { UnreadSource } from '../../model/definition.js'
import type { Unparsable } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { CodeSearch } from '../../syntax/search.js'
import { globMatcher, globUnder } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { absentGlue, isUnder, nearestWith } from '../shared/detection.js'
import { filterFor } from '../shared/filters.js'
import { toGherkinLanguage } from './gherkin.js'
import { buildsAssembly, readInheritedFiles, readProjectFile } from './project-file.js'

export interface ReqnrollOptions {
  /** Up to version 3, SpecFlow takes every pattern for a regex, unless it has a plugin for Cucumber Expressions. */
  isRegexOnly: boolean
}

export const STEP_ATTRIBUTE = /[[,]\s*(\w+\.)*(Given|When|Then|StepDefinition)(Attribute)?\s*[(\],]/
const BUILD_OUTPUT = /(^|\/)(obj|bin)\//

/** These assemblies have hooks, but no steps. */
const REPORTER_ASSEMBLY = /Allure|ReportPortal|LivingDoc/

/** What reqnroll.json, specflow.json or App.config say. */
interface RunnerConfig {
  /** The other assemblies whose bindings are loaded. */
  assemblies: string[]
  culture?: string
  problems: Unparsable[]
}

function readRunnerConfig(workspace: Workspace, root: string): RunnerConfig {
  const json =
    workspace.json(posix.join(root, 'reqnroll.json')) ?? workspace.json(posix.join(root, 'specflow.json')) ?? {}
  const listed = [json.bindingAssemblies, json.stepAssemblies].flat().map((entry) => recordOf(entry).assembly)

  const appConfigs = ['App.config', 'app.config'].map((name) => readXml(workspace, posix.join(root, name)))
  const readAttributes = (element: string, attribute: string): string[] =>
    appConfigs
      .flatMap(({ content }) => findElements(content, element))
      .flatMap(({ attributes }) => attributes[attribute] ?? [])

  return {
    assemblies: [...stringsIn(listed), ...readAttributes('stepAssembly', 'assembly')],
    culture: stringsIn(isRecord(json.language) ? json.language.feature : readAttributes('language', 'feature'))[0],
    problems: appConfigs.flatMap(({ problem }) => problem ?? []),
  }
}

/** Tells whether a file is a source of the project in `root`, and not of one below it. */
function belongsTo(workspace: Workspace, root: string, file: string): boolean {
  return (
    isUnder(root, file) && !BUILD_OUTPUT.test(file) && nearestWith(workspace, posix.dirname(file), /\.csproj$/) === root
  )
}

function listBindingFiles({ workspace, sources }: Project, root: string): string[] {
  const search = new CodeSearch(sources, [cSharp])
  return workspace
    .ownFiles()
    .filter((file) => file.endsWith('.cs') && belongsTo(workspace, root, file) && search.has(file, STEP_ATTRIBUTE))
}

function describeSuite(
  project: Project,
  file: string,
  allProjects: string[],
): DetectedSuite<ReqnrollOptions> | undefined {
  const { workspace } = project
  const root = posix.dirname(file)
  const ownFeatures = project.featureFiles.filter((feature) => belongsTo(workspace, root, feature))
  if (ownFeatures.length === 0) return undefined

  const own = readProjectFile(workspace, file)
  const buildFiles = [own, ...readInheritedFiles(workspace, root)]
  const isRemoved = globMatcher(own.removedFeatures.map((pattern) => globUnder(root, pattern)))
  const featureFiles = ownFeatures.filter((feature) => !isRemoved(feature))
  if (featureFiles.length === 0 || !buildFiles.some(({ generatesTests }) => generatesTests)) return undefined

  const { assemblies, culture, problems } = readRunnerConfig(workspace, root)
  const roots = new Set([root])
  const unread: UnreadSource[] = []
  for (const name of assemblies) {
    const builder = allProjects.find((other) => buildsAssembly(workspace, other, name))
    if (builder) roots.add(posix.dirname(builder))
    else if (!REPORTER_ASSEMBLY.test(name)) unread.push(absentGlue(startOf(file), `the assembly ${name}`))
  }

  return {
    root,
    evidence: file,
    featureFiles,
    testFiles: [...roots].flatMap((folder) => listBindingFiles(project, folder)),
    unread,
    language: culture && toGherkinLanguage(culture),
    filter: filterFor('not @ignore and not @Ignore'),
    problems: [...buildFiles.flatMap(({ problem }) => problem ?? []), ...problems],
    options: { isRegexOnly: own.usesSpecFlow && !own.hasSpecFlowExpressions },
  }
}

export function detect(project: Project): DetectedSuite<ReqnrollOptions>[] {
  const projects = project.workspace.ownFiles().filter((file) => file.endsWith('.csproj'))
  return projects.flatMap((file) => describeSuite(project, file, projects) ?? [])
}
