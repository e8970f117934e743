import { posix } from 'node:path'
import type { DetectedSuite, Framework, Project } from '../frameworks/framework.js'
import { pickRunner } from '../frameworks/framework.js'
import { allFrameworks, builtInFramework, frameworksFor } from '../frameworks/index.js'
import { isUnder } from '../frameworks/shared/detection.js'
import { isFeatureFile } from '../gherkin/file-names.js'
import type { Settings, SuiteSettings } from '../model/settings.js'
import { languageOf } from '../syntax/language.js'
import { bestBy, groupBy } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { didYouMean, listSome, plural } from '../util/text.js'
import { isModulePath } from '../util/user-modules.js'
import { escapeGlob } from '../workspace/glob.js'
import type { Workspace } from '../workspace/workspace.js'
import { loadCustomFramework } from './custom-framework.js'
import { detectSuites, type Found } from './detection.js'

export interface Suite extends Omit<DetectedSuite, 'evidence'> {
  name: string
  framework: Framework
  settings: SuiteSettings
  /** What it was detected from. */
  evidence?: string
}

export type Unnamed = Omit<Suite, 'name'>

export interface Plan {
  suites: Suite[]
  /** Feature files that belong to no suite. */
  strays: string[]
}

/** There is nothing to check. */
export class NothingFound extends InputError {}

type Context = Omit<Project, 'featureFiles' | 'prefix'> & {
  /** A configured glob may match nothing, as it does in a commit from before the files existed. */
  lenient?: boolean
  featuresOptional?: boolean
  testsOptional?: boolean
}

function expand(
  { workspace, lenient, featuresOptional }: Context,
  patterns: string[],
  what: 'features' | 'tests',
): string[] {
  const negated = patterns.filter((pattern) => pattern.startsWith('!'))
  const isFolder = (pattern: string): boolean => workspace.kindOf(pattern.replace(/\/$/, '')) === 'directory'
  const files = patterns.flatMap((pattern) => {
    if (negated.includes(pattern) && negated.length < patterns.length) return []
    const inFolder = (): string[] =>
      workspace
        .glob([posix.join(escapeGlob(pattern), '**/*'), ...negated])
        .filter((file) => isFeatureFile(file) === (what === 'features'))
    const found = isFolder(pattern) ? inFolder() : workspace.glob([pattern, ...negated])
    if (found.length > 0 || lenient || (featuresOptional && what === 'features')) return found
    const kind = workspace
      .ownFiles()
      .filter((file) => (what === 'features' ? isFeatureFile(file) : posix.extname(file) === posix.extname(pattern)))
    const hint = kind.length > 0 ? ` There are ${listSome(kind, 3)}.` : ''
    throw new NothingFound(`The ${what} pattern "${pattern}" matches no file in ${workspace.root}.${hint}`)
  })
  return [...new Set(files)].sort()
}

async function frameworkNamed(name: string, workspace: Workspace, settings: SuiteSettings): Promise<Framework> {
  const builtIn = await builtInFramework(name)
  if (builtIn) return builtIn
  if (isModulePath(name) || workspace.kindOf(`node_modules/${name}`))
    return loadCustomFramework(name, workspace, settings)
  throw new InputError(
    `Unknown framework "${name}". ${didYouMean(
      name,
      (await allFrameworks()).map((framework) => framework.name),
    )}`,
  )
}

function readable(framework: Framework, files: string[]): string[] {
  const { languages } = framework
  return languages ? files.filter((file) => languageOf(file, languages) && !/\.d\.[cm]?ts$/.test(file)) : files
}

async function recognize(files: string[], project: Project, lenient?: boolean): Promise<Framework> {
  const candidates = await frameworksFor(files)
  const score = (framework: Framework): number => {
    const own = readable(framework, files).filter((file) =>
      framework.recognizes(project.workspace.textOf(file), file, project),
    )
    return own.length > 0 && pickRunner(framework, candidates, own, project) !== framework ? 0 : own.length
  }
  const best = bestBy(candidates, score)
  if (best && score(best) > 0) return best
  throw new (lenient ? NothingFound : InputError)(
    `Cannot tell which framework ${listSome(files, 3)} ${files.length > 1 ? 'are' : 'is'} written for. Name it with --framework or tests.framework.`,
  )
}

function overlap(a: readonly string[], b: readonly string[] | undefined): number {
  const set = new Set(b)
  return a.filter((file) => set.has(file)).length
}

/** The tests are named, so there is one suite. Detection supplies what the settings leave out. */
function suiteFromTestGlobs(project: Project, settings: SuiteSettings, framework: Framework, files: string[]): Unnamed {
  const testFiles = readable(framework, files)
  if (testFiles.length === 0 && files.length > 0) {
    throw new NothingFound(
      `The tests pattern matches only files that ${framework.name} does not read, such as ${files[0]}.`,
    )
  }
  const detected = framework.style === 'mirror' ? [] : detectSuites(project, [framework])
  const suitability = (suite: Found): number =>
    overlap(suite.testFiles, testFiles) + (settings.features ? overlap(suite.featureFiles, project.featureFiles) : 0)
  const base = bestBy(
    detected.filter((suite) => suitability(suite) > 0),
    suitability,
  )
  const featureFiles = settings.features || !base ? project.featureFiles : base.featureFiles
  const isComplete = settings.features && settings.framework && !base?.filter && !base?.language
  const evidence = isComplete
    ? undefined
    : (base?.evidence ?? (settings.framework ? undefined : `the code in ${testFiles[0]}`))
  return {
    root: '.',
    ...base,
    framework,
    settings,
    featureFiles,
    testFiles,
    evidence,
    guessed: false,
    missing: [],
    problems: [],
  }
}

/** Gives each configured feature to the detected suites that run it, or else to the nearest one. */
function assignFeatures(featureFiles: string[], detected: Found[]): Found[] {
  const owned = detected.map((suite) => new Set(suite.featureFiles))
  const nearest = (file: string): Found | undefined =>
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

/** A change may move the files and the patterns with them. Detection then finds where they were in the base. */
function withoutEmptyPatterns(context: Context, settings: SuiteSettings): SuiteSettings {
  const kept = (what: 'features' | 'tests'): string[] | undefined => {
    const patterns = settings[what]
    return patterns && expand(context, patterns, what).length > 0 ? patterns : undefined
  }
  return settings.matching.method === 'path'
    ? settings
    : { ...settings, features: kept('features'), tests: kept('tests') }
}

async function suitesFor(context: Context, given: SuiteSettings): Promise<Unnamed[]> {
  const { workspace } = context
  const settings = context.lenient ? withoutEmptyPatterns(context, given) : given
  const named =
    settings.framework === undefined ? undefined : await frameworkNamed(settings.framework, workspace, settings)
  const featureFiles = settings.features
    ? expand(context, settings.features, 'features')
    : workspace.ownFiles().filter(isFeatureFile)
  const project: Project = { ...context, featureFiles, prefix: settings.prefix }
  if (settings.tests) {
    const files = expand(
      named && context.testsOptional ? { ...context, lenient: true } : context,
      settings.tests,
      'tests',
    )
    return [suiteFromTestGlobs(project, settings, named ?? (await recognize(files, project, context.lenient)), files)]
  }
  const detected = detectSuites(project, named ? [named] : await frameworksFor(workspace.ownFiles()))
  const suites = settings.features ? assignFeatures(featureFiles, detected) : detected
  if (suites.length > 0) return suites.map((suite) => ({ ...suite, settings }))
  if (named && context.testsOptional && featureFiles.length > 0)
    return [suiteFromTestGlobs(project, settings, named, [])]
  if (featureFiles.length === 0) {
    throw new NothingFound(
      `No feature files in ${workspace.root}. Searched for *.feature and *.feature.md, except in ignored, hidden, vendored and built folders. Name them with --features or features.pattern.`,
    )
  }
  throw new NothingFound(
    `Found ${plural(featureFiles.length, 'feature file')} (${listSome(featureFiles, 3)}) in ${workspace.root}, but no tests or step definitions for them. ` +
      `Searched the manifests, the runners' configs and the source for: ${(named ? [named] : await allFrameworks()).map(({ name }) => name).join(', ')}. ` +
      'Name them with --tests and --framework, or tests.pattern and tests.framework.',
  )
}

/** The shortest name that tells a suite from the others. */
function withNames(suites: Unnamed[]): Suite[] {
  const choices = suites.map(({ settings, root, framework, label }, index) => {
    const folder = root === '.' ? [] : [root]
    const start = settings.name ? [settings.name] : []
    return [
      start.length > 0 ? start : folder.length > 0 ? folder : [framework.name],
      [...start, ...folder, framework.name],
      [...start, ...folder, label ?? framework.name],
      [...start, ...folder, framework.name, String(index + 1)],
    ].map((parts) => parts.join(':'))
  })
  return suites.map((suite, index) => {
    const isUnique = (name: string, level: number): boolean =>
      choices.every((other, at) => at === index || other[level] !== name)
    return { ...suite, name: choices[index]?.find(isUnique) as string }
  })
}

export async function planSuites(context: Context, settings: Settings): Promise<Plan> {
  const all: Unnamed[] = []
  for (const each of settings.suites) {
    const found = await suitesFor(context, each).catch((error: unknown) => {
      if (context.lenient && error instanceof NothingFound) return []
      throw error
    })
    all.push(...found)
  }
  const suites = withNames(all)
  const { only } = settings
  if (only !== undefined && !context.lenient && !suites.some((suite) => isSelected(suite, only))) {
    throw new InputError(
      `Unknown suite "${only}". ${didYouMean(
        only,
        suites.map(({ name }) => name),
      )}`,
    )
  }
  const claimed = new Set(suites.flatMap((suite) => suite.featureFiles))
  const isOpen = only === undefined && settings.suites.some((each) => !each.features)
  return {
    suites,
    strays: isOpen ? context.workspace.ownFiles().filter((file) => isFeatureFile(file) && !claimed.has(file)) : [],
  }
}

export function isSelected(suite: Suite, only: string | undefined): boolean {
  return only === undefined || suite.name === only || suite.settings.name === only
}
