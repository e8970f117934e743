import { posix } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { packageOf } from '../../../languages/java/runtime.js'
import type { Glue } from '../../../model/definition.js'
import { startOf } from '../../../model/range.js'
import { getOrAdd } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { DefinitionsResult, ReadInput } from '../../framework.js'
import { showInstalledPath } from '../../shared/unreadable-library.js'
import { JvmBuild } from '../build.js'
import { type LibrarySearch, listVersions, type ReadOptions } from '../versions.js'
import { readAnnotations } from './annotations.js'
import { resolveClassPath } from './class-path.js'
import type { GlueClass } from './jar.js'
import { isInPackage } from './names.js'
import { DoubtReview } from './remaining-doubts.js'
import { type SurveyedLibrary, surveyClassPath } from './survey.js'

/** Adds the steps in the jars of a module's class path to those of its source. */

type Found = Pick<Glue, 'definitions' | 'parameterTypes'>

/** What the suites of one check share. No cache notices a change of a jar, so it is not kept for another workspace. */
interface Shared {
  build: JvmBuild
  surveys: Map<string, SurveyedLibrary[]>
}

function survey({ workspace, cache }: ReadInput, search: LibrarySearch): SurveyedLibrary[] {
  const all = cache.entry('class paths', () => new WeakMap<Workspace, Shared>())
  const { build, surveys } = getOrAdd(all, workspace, () => ({ build: new JvmBuild(workspace), surveys: new Map() }))

  return getOrAdd(surveys, JSON.stringify(search), () =>
    surveyClassPath(resolveClassPath(workspace, build, search), search),
  )
}

function nameSource({ package: own, name, sourceFile }: GlueClass): string {
  return `${own}/${sourceFile ?? `${name.split('.').at(-1)?.split('$')[0]}.java`}`
}

/** Of two classes with one name, the class path has only the first, and the project's own source comes before any jar. */
function withoutHiddenClasses({ workspace, testFiles }: ReadInput, surveyed: SurveyedLibrary[]): SurveyedLibrary[] {
  const sources = new Set(testFiles.map((file) => `${packageOf(workspace.textOf(file))}/${posix.basename(file)}`))
  const earlier = new Set<string>()

  return surveyed.map((jar) => {
    const classes = jar.classes.filter((found) => !earlier.has(found.name) && !sources.has(nameSource(found)))
    if (jar.library.isCertain) for (const { name } of classes) earlier.add(name)
    return { ...jar, classes }
  })
}

function readClasses(input: ReadInput<ReadOptions>, search: LibrarySearch, surveyed: SurveyedLibrary[]): Found[] {
  // A project may get Cucumber itself only through its library.
  const named = input.options?.versions ?? []
  const versions = named.length > 0 ? named : listVersions(surveyed.map(({ library }) => library))

  return surveyed.flatMap(({ library, classes }) =>
    classes.map((found) => {
      const isCertain = library.isCertain && search.certainPackages.some((name) => isInPackage(found.package, name))
      const jar = showInstalledPath(input.workspace, library.jar ?? '')
      return readAnnotations(found, { range: startOf(`${jar}!/${found.entry}`), isCertain, versions })
    }),
  )
}

/** A clash is reported at the later of two, so what a library certainly has goes before the project's own. */
function joinGlue(own: Glue, found: Found[]): Glue {
  const types = found.flatMap(({ parameterTypes }) => parameterTypes)
  return {
    ...own,
    definitions: [...found.flatMap(({ definitions }) => definitions), ...own.definitions],
    parameterTypes: [
      ...types.filter(({ conditional }) => !conditional),
      ...own.parameterTypes,
      ...types.filter(({ conditional }) => conditional),
    ],
  }
}

export function addLibraries(input: ReadInput<ReadOptions>, own: DefinitionsResult): DefinitionsResult | undefined {
  const search = input.options?.librarySearch
  const [scope] = own.scopes
  if (!search || !scope) return undefined

  const surveyed = withoutHiddenClasses(input, survey(input, search))
  const { unreadSources, problems } = new DoubtReview(
    input.workspace,
    search,
    surveyed,
    scope.glue.unreadSources,
  ).conclude()
  const glue = { ...joinGlue(scope.glue, readClasses(input, search, surveyed)), unreadSources }

  if (problems.length === 0 && isDeepStrictEqual(glue, scope.glue)) return undefined
  return { ...own, problems: [...own.problems, ...problems], scopes: [{ ...scope, glue }] }
}
