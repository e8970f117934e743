import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { once, toList, unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { DetectedSuite, Project } from '../framework.js'
import { commonFolder } from '../shared/detection.js'
import { isSpec } from '../shared/feature-links.js'
import { allOf, anyOf } from '../shared/filters.js'
import { chooseRuns, findEmptySelection, listPickles } from '../shared/python/runs.js'
import { gherkinOf } from './gherkin.js'
import { filterByHooks } from './hooks.js'
import { definesSteps, describeLoading, environmentOf, isForOtherRunner, listGlue, stepsFolderOf } from './layout.js'
import { type Plan, Planner } from './plans.js'
import { findRunFaults } from './run-faults.js'
import { type BehaveRun, describePlainRun, describeRun } from './runs.js'
import { findStarters, findStarts } from './starts.js'
import { readVersionTraits, type VersionTraits } from './version.js'

type Suite = DetectedSuite<VersionTraits>

/**
 * This variable, or the parser's attribute of nearly the same name, has a current version drop colons as the old did.
 * See https://github.com/behave/behave/blob/43d0a93/behave/parser.py
 */
const STRIPS_COLONS = /STRIP_STEPS_WITH_TRAILING_COLON/

function findTraits(project: Project, { layout, runs }: Plan): VersionTraits {
  const traits = readVersionTraits(project, layout.base)
  const mayStrip =
    runs.some(({ start }) => start?.env.BEHAVE_STRIP_STEPS_WITH_TRAILING_COLON === 'yes') ||
    STRIPS_COLONS.test(project.workspace.textOf(environmentOf(layout)))
  return { ...traits, keepsColons: traits.keepsColons && !mayStrip }
}

function listSettingsProblems({ absentPaths, settings }: BehaveRun): Problem[] {
  const range = startOf(settings.file ?? '')
  const outcome = 'behave stops there, unless it is given other paths. The features are checked anyway.'
  const absent = absentPaths.map(
    (path): Problem => ({ kind: 'emptySelection', range, setting: `The path "${path}"`, outcome }),
  )

  // behave looks for its settings in the folder that it is started in, and not in those above.
  return [...settings.problems, ...absent].filter((problem) => !problem.range.file.startsWith('../'))
}

function describeFeatures(runs: BehaveRun[], base: string): string {
  const origins = unique(runs.flatMap(({ start, settings }) => start?.origin ?? settings.file ?? []))
  const taken = anyOf(runs.map(({ filter }) => filter))?.description
  return taken ? `behave runs what ${listSome(origins, 3)} selects: ${taken}` : `behave runs the features under ${base}`
}

function describeSuite(project: Project, plan: Plan): Suite[] {
  const { workspace } = project
  const { layout } = plan
  const files = [...plan.featureFiles].sort()
  const plain = describePlainRun(workspace, layout.base, files)

  const isNested = /^(true|yes|on|1)$/i.test(plain.settings.get('use_nested_step_modules') ?? '')
  const testFiles = listGlue(workspace, layout, isNested)
  if (files.length === 0 || testFiles.some((file) => isForOtherRunner(project, file))) return []

  const options = findTraits(project, plan)
  const language = plan.runs.find((run) => run.language)?.language ?? plain.language
  const gherkin = gherkinOf(options.age)
  const pickles = once(() => listPickles(project, files, { ...gherkin, language }))

  const runs = plan.runs.length > 0 ? chooseRuns(plan.runs, plain, pickles()) : [plain]
  const filter = anyOf(runs.map((run) => run.filter))
  const empty = filter && findEmptySelection(filter, pickles(), startOf(plain.settings.file ?? String(files[0])))
  const faults = findRunFaults(plan.runs.length > 0 ? plan.runs : [plain], options.age)
  const suite: Suite = {
    root: layout.base,
    evidence: stepsFolderOf(layout),
    label: layout.stage || undefined,
    featureFiles: empty ? files : files.filter((file) => runs.some((run) => run.takesFile(file))),
    featuresReason: describeFeatures(runs, layout.base),
    testFiles,
    loading: describeLoading(layout, isNested),
    skipsUndefinedSteps: plan.isStageGuessed,
    language,
    gherkin,
    filter: allOf([empty ? undefined : filter, filterByHooks(project, environmentOf(layout), pickles)]),
    problems: [...listSettingsProblems(plain), ...toList(empty), ...faults],
    options,
  }
  return [suite]
}

/** A program that drives behave's runner itself needs no steps folder, and may load its steps from anywhere. */
function describeOwnRunner(project: Project, starters: string[], featureFiles: string[]): Suite[] {
  if (starters.length === 0 || featureFiles.length === 0) return []

  const stepFiles = project.workspace.ownFiles().filter((file) => file.endsWith('.py') && definesSteps(project, file))
  const testFiles = starters.filter((file) => definesSteps(project, file))
  if (stepFiles.length + testFiles.length === 0) return []

  const root = commonFolder(featureFiles)
  const options = readVersionTraits(project, root)
  const reason = `${listSome(starters, 3)} starts behave through its API, with the steps that it imports`
  const loading = { reason, perhaps: stepFiles.filter((file) => !starters.includes(file)) }
  return [
    {
      root,
      evidence: `the import in ${starters[0]}`,
      featureFiles,
      testFiles: starters,
      loading,
      weak: true,
      gherkin: gherkinOf(options.age),
      options,
    },
  ]
}

export function detect(project: Project): Suite[] {
  const { workspace, featureFiles } = project
  if (featureFiles.length === 0) return []

  const starters = findStarters(project)
  const hasPython = starters.length > 0 || workspace.ownFiles().some((file) => file.endsWith('.py'))
  const starts = hasPython ? findStarts(project, starters) : []
  const runs = starts.flatMap((start) => describeRun(workspace, start) ?? [])
  const plans = [...new Planner(project, runs).plans.values()]

  const isPlanned = (file: string): boolean => plans.some((plan) => plan.featureFiles.has(file))
  const rest = featureFiles.filter((file) => !isPlanned(file) && isSpec(file))
  return [...plans.flatMap((plan) => describeSuite(project, plan)), ...describeOwnRunner(project, starters, rest)]
}
