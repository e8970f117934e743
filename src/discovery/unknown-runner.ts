import type { Project } from '../frameworks/framework.js'
import { allFrameworks } from '../frameworks/index.js'
import { compileFeaturePickles, stepsOf } from '../gherkin/pickles.js'
import type { Step } from '../model/feature.js'
import type { Range } from '../model/range.js'
import type { SuiteSettings } from '../model/settings.js'
import { Watchdog } from '../patterns/watchdog.js'
import { unique } from '../util/collections.js'
import { findMisreading, takeSecondLook } from './second-look/index.js'
import type { UnnamedSuite } from './suite.js'

/** No runner was found. If much of the features seems to be defined all the same, it is one that spec-sync does not know. */
export async function findUnknownRunner(project: Project, settings: SuiteSettings): Promise<UnnamedSuite | undefined> {
  const { workspace, featureFiles } = project
  const features = featureFiles.flatMap((file) => project.parseFeatures(file, { language: settings.language }).features)
  const occurrences = features.flatMap(compileFeaturePickles).flatMap(stepsOf)
  const literals = takeSecondLook(workspace, unique(occurrences.map(({ text }) => text)), new Watchdog())

  const places = new Map<Step, Range>()
  for (const { step, text } of occurrences) {
    const [literal] = literals.get(text) ?? []
    if (literal) places.set(step, literal.range)
  }

  const total = new Set(occurrences.map(({ step }) => step)).size
  const misreading = findMisreading(places, total, false)
  const framework = misreading && (await allFrameworks()).find(({ style }) => style === 'unread')
  if (!framework) return undefined

  const evidence = `the patterns in ${misreading.places[0]?.file}`
  return { root: '.', framework, settings, featureFiles, testFiles: [], evidence, misreading }
}
