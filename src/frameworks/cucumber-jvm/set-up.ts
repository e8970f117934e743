import { posix } from 'node:path'
import { type Directive, flattenDirectives } from '../../manifests/gradle.js'
import { childrenAt, textAt } from '../../manifests/maven.js'
import type { Range } from '../../model/range.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { sourceSetOf } from '../shared/jvm/modules.js'
import type { JvmBuild } from './build.js'
import type { Dependency } from './dependencies.js'
import { readCatalog, readNotation } from './gradle-dependencies.js'
import { domainOf, GROUP_WITHOUT_STEPS, isStepLibrary, NAMES_TESTS } from './libraries/names.js'
import type { JvmModule } from './module.js'
import { placeOfWord } from './settings.js'

/** Finds what a module's build tells of how its glue is made, and of what else may be in that glue. */

export interface Factory {
  /** What makes the glue classes. It is absent where that is another module for injection, or is not known. */
  objectFactory?: 'default' | 'spring'
  /** Where the build names cucumber-spring. */
  springDependency?: Range
}

export interface SetUp extends Factory {
  /** No library can add a transformer or a context to the glue. */
  hasOnlyOwnGlue: boolean
}

const SPRING = 'cucumber-spring'
const WITHOUT_FACTORY = /^cucumber-(java8?|core|junit|junit-platform-engine|testng|bom|expressions|jvm-deps|html)$/
const MAY_BRING_FACTORY = /^(net\.serenity-bdd|io\.quark|androidx)/
const NAMES_FACTORY = /cucumber\W?(pico|guice|spring|cdi|weld|needle|openejb|deltaspike|jakarta)/i
const PLAIN_PLUGIN = /^(java|java-library|application|jacoco|idea|eclipse|kotlin|jvm|org\.jetbrains\.kotlin\.jvm)$/
const SETTINGS_FILE = /(^|\/)(pom\.xml|[^/]*\.(properties|gradle|gradle\.kts))$/

function hasFactory({ group, artifact }: Dependency): boolean {
  return (
    MAY_BRING_FACTORY.test(group) ||
    (artifact.startsWith('cucumber-') && !WITHOUT_FACTORY.test(artifact) && GROUP_WITHOUT_STEPS.test(group))
  )
}

function isKnownWithoutFactory({ group, artifact }: Dependency): boolean {
  return GROUP_WITHOUT_STEPS.test(group) && (WITHOUT_FACTORY.test(artifact) || !artifact.includes('cucumber'))
}

/** The scripts above a module, and those in buildSrc, may add a dependency in ways that are not read. */
function mayGetFactoryFromAbove(workspace: Workspace, root: string): boolean {
  return workspace.ancestors(root).some((folder) => {
    const scripts = ['build.gradle', 'build.gradle.kts'].map((name) => workspace.textOf(posix.join(folder, name)))
    return (
      workspace.entries(posix.join(folder, 'buildSrc')).length > 0 || scripts.some((text) => NAMES_FACTORY.test(text))
    )
  })
}

/** A script is a program, so a line that is not understood, or a plugin, may add any dependency. */
function namesAllDependencies(workspace: Workspace, module: string, script: Directive[]): boolean {
  const all = flattenDirectives(script.filter(({ name }) => name !== 'buildscript'))
  const linesIn = (block: string): Directive[] => all.filter(({ name }) => name === block).flatMap(({ body }) => body)

  const plugins = [...linesIn('plugins'), ...all.filter(({ name }) => name === 'apply')]
  const isPlain = ({ name, strings }: Directive): boolean => PLAIN_PLUGIN.test(strings[0] ?? name)
  const catalog = readCatalog(workspace, module)
  const isUnderstood = (line: Directive): boolean =>
    line.words[1] === 'kotlin' || readNotation(line, catalog).length > 0
  return plugins.every(isPlain) && linesIn('dependencies').every(isUnderstood)
}

/** The project may have a factory of its own, or pick one in a setting. */
function choosesFactory(workspace: Workspace, glueFiles: string[]): boolean {
  const settings = workspace.ownFiles().filter((file) => SETTINGS_FILE.test(file))
  return [...glueFiles, ...settings].some((file) => /object[-_]?factory/i.test(workspace.textOf(file)))
}

/** A dependency of a Maven profile, or of one among several source sets, may not be on the class path. */
function alwaysHasSpring(build: JvmBuild, root: string, glueFiles: string[]): boolean {
  const poms = build.listPoms(root)
  if (poms.length === 0) return unique(glueFiles.map(sourceSetOf)).length === 1

  const dependencies = poms.flatMap(({ project }) => childrenAt(project, 'dependencies', 'dependency'))
  return dependencies.some((element) => textAt(element, 'artifactId') === SPRING)
}

/** See https://github.com/cucumber/cucumber-jvm/blob/v7.34.7/cucumber-core/src/main/java/io/cucumber/core/runtime/ObjectFactoryServiceLoader.java */
export function findFactory(workspace: Workspace, build: JvmBuild, classpath: string[], glueFiles: string[]): Factory {
  const [root = '.'] = classpath
  const libraries = build.listLibraries(classpath)
  const factories = libraries.filter(hasFactory)
  if (glueFiles.length === 0 || factories.some(({ artifact }) => artifact !== SPRING)) return {}

  if (factories.length > 0) {
    const spring = build.listLibraries([root]).find(({ artifact }) => artifact === SPRING)
    if (!spring || !alwaysHasSpring(build, root, glueFiles) || choosesFactory(workspace, glueFiles)) return {}
    return { objectFactory: 'spring', springDependency: placeOfWord(workspace, spring.file, SPRING).range }
  }

  const isAllKnown =
    libraries.some(({ artifact }) => WITHOUT_FACTORY.test(artifact)) &&
    libraries.every(isKnownWithoutFactory) &&
    classpath.every((module) => namesAllDependencies(workspace, module, build.scriptOf(module)))
  return isAllKnown && !mayGetFactoryFromAbove(workspace, root) && !choosesFactory(workspace, glueFiles)
    ? { objectFactory: 'default' }
    : {}
}

/** `isAllRead` says that the repository has each of the glue packages. The empty name stands for the whole class path. */
export function describeSetUp(module: JvmModule, packages: string[], isAllRead: boolean): SetUp {
  const unknown = module.libraries.filter(({ group }) => !GROUP_WITHOUT_STEPS.test(group))
  const isForTests = (library: Dependency): boolean => isStepLibrary(library) || NAMES_TESTS.test(library.artifact)
  const mayLieIn = (name: string, library: Dependency): boolean =>
    name === '' || `${library.group}.`.startsWith(`${domainOf(name)}.`) || isForTests(library)

  const mayAddGlue = module.hasLocalJars || unknown.some((library) => packages.some((name) => mayLieIn(name, library)))
  return { ...module.factory, hasOnlyOwnGlue: isAllRead && !mayAddGlue }
}
