import type { UnreadSource } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import { startOf } from '../../../model/range.js'
import { groupBy } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { describeUnreadableLibrary } from '../../shared/unreadable-library.js'
import type { LibrarySearch } from '../versions.js'
import {
  describeAbsentPackage,
  describeCompiledGlue,
  describeMissingLibrary,
  describeUnpinnedLibrary,
} from './doubts.js'
import type { Library } from './library.js'
import { domainOf, isInPackage, isStepLibrary, isTool } from './names.js'
import type { SurveyedLibrary } from './survey.js'

/** Detection doubts libraries by their names. This replaces those doubts by what the class path has shown. */
export class DoubtReview {
  /** The glue packages that no source has, and in which a jar has turned out to have glue. */
  private readonly foundPackages: string[]

  constructor(
    private readonly workspace: Workspace,
    private readonly search: LibrarySearch,
    private readonly surveyed: SurveyedLibrary[],
    private readonly earlier: UnreadSource[],
  ) {
    const inJars = surveyed.flatMap(({ classes }) => classes.map((found) => found.package))
    this.foundPackages = search.packages.filter(
      (name) => inJars.some((own) => isInPackage(own, name)) && this.wasDoubted(this.doubtPackage(name)),
    )
  }

  private doubtPackage(name: string): UnreadSource {
    return describeAbsentPackage(this.workspace, this.search.root, startOf(this.search.root), name)
  }

  private doubtLibrary(library: Library): UnreadSource {
    return describeMissingLibrary(this.workspace, this.search.root, library)
  }

  private wasDoubted({ cause }: UnreadSource): boolean {
    return this.earlier.some((doubt) => doubt.cause === cause)
  }

  /** Tells whether there is a reason to think that a library which is not read has steps in the glue. */
  private mayHaveSteps({ library, hasGlueElsewhere }: SurveyedLibrary): boolean {
    const { group, dependent } = library
    if (hasGlueElsewhere || this.wasDoubted(this.doubtLibrary(library))) return true

    // A package may be spread over several jars, of which only some are here.
    const sharesOwner = (name: string): boolean => domainOf(name) === domainOf(group)
    if (this.foundPackages.some((name) => sharesOwner(name) || isStepLibrary(library))) return true
    if (group === '') return isStepLibrary(library)
    if (!dependent || (isTool(library) && !library.isPomOnly)) return false

    // A library of steps may take some of them from another, and then hands on its own doubt.
    const isScanned = this.search.packages.some((name) => isInPackage(group, name) || sharesOwner(name))
    const isFromSteps = this.bringsSteps(dependent)
    return isStepLibrary(library) ? isScanned || isFromSteps : isFromSteps && sharesOwner(dependent.group)
  }

  private bringsSteps(library: Library): boolean {
    const hasGlue = this.surveyed.some((other) => other.library.jar === library.jar && other.classes.length > 0)
    return hasGlue || this.wasDoubted(this.doubtLibrary(library))
  }

  /** A damaged pom matters only for a library of steps, which may bring more of them. */
  private listDamage(): { problem: Problem; unread: UnreadSource }[] {
    return this.surveyed.flatMap(({ library, fault }) => {
      const { range, jar, damagedPom } = library
      if (jar && fault) return [describeUnreadableLibrary(this.workspace, range, jar, fault)]
      if (!damagedPom || !this.bringsSteps(library)) return []
      return [describeUnreadableLibrary(this.workspace, range, damagedPom.file, damagedPom.reason)]
    })
  }

  private listOpen(): UnreadSource[] {
    return this.surveyed.flatMap((surveyed) => {
      const { library, classes } = surveyed
      const lambdas = classes.filter(({ hasLambdas }) => hasLambdas)
      if (lambdas.length > 0) return [describeCompiledGlue(library, lambdas)]
      if (library.state === 'installed' || library.state === 'ignored' || !this.mayHaveSteps(surveyed)) return []
      return [library.state === 'unpinned' ? describeUnpinnedLibrary(library) : this.doubtLibrary(library)]
    })
  }

  conclude(): { unreadSources: UnreadSource[]; problems: Problem[] } {
    const reviewed = [
      ...this.foundPackages.map((name) => this.doubtPackage(name)),
      ...this.surveyed.map(({ library }) => this.doubtLibrary(library)),
    ]
    const causes = new Set(reviewed.map(({ cause }) => cause))
    const damage = this.listDamage()

    const all = [
      ...damage.map(({ unread }) => unread),
      ...this.listOpen(),
      ...this.earlier.filter(({ cause }) => !causes.has(cause)),
    ]
    return {
      unreadSources: Array.from(groupBy(all, ({ cause }) => cause).values(), ([first]) => first),
      problems: damage.map(({ problem }) => problem),
    }
  }
}
