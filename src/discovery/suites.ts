import type { Framework, Project } from '../frameworks/framework.js'
import { allFrameworks, frameworksFor } from '../frameworks/index.js'
import { isUnder } from '../frameworks/shared/detection.js'
import { isFeatureFile } from '../gherkin/file-names.js'
import type { Settings, SuiteSettings } from '../model/settings.js'
import { bestBy, groupBy } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { didYouMean, listSome, plural } from '../util/text.js'
import { detectSuites, type FoundSuite } from './detection.js'
import { findFramework, readableFiles, recognizeFramework } from './frameworks.js'
import { expandGlobs, withoutEmptyGlobs } from './globs.js'
import { nameSuites } from './names.js'
import { type DiscoveryContext, isSelected, NothingFound, type Suite, type UnnamedSuite } from './suite.js'

export interface Plan {
  suites: Suite[]
  /** The feature files that belong to no suite. */
  strays: string[]
}

function countCommon(a: readonly string[], b: readonly string[]): number {
  const set = new Set(b)
  return a.filter((file) => set.has(file)).length
}

/** The tests are named, so there is one suite. Detection supplies what the settings leave out. */
function suiteFromTestGlobs(
  project: Project,
  settings: SuiteSettings,
  framework: Framework,
  files: string[],
): UnnamedSuite {
  const testFiles = readableFiles(framework, files)
  if (testFiles.length === 0 && files.length > 0)
    throw new NothingFound(
      `The tests pattern matches only files that ${framework.name} does not read, such as ${files[0]}.`,
    )

  const detected = framework.style === 'mirror' ? [] : detectSuites(project, [framework])
  const overlap = (suite: FoundSuite): number =>
    countCommon(suite.testFiles, testFiles) +
    (settings.features ? countCommon(suite.featureFiles, project.featureFiles) : 0)
  const base = bestBy(
    detected.filter((suite) => overlap(suite) > 0),
    overlap,
  )

  const featureFiles = settings.features || !base ? project.featureFiles : base.featureFiles
  const isFullyConfigured = settings.features && settings.framework && !base?.filter && !base?.language
  const fromCode = settings.framework ? undefined : `the code in ${testFiles[0]}`
  const evidence = isFullyConfigured ? undefined : (base?.evidence ?? fromCode)
  return {
    root: '.',
    ...base,
    framework,
    settings,
    featureFiles,
    testFiles,
    evidence,
    guessed: false,
    unread: [],
    loading: { reason: `the settings name only ${settings.tests?.join(', ') ?? 'other files'}` },
    problems: [],
  }
}

/** Gives each configured feature to the detected suites that run it, or else to the nearest one. */
function assignFeatures(featureFiles: string[], detected: FoundSuite[]): FoundSuite[] {
  const owned = detected.map((suite) => new Set(suite.featureFiles))
  const nearest = (file: string): FoundSuite | undefined =>
    bestBy(detected, ({ root }) => (isUnder(root, file) ? root.length : -1))
  const strays = groupBy(
    featureFiles.filter((file) => !owned.some((files) => files.has(file))),
    nearest,
  )

  return detected
    .map((suite, index) => ({
      ...suite,
      featureFiles: [...featureFiles.filter((file) => owned[index]?.has(file)), ...(strays.get(suite) ?? [])],
    }))
    .filter((suite) => suite.featureFiles.length > 0)
}

async function describeNoSuite({ workspace, featureFiles }: Project, named: Framework | undefined): Promise<string> {
  if (featureFiles.length === 0)
    return `No feature files in ${workspace.root}. Searched for *.feature and *.feature.md, except in ignored, hidden, vendored and built folders. Name them with --features or features.pattern.`

  const searched = named ? [named] : await allFrameworks()
  return (
    `Found ${plural(featureFiles.length, 'feature file')} (${listSome(featureFiles, 3)}) in ${workspace.root}, but no tests or step definitions for them. ` +
    `Searched the manifests, the runners' configs and the source for: ${searched.map(({ name }) => name).join(', ')}. ` +
    'Name them with --tests and --framework, or tests.pattern and tests.framework.'
  )
}

/** Finds the suites for one entry of the settings. */
async function findSuites(context: DiscoveryContext, given: SuiteSettings): Promise<UnnamedSuite[]> {
  const { workspace, lenient, featuresOptional, testsOptional } = context
  const settings = lenient ? withoutEmptyGlobs(workspace, given) : given
  const named =
    settings.framework === undefined ? undefined : await findFramework(settings.framework, workspace, settings)
  const featureFiles = settings.features
    ? expandGlobs(workspace, settings.features, 'features', lenient || featuresOptional)
    : workspace.ownFiles().filter(isFeatureFile)
  const project: Project = { ...context, featureFiles, prefix: settings.prefix }

  if (settings.tests) {
    const files = expandGlobs(workspace, settings.tests, 'tests', lenient || (named && testsOptional))
    const framework = named ?? (await recognizeFramework(files, project, lenient))
    return [suiteFromTestGlobs(project, settings, framework, files)]
  }

  const detected = detectSuites(project, named ? [named] : await frameworksFor(workspace.ownFiles()))
  const assignsAll = settings.features || named?.style === 'unread'
  const suites = assignsAll ? assignFeatures(featureFiles, detected) : detected
  if (suites.length > 0) return suites.map((suite) => ({ ...suite, settings }))
  if (named && (testsOptional || named.style === 'unread') && featureFiles.length > 0)
    return [suiteFromTestGlobs(project, settings, named, [])]

  const unknown = named ? undefined : await (await import('./unknown-runner.js')).findUnknownRunner(project, settings)
  if (unknown) return [unknown]
  throw new NothingFound(await describeNoSuite(project, named))
}

export async function planSuites(context: DiscoveryContext, settings: Settings): Promise<Plan> {
  const found: UnnamedSuite[] = []
  for (const entry of settings.suites) {
    try {
      found.push(...(await findSuites(context, entry)))
    } catch (error) {
      if (!context.lenient || !(error instanceof NothingFound)) throw error
    }
  }
  const suites = nameSuites(found)

  const { only } = settings
  if (only !== undefined && !context.lenient && !suites.some((suite) => isSelected(suite, only))) {
    const names = suites.map(({ name }) => name)
    throw new InputError(`Unknown suite "${only}". ${didYouMean(only, names)}`)
  }

  // Where the settings name the features, the other feature files are left out on purpose.
  const wantsAllFeatures = only === undefined && settings.suites.some(({ features }) => !features)
  const claimed = new Set(suites.flatMap((suite) => suite.featureFiles))
  const strays = wantsAllFeatures
    ? context.workspace.ownFiles().filter((file) => isFeatureFile(file) && !claimed.has(file))
    : []
  return { suites, strays }
}
