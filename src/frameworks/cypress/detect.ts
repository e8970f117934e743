import { posix } from 'node:path'
import { manifestIn } from '../../languages/javascript/packages.js'
import { startOf } from '../../model/range.js'
import { groupBy, unique } from '../../util/collections.js'
import type { DetectedSuite, Project } from '../framework.js'
import { keepUnlessEmpty } from '../shared/empty-filter.js'
import { dependsOn, inheritsDependency, packageRoots } from '../shared/javascript/files.js'
import { findFocusTags } from '../shared/javascript/focus.js'
import { STEP_FUNCTIONS } from '../shared/javascript/glue.js'
import { ImportGraph } from '../shared/javascript/import-graph.js'
import { callOf, findScripts, shows } from '../shared/javascript/signs.js'
import { isOldConfig, listEntryFiles, mergeConfigs, readCypressConfig } from './config.js'
import { addOwnTags, filterOfRuns, listFocusTags } from './filter.js'
import { IMPORTS, LEGACY_PACKAGE, PACKAGES } from './packages.js'
import type { Preprocessor } from './preprocessor.js'
import { findPreprocessor } from './preprocessor.js'
import { findSpecs } from './specs.js'
import type { Start } from './starts.js'
import { findStarts } from './starts.js'
import type { Setting } from './step-files.js'
import { findStepFiles } from './step-files.js'

export interface CypressOptions {
  /** The step files that the preprocessor loads for each feature file. */
  stepFiles: Map<string, string[]>
  preprocessor: Preprocessor
}

type Suite = DetectedSuite<CypressOptions>

/** A config file, as one start of Cypress sees it. */
type Use = Setting & { start?: Start }

const USUAL_CONFIG = /(^|\/)cypress(\.config\.[cm]?[jt]s|\.json)$/
const ANY_CONFIG = /(^|\/)cypress([\w.-]*\.config[\w.-]*\.[cm]?[jt]s|\.json)$/

const CALLS_STEP_FUNCTION = callOf([...STEP_FUNCTIONS, 'And', 'But'])

/** A step file may get its functions from a helper. Under the first preprocessor, they are globals too. */
export function recognizes(file: string, project: Project): boolean {
  if (shows(project, file, IMPORTS)) return true

  const { workspace } = project
  if (!shows(project, file, CALLS_STEP_FUNCTION)) return false
  const hasGlobals =
    /(^|\/)cypress\//.test(file) && inheritsDependency(workspace, posix.dirname(file), [LEGACY_PACKAGE])
  return hasGlobals || new ImportGraph(project).reaches(file, IMPORTS)
}

/** A config inside the cypress folder is named on the command line, from the folder above. */
function rootOf({ workspace }: Project, configFile: string): string {
  const folder = posix.dirname(configFile)
  const isInside = posix.basename(folder) === 'cypress' && !manifestIn(workspace, folder)
  return isInside ? posix.dirname(folder) : folder
}

/** Reads a config for each of the starts that use it, or as it stands if there are none. */
function readUses(project: Project, root: string, configFile: string | undefined, starts: Start[]): Use[] {
  const written = readCypressConfig(project, root, configFile)
  const uses = (starts.length > 0 ? starts : [undefined])
    .map((start) => {
      const config = mergeConfigs(written, start?.overrides ?? {})
      return { root, configFile, start, config, specs: findSpecs(project, root, config, isOldConfig(configFile)) }
    })
    .filter(({ specs }) => specs.featureFiles.length > 0)
  if (uses.length === 0) return []

  const namesFeatures = uses.some(({ specs }) => specs.patterns.length > 0)
  const preprocessor = findPreprocessor(project, root, listEntryFiles(project, root, configFile), namesFeatures)
  return preprocessor ? uses.map((use) => ({ ...use, preprocessor })) : []
}

/** The paths of a config that a command names start where the command does, or else at the config. */
function findUses(project: Project, configFile: string, allStarts: Start[]): Use[] {
  const home = rootOf(project, configFile)
  const isUsualFor = (root: string): boolean => root === posix.dirname(configFile) && USUAL_CONFIG.test(configFile)
  const starts = allStarts.filter((start) =>
    start.configFile ? start.configFile === configFile : isUsualFor(start.root),
  )

  const roots = unique([...starts.map(({ root }) => root), home, posix.dirname(configFile)])
  const choices = roots.map((root) => readUses(project, root, configFile, starts))
  return (
    choices.find((uses) => uses.some(({ specs }) => !specs.areAssumed)) ?? choices.find((uses) => uses.length > 0) ?? []
  )
}

/** A config that no command uses counts only for the features that the others leave, and one that names none least. */
function dropRedundant(uses: Use[]): Use[] {
  const naming = uses.filter(({ specs }) => !specs.areAssumed)
  const current = uses.filter(({ configFile }) => !isOldConfig(configFile))
  const best =
    [naming.filter((use) => current.includes(use)), naming, current, uses].find(({ length }) => length > 0) ?? []

  const started = best.filter(({ start }) => start)
  const covered = new Set(started.flatMap(({ specs }) => specs.featureFiles))
  const others = best
    .filter(({ start }) => !start)
    .map((use) => {
      const featureFiles = use.specs.featureFiles.filter((file) => !covered.has(file))
      return { ...use, specs: { ...use.specs, featureFiles } }
    })
  return [...started, ...others.filter(({ specs }) => specs.featureFiles.length > 0)]
}

function describeFeatures({ root, specs }: Use, evidence: string): Pick<Suite, 'featuresReason' | 'problems'> {
  const patterns = specs.patterns.join(', ')
  if (!specs.areAssumed) return { featuresReason: `${evidence} takes ${patterns || 'every file there'} for specs` }

  const featuresReason = `no pattern is known to name features, so those in the usual folder of ${root} are taken`
  if (patterns === '') return { featuresReason }

  const outcome = 'Cypress runs no feature then. Those in its usual folder are checked anyway.'
  const setting = `The spec pattern "${patterns}"`
  return { featuresReason, problems: [{ kind: 'emptySelection', range: startOf(evidence), setting, outcome }] }
}

function toSuite(project: Project, uses: [Use, ...Use[]]): Suite {
  const [first] = uses
  const { root, preprocessor } = first
  const evidence = first.configFile ?? posix.join(root, 'package.json')

  // A feature gets the step files of the first use that has it.
  const found = uses.map((use) => findStepFiles(project, use))
  const stepFiles = new Map(found.toReversed().flatMap(({ byFeature }) => [...byFeature]))
  const guessed = stepFiles.size === 0

  const runs = uses.map(({ specs, start, config }) => ({
    featureFiles: specs.featureFiles,
    specs: start?.specs ?? [],
    config,
  }))
  const featureFiles = unique(runs.flatMap((run) => run.featureFiles)).sort()
  const { featuresReason, problems = [] } = describeFeatures(first, evidence)
  const filter = filterOfRuns(project.workspace, runs, preprocessor)
  const selection = keepUnlessEmpty(project, { featureFiles, filter }, startOf(evidence))

  return {
    root,
    evidence,
    featureFiles,
    featuresReason,
    testFiles: guessed ? findScripts(project, root, IMPORTS) : unique([...stepFiles.values()].flat()).sort(),
    guessed,
    loading: guessed
      ? { reason: `stepDefinitions is computed, so the step files under ${root} are taken` }
      : found[0]?.loading,
    unread: found[0]?.unread,
    filter: addOwnTags(selection.filter, preprocessor),
    // Where the caller picks the tags, a scenario that another runner implements is not known to run here.
    skipsUndefinedSteps: uses.some(({ start }) => start?.takesTags),
    problems: [
      ...problems,
      ...selection.problems,
      ...findFocusTags(project, { featureFiles }, listFocusTags(preprocessor), 'file'),
    ],
    options: { stepFiles, preprocessor },
  }
}

export function detect(project: Project): Suite[] {
  const { workspace } = project
  const configFiles = workspace.ownFiles().filter((file) => ANY_CONFIG.test(file))
  const packages = packageRoots(workspace).filter((root) => dependsOn(workspace, root, PACKAGES))
  if (configFiles.length + packages.length === 0) return []

  const starts = findStarts(workspace)
  const named = starts.flatMap(({ configFile }) => (configFile && workspace.isFile(configFile) ? configFile : []))
  const usualFirst = unique([...configFiles.filter((file) => USUAL_CONFIG.test(file)), ...named, ...configFiles])
  const configured = usualFirst.flatMap((file) => findUses(project, file, starts))

  const bare = packages
    .filter((root) => !configured.some((use) => use.root === root || use.root === posix.join(root, 'cypress')))
    .flatMap((root) =>
      readUses(
        project,
        root,
        undefined,
        starts.filter((start) => start.root === root),
      ),
    )

  return [...groupBy([...configured, ...bare], ({ root }) => root).values()].flatMap((uses) => {
    const [first, ...others] = dropRedundant(uses)
    return first ? [toSuite(project, [first, ...others])] : []
  })
}
