import { posix } from 'node:path'
import { type Directive, flattenDirectives } from '../../manifests/gradle.js'
import { isTable } from '../../manifests/manifest.js'
import { findTable, readToml } from '../../manifests/toml.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Coordinates, Dependency } from './dependencies.js'

/** The notations are in https://docs.gradle.org/current/userguide/declaring_dependencies_basics.html */

const COORDINATES = /^([\w.-]*):([\w.-]+)(?::([^:@]*))?(?::([\w.-]+))?/
const LONG_FORM_KEY = /^(group|name|module|version|classifier|ext|configuration|transitive)$/
const CATALOG = 'gradle/libs.versions.toml'

/** It holds the coordinates that each accessor, such as `libs.cart.steps`, stands for. */
export type Catalog = Map<string, string[]>

function toAccessor(alias: string): string {
  return alias.replace(/[-_]/g, '.')
}

/** A rich version is a table, of which the strongest key counts. */
function showVersion(version: unknown): string {
  return String((isTable(version) ? (version.strictly ?? version.require ?? version.prefer) : version) ?? '')
}

/** Reads the nearest version catalog. See https://docs.gradle.org/current/userguide/version_catalogs.html */
export function readCatalog(workspace: Workspace, module: string): Catalog {
  const file = workspace
    .ancestors(module)
    .map((folder) => posix.join(folder, CATALOG))
    .find((path) => workspace.isFile(path))
  if (!file) return new Map()

  const { content } = readToml(workspace, file)
  const versions = findTable(content, 'versions') ?? {}
  const toCoordinates = (library: unknown): string => {
    if (!isTable(library)) return String(library)
    const { version } = library
    const written = isTable(version) && version.ref ? versions[String(version.ref)] : version
    return `${library.module ?? `${library.group}:${library.name}`}:${showVersion(written)}`
  }

  const catalog: Catalog = new Map()
  for (const [alias, library] of Object.entries(findTable(content, 'libraries') ?? {}))
    catalog.set(`libs.${toAccessor(alias)}`, [toCoordinates(library)])

  for (const [alias, members] of Object.entries(findTable(content, 'bundles') ?? {})) {
    const accessors = Array.isArray(members) ? members.map((member) => `libs.${toAccessor(String(member))}`) : []
    const libraries = accessors.flatMap((accessor) => catalog.get(accessor) ?? [])
    catalog.set(`libs.bundles.${toAccessor(alias)}`, libraries)
  }
  return catalog
}

/** Reads named arguments such as `group: 'a', name: 'b'`, whose values stand at every second place. */
export function readLongForm({ words, values }: Directive): Record<string, string | undefined> {
  const keys = words.slice(1).filter((word) => LONG_FORM_KEY.test(word))
  const isLongForm = keys.length > 0 && keys[0] === words[1] && values.length > 1
  if (!isLongForm) return {}

  // Groovy's keys are among the values. Kotlin's are not, and a word such as `project.version` may look like one.
  const hasKeys = values[0] === keys[0]
  const pairs = values.flatMap((value, index) => (index % 2 === 1 ? [value] : []))
  return Object.fromEntries(pairs.map((value, index) => [hasKeys ? values[index * 2] : keys[index], value]))
}

function lookUpAccessors({ words }: Directive, catalog: Catalog): string[] {
  const accessors = words.join('.').split(/\.(?=libs\.)/)
  return accessors.flatMap((accessor) => catalog.get(accessor.replace(/\.(get|asProvider)$/, '')) ?? [])
}

/** Gives what a line of a `dependencies` block names. The group is empty for a jar of a flat directory. */
export function readNotation(directive: Directive, catalog: Catalog): Coordinates[] {
  const { group = '', name, version = '', classifier } = readLongForm(directive)
  if (name !== undefined) return [{ group, artifact: name, version, classifier }]

  // The path of another project, such as `:steps`, looks like coordinates without a group.
  if (/^\w+\.(testFixtures\.|platform\.)?project\b/.test(directive.words.join('.'))) return []

  const fromCatalog = lookUpAccessors(directive, catalog)
  return (fromCatalog.length > 0 ? fromCatalog : directive.values).flatMap((text) => {
    const [, group = '', artifact, version = '', classifier] = COORDINATES.exec(text) ?? []
    return artifact ? [{ group, artifact, version, classifier }] : []
  })
}

export function namesFiles({ words }: Directive): boolean {
  return words.includes('files') || words.includes('fileTree')
}

export function namesLocalJars(script: Directive[]): boolean {
  return flattenDirectives(script).some(
    ({ name, body }) => name === 'flatDir' || (name === 'dependencies' && flattenDirectives(body).some(namesFiles)),
  )
}

export function listGradleDependencies(workspace: Workspace, module: string, script: Directive[]): Dependency[] {
  const blocks = flattenDirectives(script.filter(({ name }) => name !== 'buildscript')).filter(
    ({ name }) => name === 'dependencies',
  )
  const catalog: Catalog = blocks.length > 0 ? readCatalog(workspace, module) : new Map()

  return flattenDirectives(blocks)
    .filter(({ name }) => name !== 'exclude')
    .flatMap((directive) => readNotation(directive, catalog).map((found) => ({ ...found, file: directive.range.file })))
    .filter(({ group }) => group !== '')
}
