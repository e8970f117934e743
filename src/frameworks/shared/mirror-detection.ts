import { MIRROR_GHERKIN } from '../../gherkin/parse.js'
import { groupBy } from '../../util/collections.js'
import { normalizeWhitespace } from '../../util/text.js'
import type { DetectedSuite, Project } from '../framework.js'
import { isUnder } from './detection.js'
import { mentionsStepComments } from './step-comments.js'

export interface MirrorSigns {
  isTest(file: string): boolean
  /** At least the titles of a file's tests. It only decides which files are worth parsing. */
  titlesIn(text: string): string[]
  /** The package or module that a file belongs to. */
  homeOf(file: string): string
}

/** One suite for each package that has features, with the tests that have step comments or share a title with one. */
export function detectMirrors(project: Project, { isTest, titlesIn, homeOf }: MirrorSigns): DetectedSuite[] {
  const { workspace, prefix } = project
  const homes = groupBy(project.featureFiles, homeOf)
  const tests = homes.size > 0 ? workspace.ownFiles().filter(isTest) : []
  const innermost = [...homes.keys()].sort((a, b) => (a === '.' ? 0 : -a.length) - (b === '.' ? 0 : -b.length))
  const testsByHome = groupBy(
    tests,
    (file) => innermost.find((home) => isUnder(home, file)) ?? (homes.size === 1 ? innermost[0] : undefined),
  )
  return [...homes].flatMap(([root, featureFiles]) => {
    const candidates = testsByHome.get(root) ?? []
    const features =
      candidates.length > 0 ? featureFiles.flatMap((file) => project.parseFeatures(file, MIRROR_GHERKIN).features) : []
    const titles = new Set(
      features.flatMap(({ keyword, title }) => [
        normalizeWhitespace(title),
        normalizeWhitespace(`${keyword}: ${title}`),
      ]),
    )
    const commented = candidates.filter((file) => mentionsStepComments(workspace.textOf(file), prefix))
    const isCommented = new Set(commented)
    const sharesTitle = (file: string): boolean =>
      titlesIn(workspace.textOf(file)).some((title) => titles.has(normalizeWhitespace(title.replaceAll('\\', ''))))
    const testFiles = candidates.filter((file) => isCommented.has(file) || sharesTitle(file)).sort()
    const evidence = commented.length > 0 ? `the step comments in ${commented[0]}` : `the title in ${testFiles[0]}`
    return testFiles.length > 0 ? [{ root, evidence, featureFiles, testFiles, weak: true }] : []
  })
}
