import { posix } from 'node:path'
import { descendantsOf, findElements, readXml, type XmlElement } from '../../manifests/xml.js'
import type { Unparsable } from '../../model/problem.js'
import type { Workspace } from '../../workspace/workspace.js'

/** The packages and build files that turn features into tests. */
const GENERATOR =
  /(Reqnroll|SpecFlow)\.(MsTest|NUnit|xUnit|TUnit|Tools\.MsBuild\.Generation)[\w.]*(?<!proj)$|SpecRun\.SpecFlow/i
const SPECFLOW = /^(TechTalk\.)?SpecFlow/
const MENTIONS_RUNNER = /Reqnroll|SpecFlow/i

/** What a .csproj, or a file that it inherits, says about the runner. */
export interface ProjectFile {
  /** It turns its features into tests. A file that names the runner, but does not parse, is taken to. */
  generatesTests: boolean
  usesSpecFlow: boolean
  /** It has SpecFlow 4, or the plugin that gives Cucumber Expressions to an earlier version. */
  hasSpecFlowExpressions: boolean
  /** The globs of the feature files that it leaves out, from its own folder. */
  removedFeatures: string[]
  problem?: Unparsable
}

/** A `Condition` is prose to this reader. These attributes name a package, an assembly or an import. */
function listReferences({ attributes }: XmlElement): string[] {
  return [attributes.Include, attributes.Update, attributes.Project].flatMap((name) => name?.split(';') ?? [])
}

function isGenerator(reference: string): boolean {
  return GENERATOR.test(reference) || /^(TechTalk\.)?SpecFlow(,|$)/i.test(reference)
}

function bringsExpressions(element: XmlElement): boolean {
  const version = element.attributes.Version ?? findElements(element, 'Version')[0]?.text ?? ''
  return listReferences(element).some(
    (name) => name.includes('CucumberExpressions') || (name.includes('SpecFlow') && version.startsWith('4')),
  )
}

function listRemovedFeatures({ name, attributes }: XmlElement): string[] {
  if (!/^(Reqnroll|SpecFlow)FeatureFiles?$/.test(name)) return []
  return attributes.Remove?.replaceAll('\\', '/').split(';') ?? []
}

export function readProjectFile(workspace: Workspace, file: string): ProjectFile {
  const manifest = MENTIONS_RUNNER.test(workspace.textOf(file)) ? readXml(workspace, file) : undefined
  const elements = manifest ? descendantsOf(manifest.content) : []

  return {
    generatesTests: manifest?.problem !== undefined || elements.flatMap(listReferences).some(isGenerator),
    usesSpecFlow: elements.some(({ attributes }) => SPECFLOW.test(attributes.Include ?? '')),
    hasSpecFlowExpressions: elements.some(bringsExpressions),
    removedFeatures: elements.flatMap(listRemovedFeatures),
    problem: manifest?.problem,
  }
}

/** MSBuild adds these files of the folders above to a project. */
export function readInheritedFiles(workspace: Workspace, root: string): ProjectFile[] {
  return workspace
    .ancestors(root)
    .flatMap((folder) => ['Directory.Build.props', 'Directory.Build.targets'].map((name) => posix.join(folder, name)))
    .map((file) => readProjectFile(workspace, file))
}

export function buildsAssembly(workspace: Workspace, file: string, assembly: string): boolean {
  if (posix.basename(file, '.csproj') === assembly) return true
  if (!workspace.textOf(file).includes(assembly)) return false
  return findElements(readXml(workspace, file).content, 'AssemblyName').some(({ text }) => text === assembly)
}
