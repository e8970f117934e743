import { posix } from 'node:path'
import { isRecord, recordOf } from '../../evaluate/data.js'
import { startOf } from '../../model/range.js'
import { escapeRegex, listSome } from '../../util/text.js'
import type { DetectedSuite, Project } from '../framework.js'
import { allOf } from '../shared/filters.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { findNamedFeatures } from '../shared/javascript/feature-list.js'
import { homeOf, inheritsDependency } from '../shared/javascript/files.js'
import type { GlueFiles } from '../shared/javascript/glue-list.js'
import {
  describeEmptyEntry,
  describeGlue,
  describeMissingEntries,
  entriesIn,
  locateSetting,
  matchesNothing,
  resolveGlueModule,
} from '../shared/javascript/glue-list.js'
import { combineRuns, type Run } from '../shared/javascript/runs.js'
import { callOf, findScripts, importOfOtherRunner, shows } from '../shared/javascript/signs.js'
import { versionOf } from '../shared/javascript/versions.js'
import { filterByGrep, type Grep, isComputed, OUTSIDE_RULES } from './filters.js'
import { PACKAGE, PACKAGES, STEP_FUNCTIONS } from './read.js'
import { findStarts, type Start, valueOfFlag } from './starts.js'

// The paths under `gherkin` start at the folder of the config.
// See `loadTests` in https://github.com/codeceptjs/CodeceptJS/blob/b109c0ca3d/lib/codecept.js
// and `loadGherkinSteps` in https://github.com/codeceptjs/CodeceptJS/blob/b109c0ca3d/lib/container.js

const DEFINITIONS = callOf(STEP_FUNCTIONS)

type Settings = Record<string, unknown>

/** Its step functions are globals, so only the package tells its files from those of other runners. */
export function recognizes(file: string, project: Project): boolean {
  if (!DEFINITIONS.hint.test(project.workspace.textOf(file))) return false
  return (
    inheritsDependency(project.workspace, posix.dirname(file), PACKAGES) &&
    shows(project, file, DEFINITIONS) &&
    !shows(project, file, importOfOtherRunner(PACKAGES))
  )
}

function readGrep({ command }: Start, settings: Settings): Grep {
  const args = command?.args ?? []
  const plain = valueOfFlag(args, '-f --fgrep')
  const flagged = valueOfFlag(args, '-g --grep') ?? (plain && !/[$*]/.test(plain) ? escapeRegex(plain) : plain)
  return {
    pattern: flagged ?? entriesIn(settings.grep ?? recordOf(settings.mocha).grep)[0],
    isInverted: args.includes('--invert') || args.includes('-i'),
  }
}

/** A list names modules, and the run fails on one that is absent. A single string is a glob. */
function findGlue(project: Project, config: string, gherkin: Settings): GlueFiles {
  const { workspace } = project
  const written = entriesIn(gherkin.steps)
  const setting = locateSetting(workspace, config, written[0])
  const list = { directory: posix.dirname(config), setting, packages: PACKAGES }
  const entries = written.map((entry) => resolveGlueModule(project, list, entry, true))

  const missing = entries.filter(matchesNothing)
  const failsToLoad = missing.length > 0 && Array.isArray(gherkin.steps)
  const problems = failsToLoad
    ? [describeMissingEntries(setting, missing)]
    : missing.map((entry) => describeEmptyEntry(setting, entry))

  const reason = `gherkin.steps in ${config} names ${written.length > 0 ? `only ${listSome(written)}` : 'no file'}`
  const findStepFiles = (): string[] =>
    findScripts(project, homeOf(workspace, config), DEFINITIONS).filter((file) => recognizes(file, project))
  return { ...describeGlue({ reason, setting }, entries, findStepFiles), problems }
}

function toRun(project: Project, start: Start): Run[] {
  const { workspace } = project
  const { config, command } = start
  const data = recordOf(readConfigFile(project, config, undefined, { runners: PACKAGES }))
  const settings = recordOf(data.config ?? data.default ?? data)
  const { gherkin } = settings
  if (!isRecord(gherkin) || gherkin.features === undefined) return []

  const root = posix.dirname(config)
  const { isGuess, problems, ...features } = findNamedFeatures(project, root, config, entriesIn(gherkin.features))
  const glue = findGlue(project, config, gherkin)
  const grep = readGrep(start, settings)
  const { filter, picks } = filterByGrep(grep)

  const hasRules = features.featureFiles.some((file) =>
    project.parseFeatures(file).features.some(({ rules }) => rules.length > 0),
  )
  const skipsRules = hasRules && versionOf(workspace, root, PACKAGE).isWithin('<4')
  const suite = {
    ...features,
    ...glue,
    root: homeOf(workspace, config),
    evidence: config,
    label: config,
    weak: start.weak || isGuess,
    filter: allOf([filter, skipsRules ? OUTSIDE_RULES : undefined]),
    problems: [...problems, ...(glue.problems ?? [])],
  }
  return [{ suite, range: command?.range ?? startOf(config), picks, isOpen: isComputed(grep) || command?.isExtended }]
}

export function detect(project: Project): DetectedSuite[] {
  return combineRuns(
    project,
    findStarts(project.workspace).flatMap((start) => toRun(project, start)),
  )
}
