/** What a .NET project says about the runner, and which of the repository's files it builds. */

import { posix } from 'node:path'
import type { Item, MsBuildProject } from '../../manifests/msbuild.js'
import { applyItems, PROJECT_FILE, readMsBuildProject } from '../../manifests/msbuild.js'
import { getOrAdd } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Project } from '../framework.js'
import { isUnder, nearestWith, pathBetween } from '../shared/detection.js'

/** The packages and build files that turn features into tests. */
const GENERATOR =
  /(Reqnroll|SpecFlow)\.(MsTest|NUnit|xUnit|TUnit|Tools\.MsBuild\.Generation)[\w.]*(?<!proj)$|SpecRun\.SpecFlow/i
const SPECFLOW = /^(TechTalk\.|SpecRun\.)?SpecFlow/i
const FEATURE_ITEM = /^(Reqnroll|SpecFlow)FeatureFiles?$/
const BUILD_OUTPUT = /(^|\/)(obj|bin)\//
const CODE_BEHIND = /(?<=\.feature)\.(cs|vb)$/

export const MENTIONS_RUNNER = /Reqnroll|SpecFlow/i

/** A `PackageVersion` only says which version a package would have. */
export function listReferences({ items, imports }: MsBuildProject): string[] {
  const referring = items.filter(({ type }) => type.endsWith('Reference'))
  return [...referring.flatMap(({ include, update }) => [...include, ...update]), ...imports]
}

export function generatesTests(project: MsBuildProject): boolean {
  return listReferences(project).some((name) => GENERATOR.test(name) || /^(TechTalk\.)?SpecFlow(,|$)/i.test(name))
}

/** Gives a project with those that it refers to, since it gets their packages too. */
export function withReferenced(workspace: Workspace, project: MsBuildProject): MsBuildProject[] {
  const reached = new Map([[project.file, project]])
  for (const { root, items } of reached.values()) {
    const paths = items.filter(({ type }) => type === 'ProjectReference').flatMap(({ include }) => include)
    for (const file of paths.map((path) => posix.join(root, path)))
      if (workspace.isFile(file)) getOrAdd(reached, file, () => readMsBuildProject(workspace, file))
  }
  return [...reached.values()]
}

export function usesSpecFlow(projects: MsBuildProject[]): boolean {
  const names = projects.flatMap(listReferences)
  return names.some((name) => SPECFLOW.test(name)) && !names.some((name) => /^Reqnroll/i.test(name))
}

/** SpecFlow has Cucumber Expressions from version 4, or with a plugin. */
export function hasSpecFlowExpressions(project: MsBuildProject): boolean {
  const isVersionFour = (item: Item): boolean =>
    [...item.include, ...item.update].some((name) => /^SpecFlow(\.(MsTest|NUnit|xUnit|Tools\..*))?$/i.test(name)) &&
    /^\[?4\./.test(item.metadata('VersionOverride') ?? item.metadata('Version') ?? '')
  return (
    project.items.some(isVersionFour) || listReferences(project).some((name) => name.includes('CucumberExpressions'))
  )
}

/** Tells whether a file lies in the project in `root`, and not in one below it. */
function belongsTo(workspace: Workspace, root: string, file: string): boolean {
  return (
    isUnder(root, file) &&
    !BUILD_OUTPUT.test(pathBetween(root, file)) &&
    nearestWith(workspace, posix.dirname(file), PROJECT_FILE) === root
  )
}

function listCompileItems({ items }: MsBuildProject): Item[] {
  return items.filter(({ type }) => type === 'Compile')
}

/** An old project file names each of its sources. */
function namesEverySource(project: MsBuildProject): boolean {
  const isTurnedOff = (name: string): boolean => project.properties.get(name)?.toLowerCase() === 'false'
  if (isTurnedOff('enabledefaultcompileitems') || isTurnedOff('enabledefaultitems')) return true
  return !project.isSdkStyle && listCompileItems(project).some(({ include }) => include.length > 0)
}

/** Lists the source files that a project compiles, in its own language. */
export function listSources(workspace: Workspace, project: MsBuildProject): string[] {
  const extension = posix.extname(project.file).replace('proj', '')
  const all = workspace.ownFiles().filter((file) => file.endsWith(extension) && !CODE_BEHIND.test(file))
  const defaults = namesEverySource(project) ? [] : all.filter((file) => belongsTo(workspace, project.root, file))
  return applyItems(project, listCompileItems(project), defaults, all)
}

/**
 * The build takes every feature below the project, and those that an item links. Before there was a package for that,
 * the editor wrote a source file for each feature, and the project named it.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll.Tools.MsBuild.Generation/build/Reqnroll.Tools.MsBuild.Generation.props#L68
 */
export function listFeatures({ workspace, featureFiles }: Project, project: MsBuildProject): string[] {
  const codeBehind = listCompileItems(project)
    .flatMap(({ include }) => include.filter((path) => CODE_BEHIND.test(path)))
    .map((path) => path.replace(CODE_BEHIND, ''))
  const isGeneratedByEditor =
    !project.isSdkStyle &&
    codeBehind.length > 0 &&
    !listReferences(project).some((name) => /MsBuild\.Generation|SpecFlow\.targets/i.test(name))

  const named = { include: codeBehind, exclude: [], remove: [] }
  const defaults = isGeneratedByEditor ? [] : featureFiles.filter((file) => belongsTo(workspace, project.root, file))
  return applyItems(
    project,
    [named, ...project.items.filter(({ type }) => FEATURE_ITEM.test(type))],
    defaults,
    featureFiles,
  )
}
