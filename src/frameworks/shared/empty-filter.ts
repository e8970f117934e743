import { compileFeaturePickles } from '../../gherkin/pickles.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'

type Selection = Pick<DetectedSuite, 'featureFiles' | 'language' | 'filter'>

/** A feature that cannot be parsed may hold anything. */
export function selectsNothing(project: Project, { featureFiles, language, filter }: Selection): boolean {
  const mayRun = (file: string): boolean => {
    const { features, errors } = project.parseFeatures(file, { language })
    return errors.length > 0 || features.flatMap(compileFeaturePickles).some((pickle) => filter?.includes(pickle))
  }
  return filter !== undefined && !featureFiles.some(mayRun)
}

/** A filter that lets no scenario through gives way to a warning, so that the features are still checked. */
export function keepUnlessEmpty(
  project: Project,
  selection: Selection,
  range: Range,
): { filter?: PickleFilter; problems: Problem[] } {
  const { filter } = selection
  if (!filter || !selectsNothing(project, selection)) return { filter, problems: [] }

  const outcome = 'The runner runs no scenario. They are checked all the same.'
  return { problems: [{ kind: 'emptySelection', range, setting: `The filter with ${filter.description}`, outcome }] }
}
