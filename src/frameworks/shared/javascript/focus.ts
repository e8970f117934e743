import { compileFeaturePickles } from '../../../gherkin/pickles.js'
import type { Feature, Titled } from '../../../model/feature.js'
import type { Problem } from '../../../model/problem.js'
import type { Range } from '../../../model/range.js'
import type { DetectedSuite, Project } from '../../framework.js'

/** How far a mark of focus reaches: it leaves out the rest of its file, or the rest of the whole run. */
export type FocusReach = 'file' | 'run'

export function describeFocus(range: Range, mark: string, reach: FocusReach): Problem {
  const others = reach === 'file' ? 'the other tests of this file' : 'all other tests'
  return {
    kind: 'droppedTest',
    range,
    message: `"${mark}" keeps ${others} from running. Remove it.`,
    isTolerated: true,
  }
}

function listTagged(feature: Feature): Titled[] {
  const { rules, scenarios } = feature
  return [feature, ...rules, ...scenarios, ...scenarios.flatMap(({ examples }) => examples)]
}

/** Finds the tags by which a runner takes only some scenarios, where that leaves others out. */
export function findFocusTags(
  { workspace, parseFeatures }: Project,
  { featureFiles, language }: Pick<DetectedSuite, 'featureFiles' | 'language'>,
  tags: readonly string[],
  reach: FocusReach,
): Problem[] {
  const isFocus = (tag: string): boolean => tags.includes(tag)
  const mayFocus = (file: string): boolean => tags.some((tag) => workspace.textOf(file).includes(`@${tag}`))
  const focused = featureFiles.filter(mayFocus)
  const dropsOtherFiles = reach === 'run' && focused.length < featureFiles.length

  const features = focused.flatMap((file) => parseFeatures(file, { language }).features)
  const hasOthers = (feature: Feature): boolean =>
    compileFeaturePickles(feature).some((pickle) => !pickle.tags.some(isFocus))
  const dropping =
    reach === 'run' && (dropsOtherFiles || features.some(hasOthers)) ? features : features.filter(hasOthers)

  return dropping
    .flatMap(listTagged)
    .flatMap(({ range, tags: own }) => own.filter(isFocus).map((tag) => describeFocus(range, `@${tag}`, reach)))
}
