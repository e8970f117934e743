/** Reads a .NET project with the files that it imports. Conditions are not evaluated, so all that is written counts. */

import { posix } from 'node:path'
import type { Unparsable } from '../model/problem.js'
import { groupBy } from '../util/collections.js'
import { escapeGlob, globMatcher } from '../workspace/glob.js'
import type { Workspace } from '../workspace/workspace.js'
import type { XmlElement } from './xml.js'
import { descendantsOf, findElements, readXml } from './xml.js'

export const PROJECT_FILE = /\.(cs|vb|fs)proj$/

/** MSBuild imports the nearest file of each name by itself, and that often imports the next. */
const INHERITED_FILES = ['Directory.Build.props', 'Directory.Packages.props', 'Directory.Build.targets']

/** An element of an `ItemGroup`. Its values have their properties filled in, and forward slashes. */
export interface Item {
  type: string
  include: string[]
  exclude: string[]
  remove: string[]
  update: string[]
  /** Gives what is written as an attribute or as a child, such as `Version`. */
  metadata(name: string): string | undefined
}

export interface MsBuildProject {
  file: string
  root: string
  /** A project of the SDK's style compiles every source file below it without naming any. */
  isSdkStyle: boolean
  items: Item[]
  imports: string[]
  /** The names are in lower case. */
  properties: Map<string, string>
  problems: Unparsable[]
}

/** A property that is not known stays as it is written. */
function expand(text: string, properties: Map<string, string>): string {
  const filled = text.replace(/\$\((\w+)\)/g, (written, name: string) => properties.get(name.toLowerCase()) ?? written)
  return filled.replaceAll('\\', '/')
}

function readItem(element: XmlElement, properties: Map<string, string>): Item {
  const listValues = (name: string): string[] =>
    expand(element.attributes[name] ?? '', properties)
      .split(';')
      .map((value) => value.trim())
      .filter(Boolean)

  return {
    type: element.name,
    include: listValues('Include'),
    exclude: listValues('Exclude'),
    remove: listValues('Remove'),
    update: listValues('Update'),
    metadata(name) {
      const written = element.attributes[name] ?? findElements(element, name)[0]?.text
      return written && expand(written, properties)
    },
  }
}

function readInto(project: MsBuildProject, workspace: Workspace, file: string, seen: Set<string>): void {
  if (seen.has(file) || !workspace.isFile(file)) return
  seen.add(file)

  const { properties } = project
  const { content, problem } = readXml(workspace, file)
  if (problem) project.problems.push(problem)

  const folder = posix.dirname(file)
  for (const element of descendantsOf(content)) {
    properties.set('msbuildthisfiledirectory', `./${posix.relative(`/${project.root}`, `/${folder}`)}/`)

    if (element.name === 'PropertyGroup') {
      for (const { name, text } of element.children) properties.set(name.toLowerCase(), expand(text, properties))
    } else if (element.name === 'ItemGroup') {
      project.items.push(...element.children.map((child) => readItem(child, properties)))
    } else if (element.name === 'Import') {
      const written = element.attributes.Project ?? ''
      const path = expand(written, properties)
      project.imports.push(path)
      if (!path.includes('$') && !/(^|\/)packages\//.test(path))
        readInto(project, workspace, posix.join(written.startsWith('$') ? project.root : folder, path), seen)
    }
  }
}

export function readMsBuildProject(workspace: Workspace, file: string): MsBuildProject {
  const root = posix.dirname(file)
  const { content } = readXml(workspace, file)
  const project: MsBuildProject = {
    file,
    root,
    isSdkStyle: [content, ...content.children].some(({ name, attributes }) => name === 'Sdk' || attributes.Sdk),
    items: [],
    imports: [],
    properties: new Map([
      ['msbuildprojectname', posix.parse(file).name],
      ['msbuildprojectdirectory', '.'],
      ['projectdir', './'],
    ]),
    problems: [],
  }

  const inherited = workspace
    .ancestors(root)
    .toReversed()
    .flatMap((folder) => INHERITED_FILES.map((name) => posix.join(folder, name)))
  const isEarly = (path: string): boolean => path.endsWith('.props')

  const seen = new Set<string>()
  for (const path of [...inherited.filter(isEarly), file, ...inherited.filter((path) => !isEarly(path))])
    readInto(project, workspace, path, seen)
  return project
}

export function assemblyNameOf({ file, properties }: MsBuildProject): string {
  return properties.get('assemblyname') ?? posix.parse(file).name
}

/** Gives a path of an item as a glob from the root. What follows a property that is not known may be anywhere. */
function toGlob({ root }: MsBuildProject, path: string): string {
  const known = path.replace(/^.*\$\([^)]*\)\/?(\.\.\/)*/, '')
  const base = known === path ? escapeGlob(root) : '**'
  const parts = known.split(/([*?]+)/).map((part, index) => (index % 2 === 1 || !part ? part : escapeGlob(part)))
  return posix.join(base, parts.join(''))
}

/**
 * Applies items in their order to the files that a project has by default. Case is ignored, since project files are
 * mostly written, and often only built, on Windows.
 */
export function applyItems(
  project: MsBuildProject,
  items: Pick<Item, 'include' | 'exclude' | 'remove'>[],
  defaults: string[],
  candidates: string[],
): string[] {
  const matcherOf = (paths: string[]): ((file: string) => boolean) => {
    if (paths.length === 0) return () => false
    const matches = globMatcher(paths.map((path) => toGlob(project, path).toLowerCase()))
    return (file) => matches(file.toLowerCase())
  }
  const byLowerCase = groupBy(candidates, (file) => file.toLowerCase())
  const findFiles = (path: string): string[] =>
    /[*?$]/.test(path)
      ? candidates.filter(matcherOf([path]))
      : (byLowerCase.get(posix.join(project.root, path).toLowerCase()) ?? [])

  const files = new Set(defaults)
  for (const { include, exclude, remove } of items) {
    const isExcluded = matcherOf(exclude)
    for (const file of include.flatMap(findFiles)) if (!isExcluded(file)) files.add(file)
    for (const file of remove.flatMap(findFiles)) files.delete(file)
  }
  return [...files].sort()
}
