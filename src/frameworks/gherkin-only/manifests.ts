import { posix } from 'node:path'
import { dependenciesOf } from '../../languages/javascript/packages.js'
import { readGoModule } from '../../manifests/go-mod.js'
import { isTable } from '../../manifests/manifest.js'
import { readToml } from '../../manifests/toml.js'
import { descendantsOf, findElements, readXml } from '../../manifests/xml.js'
import { parseYaml } from '../../manifests/yaml.js'
import type { Workspace } from '../../workspace/workspace.js'
import { withoutComments } from './comments.js'

export type Ecosystem =
  'npm' | 'jvm' | 'python' | 'go' | 'nuget' | 'mix' | 'pub' | 'swift' | 'cmake' | 'cabal' | 'cran' | 'other'

export interface ManifestKind {
  name: RegExp
  ecosystem: Ecosystem
  /** Lists the names that may be those of packages that it depends on. */
  listPackages(workspace: Workspace, file: string): string[]
}

/** A manifest that is a program, in a language that is not read, can only be searched for words. */
function listWords(workspace: Workspace, file: string): string[] {
  return withoutComments(workspace.textOf(file), file).match(/[\w.-]+/g) ?? []
}

function listArtifacts(workspace: Workspace, file: string): string[] {
  const { children } = readXml(workspace, file).content
  return children
    .filter(({ name }) => name !== 'dependencyManagement' && name !== 'parent')
    .flatMap((child) => findElements(child, 'dependency'))
    .flatMap((dependency) => dependency.children.filter(({ name }) => name === 'artifactId').map(({ text }) => text))
}

function listReferences(workspace: Workspace, file: string): string[] {
  return descendantsOf(readXml(workspace, file).content).flatMap(({ name, attributes }) =>
    /^(PackageReference|Reference|package)$/.test(name) ? (attributes.Include ?? attributes.id ?? []) : [],
  )
}

function listPubPackages(workspace: Workspace, file: string): string[] {
  const { content } = parseYaml(workspace.textOf(file), file)
  const tables = isTable(content) ? [content.dependencies, content.dev_dependencies] : []
  return tables.filter(isTable).flatMap(Object.keys)
}

/** Poetry and Pipenv write a package's name as a key, and the other tools as an item of a list. */
function listRequirements(value: unknown, isInList = false): string[] {
  if (Array.isArray(value)) return isInList ? value.filter((item) => typeof item === 'string') : []
  return Object.entries(isTable(value) ? value : {}).flatMap(([key, inner]) => [
    ...(isInList ? [key] : []),
    ...listRequirements(inner, isInList || /dependenc|packages$/.test(key)),
  ])
}

function listPythonPackages(workspace: Workspace, file: string): string[] {
  const lines = file.endsWith('.txt')
    ? workspace.textOf(file).split('\n')
    : listRequirements(readToml(workspace, file).content)
  return lines.flatMap((line) => /^[\w.-]+/.exec(line.trim())?.[0].toLowerCase().replace(/[_.]/g, '-') ?? [])
}

const KINDS: ManifestKind[] = [
  {
    name: /^package\.json$/,
    ecosystem: 'npm',
    listPackages: (workspace, file) => dependenciesOf(workspace.json(file)),
  },
  { name: /^pom\.xml$/, ecosystem: 'jvm', listPackages: listArtifacts },
  {
    name: /^(build\.(gradle|gradle\.kts|sbt|sc|mill)|project\.clj|deps\.edn)$/,
    ecosystem: 'jvm',
    listPackages: listWords,
  },
  {
    name: /^(pyproject\.toml|Pipfile|[\w-]*requirements[\w-]*\.txt)$/,
    ecosystem: 'python',
    listPackages: listPythonPackages,
  },
  {
    name: /^go\.mod$/,
    ecosystem: 'go',
    listPackages: (workspace, file) => [...readGoModule(workspace, file).versions.keys()],
  },
  { name: /\.(cs|fs|vb)proj$|^packages\.config$/, ecosystem: 'nuget', listPackages: listReferences },
  { name: /^(mix\.exs|rebar\.config)$/, ecosystem: 'mix', listPackages: listWords },
  { name: /^pubspec\.yaml$/, ecosystem: 'pub', listPackages: listPubPackages },
  { name: /^(Package\.swift|Podfile|Cartfile(\.private)?)$/, ecosystem: 'swift', listPackages: listWords },
  { name: /^(CMakeLists\.txt|conanfile\.(txt|py))$/, ecosystem: 'cmake', listPackages: listWords },
  { name: /\.cabal$/, ecosystem: 'cabal', listPackages: listWords },
  { name: /^DESCRIPTION$/, ecosystem: 'cran', listPackages: listWords },
  {
    name: /^(Gemfile|composer\.json|Cargo\.toml|setup\.py|cpanfile|Makefile\.PL)$|\.(prj|rockspec)$/,
    ecosystem: 'other',
    listPackages: () => [],
  },
]

export function findManifests(workspace: Workspace, folder: string): (ManifestKind & { file: string })[] {
  return workspace.entries(folder).flatMap((entry) => {
    const kind = KINDS.find(({ name }) => name.test(entry.name))
    return kind && entry.kind === 'file' ? [{ ...kind, file: posix.join(folder, entry.name) }] : []
  })
}
