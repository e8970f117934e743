import type { GherkinOptions } from '../../gherkin/parse.js'
import { compileFeaturePickles } from '../../gherkin/pickles.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'

/** Tells whether a filter lets any pickle of some features through. One that does not parse may have such a pickle. */
export function selectsAny(project: Project, files: string[], filter: PickleFilter, gherkin?: GherkinOptions): boolean {
  return files.some((file) => {
    const { features, errors } = project.parseFeatures(file, gherkin)
    return errors.length > 0 || features.flatMap(compileFeaturePickles).some((pickle) => filter.includes(pickle))
  })
}

/** A filter that leaves a suite without scenarios would hide every fault, so it is reported and not applied. */
export function dropEmptyFilter<Options>(
  project: Project,
  suite: DetectedSuite<Options>,
  setting: Range,
  gherkin?: GherkinOptions,
): DetectedSuite<Options> {
  const { filter, featureFiles, language, problems = [] } = suite
  if (!filter || featureFiles.length === 0 || selectsAny(project, featureFiles, filter, { ...gherkin, language }))
    return suite

  const problem: Problem = {
    kind: 'emptySelection',
    range: setting,
    setting: `The filter by ${filter.description}`,
    outcome: 'The runner passes without running a scenario. All of them were checked.',
  }
  return { ...suite, filter: undefined, problems: [...problems, problem] }
}
