import { UnreadableFile } from '../../../workspace/binary.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { LibrarySearch } from '../versions.js'
import type { ClassPath } from './class-path.js'
import { type GlueClass, readJar } from './jar.js'
import type { Library } from './library.js'
import { isStepLibrary, NAMES_TESTS, namesSteps } from './names.js'

/** Opens the jars of a class path. */

/** What one library has in the glue packages. */
export interface SurveyedLibrary {
  library: Library
  classes: GlueClass[]
  /** Why its jar cannot be read. */
  fault?: string
  /** It is not read, and some other version of it has glue. */
  hasGlueElsewhere?: boolean
}

/** A class can only use Cucumber if its library was built with it, or with something that brings it. */
function findUsersOfCucumber(libraries: Library[]): Set<string> {
  const users = new Set(libraries.flatMap(({ artifact, needs }) => (needs?.some(namesSteps) ? [artifact] : [])))
  for (const user of users) for (const { artifact, needs } of libraries) if (needs?.includes(user)) users.add(artifact)
  return users
}

function tryJar(
  workspace: Workspace,
  jar: string,
  packages: string[],
  isLikely: boolean,
): Omit<SurveyedLibrary, 'library'> {
  try {
    return { classes: readJar(workspace, jar, packages, isLikely) }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error
    return { classes: [], fault: error.message }
  }
}

export function surveyClassPath({ libraries, artifacts }: ClassPath, search: LibrarySearch): SurveyedLibrary[] {
  const { workspace } = artifacts
  const users = findUsersOfCucumber(libraries)

  return libraries.map((library): SurveyedLibrary => {
    const { group, artifact, state, jar, needs } = library
    const isLikely = users.has(artifact) || isStepLibrary(library) || NAMES_TESTS.test(artifact)

    // A generated runner may name any package of its makers' libraries.
    const isGenerators = search.generators.includes(group)
    const packages = isGenerators ? [...search.packages, ''] : search.packages
    if (jar) return { library, ...tryJar(workspace, jar, packages, isLikely || isGenerators || !needs) }

    const otherJar = state === 'missing' || state === 'unpinned' ? artifacts.findAnyJar(library) : undefined
    const other = otherJar === undefined ? undefined : tryJar(workspace, otherJar, packages, isLikely)
    return { library, classes: [], hasGlueElsewhere: other && other.classes.length > 0 }
  })
}
