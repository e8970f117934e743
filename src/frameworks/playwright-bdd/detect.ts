import { posix } from 'node:path'
import { stringsIn } from '../../evaluate/data.js'
import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { keepUnlessEmpty } from '../shared/empty-filter.js'
import { allOf, anyOf as anyFilter, COMPUTED_PART, filterFor } from '../shared/filters.js'
import { findFocusTags } from '../shared/javascript/focus.js'
import { locateSetting } from '../shared/javascript/glue-list.js'
import { ImportGraph } from '../shared/javascript/import-graph.js'
import { anyOf, callOf, findScripts, importOf, shows, useOf } from '../shared/javascript/signs.js'
import { refuseTags } from '../shared/javascript/tag-expressions.js'
import type { BddConfig } from './configs.js'
import { findConfigs, PACKAGES, readFlags } from './configs.js'
import { findFeatures, findSteps } from './files.js'
import { allTagsOf } from './scopes.js'

export interface PlaywrightBddOptions {
  /**
   * A definition applies only to steps of its own keyword.
   * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/steps/finder.ts#L18
   */
  matchKeywords: boolean
  /** The config leaves on the count of each function's parameters. */
  checksArity: boolean
  /** The config does not say from which file the generated tests import `test`. */
  guessesTest: boolean
}

/** See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/generate/specialTags.ts#L10 */
const NOT_SKIPPED = 'not @skip and not @fixme'

const CREATES_STEPS = useOf(['createBdd'])
const USES_RUNNER = anyOf(CREATES_STEPS, importOf(PACKAGES))
const CALLS_STEP_FUNCTION = callOf(['Given', 'When', 'Then', 'Step'])

/** Most step files get their functions from a file of fixtures. */
export function recognizes(file: string, project: Project, graph = new ImportGraph(project)): boolean {
  if (shows(project, file, USES_RUNNER)) return true
  return shows(project, file, CALLS_STEP_FUNCTION) && graph.reaches(file, USES_RUNNER)
}

function findStepFiles(project: Project, root: string): string[] {
  const graph = new ImportGraph(project)
  return findScripts(project, root, anyOf(CREATES_STEPS, CALLS_STEP_FUNCTION)).filter((file) =>
    recognizes(file, project, graph),
  )
}

/**
 * The flag of `bddgen` replaces the config's tags, and a scenario runs if any command lets it.
 * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/cli/commands/test.ts#L66
 */
function readFilter({ values, commands }: BddConfig): PickleFilter | undefined {
  const [configured = ''] = stringsIn(values.tags)
  const readTags = (command: Command): string =>
    readFlags(command, '-t --tags').findLast((tags) => !COMPUTED_PART.test(tags)) ?? configured

  const filter = anyFilter((commands.length > 0 ? commands.map(readTags) : [configured]).map(filterFor))
  return filter && { ...filter, includes: (pickle) => filter.includes({ ...pickle, tags: allTagsOf(pickle) }) }
}

function findRefusedTags({ workspace }: Project, { file, values, commands }: BddConfig): Problem[] {
  const flagged = commands.map((command) => ({ tags: readFlags(command, '-t --tags').at(-1), range: command.range }))
  const [configured] = stringsIn(values.tags)
  const isReplaced = flagged.length > 0 && flagged.every(({ tags }) => tags !== undefined)
  const all = isReplaced
    ? flagged
    : [...flagged, { tags: configured, range: locateSetting(workspace, file, configured) }]

  return all.flatMap(({ tags, range }): Problem[] => {
    const message = tags && refuseTags(tags, 'bddgen')
    return message ? [{ kind: 'loadFailure', range, message }] : []
  })
}

function toSuite(project: Project, config: BddConfig, index: number): DetectedSuite<PlaywrightBddOptions> {
  const { file, values } = config
  const root = posix.dirname(file)
  const [language] = stringsIn(values.language)
  const features = findFeatures(project, config)
  const selection = keepUnlessEmpty(project, { ...features, language, filter: readFilter(config) }, startOf(file))

  return {
    root,
    evidence: file,
    label: stringsIn([values.name, values.outputDir])[0] ?? String(index + 1),
    ...features,
    ...findSteps(project, config, () => findStepFiles(project, root)),
    language,
    filter: allOf([selection.filter, filterFor(NOT_SKIPPED)]),
    skipsUndefinedSteps: values.missingSteps === 'skip-scenario',
    problems: [
      ...(features.problems ?? []),
      ...selection.problems,
      ...findFocusTags(project, { ...features, language }, ['only'], 'run'),
      ...findRefusedTags(project, config),
    ],
    options: {
      matchKeywords: values.matchKeywords === true,
      checksArity: (values.arityCheck ?? true) === true,
      guessesTest: values.importTestFrom === undefined,
    },
  }
}

export function detect(project: Project): DetectedSuite<PlaywrightBddOptions>[] {
  return findConfigs(project)
    .map((config, index) => toSuite(project, config, index))
    .filter(({ featureFiles }) => featureFiles.length > 0)
}
