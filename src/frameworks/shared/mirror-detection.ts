import { MIRROR_GHERKIN } from '../../gherkin/parse.js'
import type { Language } from '../../syntax/language.js'
import { groupBy } from '../../util/collections.js'
import { normalizeWhitespace } from '../../util/text.js'
import type { DetectedSuite, Project } from '../framework.js'
import { isUnder } from './detection.js'
import { hasStepComments, mentionsStepComments } from './step-comments.js'

export interface MirrorSigns {
  languages: Language[]
  /** It is asked of every file of the project, so it must be quick. */
  isTest(file: string): boolean
  /** Says by the syntax whether a file is a test, where `isTest` only searches its text. */
  confirmsTest?(file: string): boolean
  /** Gives at least the titles of a file's tests. It only decides which files are worth parsing. */
  titlesIn(text: string): string[]
  /** Says by the syntax whether a file has a test with a wanted title. */
  confirmsTitle?(file: string, isWanted: (title: string) => boolean): boolean
  /** Gives the package or module that a file belongs to. */
  homeOf(file: string): string
}

/** Gives each test to the innermost home that holds it. Where there is only one home, it gets them all. */
function groupByHome(tests: string[], homes: string[]): Map<string | undefined, string[]> {
  const depthOf = (home: string): number => (home === '.' ? 0 : home.length)
  const innermostFirst = homes.toSorted((a, b) => depthOf(b) - depthOf(a))
  return groupBy(tests, (file) => (homes.length === 1 ? homes[0] : innermostFirst.find((home) => isUnder(home, file))))
}

/** The suite stands on the first file that is confirmed. Its reader parses the later ones, and frees each at once. */
function findCommented(project: Project, candidates: string[], signs: MirrorSigns): string[] {
  const mentioning = candidates.filter((file) => mentionsStepComments(project.workspace.textOf(file), project.prefix))
  const first = mentioning.findIndex(
    (file) => hasStepComments(project, file, signs.languages) && (signs.confirmsTest?.(file) ?? true),
  )
  return first < 0 ? [] : mentioning.slice(first)
}

function findTitled(project: Project, candidates: string[], featureFiles: string[], signs: MirrorSigns): string[] {
  if (candidates.length === 0) return []

  const features = featureFiles.flatMap((file) => project.parseFeatures(file, MIRROR_GHERKIN).features)
  const titles = new Set(
    features.flatMap(({ keyword, title }) => [title, `${keyword}: ${title}`]).map(normalizeWhitespace),
  )
  const isWanted = (title: string): boolean => titles.has(normalizeWhitespace(title.replaceAll('\\', '')))

  return candidates.filter(
    (file) =>
      signs.titlesIn(project.workspace.textOf(file)).some(isWanted) && (signs.confirmsTitle?.(file, isWanted) ?? true),
  )
}

/** Gives a suite for each package that has features, with the tests that have step comments or a feature's title. */
export function detectMirrors(project: Project, signs: MirrorSigns): DetectedSuite[] {
  const featuresByHome = groupBy(project.featureFiles, signs.homeOf)
  if (featuresByHome.size === 0) return []

  const testsByHome = groupByHome(project.workspace.ownFiles().filter(signs.isTest), [...featuresByHome.keys()])
  return [...featuresByHome].flatMap(([root, featureFiles]) => {
    const candidates = testsByHome.get(root) ?? []
    const commented = findCommented(project, candidates, signs)
    const taken = new Set(commented)
    const others = candidates.filter((file) => !taken.has(file))

    const testFiles = [...commented, ...findTitled(project, others, featureFiles, signs)].sort()
    const evidence = commented.length > 0 ? `the step comments in ${commented[0]}` : `the title in ${testFiles[0]}`
    return testFiles.length > 0
      ? [{ root, evidence, featureFiles, testFiles, weak: true, byTitleAlone: commented.length === 0 }]
      : []
  })
}
