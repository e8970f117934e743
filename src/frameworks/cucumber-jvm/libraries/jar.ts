import { type ClassFile, parseClassMentioning } from '../../../languages/java/class-file.js'
import { groupBy } from '../../../util/collections.js'
import { orUnreadable } from '../../../workspace/binary.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { ZipArchive } from '../../../workspace/zip.js'
import { isInPackage, isKnownWithoutSteps, namesSteps } from './names.js'

/** Picks the classes of a jar that Cucumber would scan, and that use it. */

const MAX_JAR_BYTES = 2 ** 30

const CLASS_ENDING = '.class'

/** A jar that holds its own dependencies has these, which use Cucumber and are no glue. */
const OLD_CUCUMBER_PACKAGE = /^cucumber\.(api|runtime|runner|deps)(\.|$)/
/** Classes in these folders are not on the class path under the name of their folder. */
const NESTED_FOLDER = /^(META|BOOT|WEB)-INF\//

/** A class that defines steps in code calls into one of these packages. */
const LAMBDA_PACKAGES = ['java8', 'scala', 'groovy'].flatMap((name) => [
  `io/cucumber/${name}/`,
  `cucumber/api/${name}/`,
])
/** Up to version 6, a class with this interface registers parameter types in code. */
const TYPE_CONFIGURER = '/api/TypeRegistryConfigurer'

export interface GlueClass extends ClassFile {
  package: string
  /** Its path in the jar. */
  entry: string
  hasLambdas: boolean
  configuresTypes: boolean
}

/** Such a glue package takes in the libraries of every maker. */
function isWide(name: string): boolean {
  return /^(|com|org|net|io)$/.test(name)
}

/**
 * Reads the classes in some packages, or throws an `UnreadableFile`. Unpacking a whole class path would take many
 * seconds. So under a wide package, a jar that is not `likely` to use Cucumber has only the classes read whose names
 * speak of steps.
 */
export function readJar(workspace: Workspace, jar: string, packages: string[], isLikely: boolean): GlueClass[] {
  const archive = new ZipArchive(orUnreadable(() => workspace.access(jar, MAX_JAR_BYTES)))
  const files = archive.entries.filter(({ name }) => name.endsWith(CLASS_ENDING) && !NESTED_FOLDER.test(name))

  // A jar that was merged from several may have a name twice, and Java sees only one of them.
  const classes = new Map<string, GlueClass>()

  for (const [folder, entries] of groupBy(files, ({ name }) => name.slice(0, Math.max(0, name.lastIndexOf('/'))))) {
    const own = folder.replaceAll('/', '.')
    const scanning = packages.filter((name) => isInPackage(own, name))
    if (scanning.length === 0 || isKnownWithoutSteps(own, packages) || OLD_CUCUMBER_PACKAGE.test(own)) continue

    const readsAll = isLikely || !scanning.every(isWide)
    for (const entry of entries.filter(({ name }) => readsAll || namesSteps(name))) {
      const bytes = archive.unpack(entry)
      const parsed = parseClassMentioning('cucumber/', bytes, entry.name)
      if (!parsed) continue

      const hasLambdas = LAMBDA_PACKAGES.some((name) => bytes.includes(name))
      const configuresTypes = bytes.includes(TYPE_CONFIGURER)
      classes.set(entry.name, { ...parsed, package: own, entry: entry.name, hasLambdas, configuresTypes })
    }
  }
  return [...classes.values()]
}
