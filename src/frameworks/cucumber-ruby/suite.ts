import { posix } from 'node:path'
import { workspacePath } from '../../evaluate/paths.js'
import type { UnreadSource } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Loading, Project } from '../framework.js'
import { absentGlue, computedGlue, isUnder, undeclaredRunner } from '../shared/detection.js'
import { keepUnlessEmpty } from '../shared/empty-filter.js'
import { allOf } from '../shared/filters.js'
import type { Majors } from '../shared/ruby/gems.js'
import { Gems } from '../shared/ruby/gems.js'
import { isKnownWord, WORKED_OUT } from './flags.js'
import type { Profiles } from './profiles.js'
import { findRunFaults } from './run-faults.js'
import type { Runs } from './runs.js'
import { filterByStartTags, filterRuns, findWritten, sortByLoadOrder, withoutExcluded } from './selection.js'
import type { Start } from './starts.js'
import { findOwnStepFiles } from './step-files.js'

export interface RubyOptions {
  /**
   * With `--guess`, Cucumber picks one of several matches instead of failing.
   * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/step_match_search.rb#L8-L22
   */
  guess: boolean
  /** Every run fails on a pending step. */
  isStrict: boolean
  /** The glue that a run is known to load. */
  certainFiles: string[]
  /** The cucumber.yml, where its profiles are not known. It is a template, so that need not be the project's fault. */
  unreadConfig?: string
}

/** The first version that no longer loads the folders of the features that it is given. */
const LOADS_ONLY_FEATURES_FOLDER = 2

/** The first version whose `--name` looks at the scenario alone. */
const MATCHES_SCENARIO_NAME = 4

function failsOnPending({ flags: { switches, isComputed } }: Start): boolean {
  const has = (...names: string[]): boolean => names.some((name) => switches.includes(name))
  return !isComputed && has('--strict', '-S', '--strict-pending') && !has('--no-strict', '--no-strict-pending')
}

/** Describes the suite of some runs that have the same glue. */
export class SuiteBuilder {
  private readonly problems: Problem[] = []
  private readonly unread: UnreadSource[] = []
  private readonly workspace: Workspace
  private readonly gems: Gems
  private readonly versions: Majors

  constructor(
    private readonly project: Project,
    private readonly root: string,
    private readonly profiles: Profiles,
    private readonly plan: Runs,
  ) {
    this.workspace = project.workspace
    this.gems = new Gems(project.sources, root)
    this.versions = this.gems.majorsOf('cucumber')
  }

  private noteEmpty({ setting, origin }: Start, written: string, outcome: string): void {
    if (!setting || this.problems.some((problem) => 'setting' in problem && problem.setting.includes(`"${written}"`)))
      return
    this.problems.push({
      kind: 'emptySelection',
      range: setting,
      setting: `The path "${written}" of ${origin}`,
      outcome,
    })
  }

  private findFeatures(run: Start): string[] {
    const { root, workspace } = this
    const named = run.flags.paths.flatMap((path) => {
      const files = findWritten(workspace, root, path, '*.feature')
      if (files.length === 0)
        this.noteEmpty(run, path, 'Cucumber runs nothing from it, and the features are checked anyway.')
      return files
    })

    const usual = this.project.featureFiles.filter((file) => isUnder(posix.join(root, 'features'), file))
    return withoutExcluded(named.length > 0 ? unique(named) : usual, run)
  }

  private findRequired(run: Start, path: string): string[] {
    const { root, workspace } = this
    const setting = run.setting ?? startOf(root)
    if (!isKnownWord(path)) {
      this.unread.push(computedGlue(setting, path.replaceAll(WORKED_OUT, '…')))
      return []
    }

    const files = findWritten(workspace, root, path, '*.rb')
    if (files.length > 0) return files

    const local = workspacePath(workspace, path, root)
    const isElsewhere = /^\.\.|(^|\/)vendor\//.test(local) || workspace.isIgnored(local)
    if (isElsewhere) this.unread.push(absentGlue(setting, path))
    else if (!workspace.kindOf(local)) this.noteEmpty(run, path, 'Cucumber loads nothing for it, and goes on.')
    return []
  }

  private findDefaultFolders({ flags }: Start): string[] {
    const given = flags.paths.map((path) => (path.includes('.feature') ? posix.dirname(path) : path))
    const isOld = this.versions.highest < LOADS_ONLY_FEATURES_FOLDER
    return unique(['features', ...(isOld ? given : [])])
  }

  private findGlue(run: Start): string[] {
    const { requires } = run.flags
    const required = requires.flatMap((path) => this.findRequired(run, path))
    const folders = requires.length > 0 ? [] : this.findDefaultFolders(run)
    const byDefault = folders.flatMap((folder) => findWritten(this.workspace, this.root, folder, '*.rb'))
    return withoutExcluded([...required, ...byDefault], run)
  }

  private describeLoading(run: Start, testFiles: string[]): Loading {
    const { origin, setting, flags } = run
    const excluded = flags.excludes.length > 0 ? `, and excludes what matches ${flags.excludes.join(', ')}` : ''
    const folders = this.findDefaultFolders(run).map((folder) => posix.join(this.root, folder))
    const reason =
      flags.requires.length > 0
        ? `${origin} requires only ${unique(flags.requires).join(', ')}${excluded}`
        : `${origin} loads only the folder ${folders.join(', ')}, as it has no --require${excluded}`
    if (this.plan.isKnown && !flags.isComputed) return { reason, setting }

    const others = findOwnStepFiles(this.project.sources, this.root).filter((file) => !testFiles.includes(file))
    return { reason, setting, perhaps: withoutExcluded(others, run) }
  }

  private listSuspects(): UnreadSource[] {
    const names = this.gems.declared().map(({ name }) => name)
    const isIndirect = names.length > 0 && !names.some((name) => /^cucumber(-rails)?$/.test(name))
    return isIndirect ? [undeclaredRunner(posix.join(this.gems.directory, 'Gemfile'), 'cucumber')] : []
  }

  describe(runs: Start[]): DetectedSuite<RubyOptions> | undefined {
    const { root, profiles, plan } = this
    const run = runs.find(({ setting }) => setting) ?? runs[0]
    const features = new Map(runs.map((each) => [each, this.findFeatures(each)]))
    const featureFiles = unique([...features.values()].flat())
    if (!run || featureFiles.length === 0) return undefined

    // Profiles that each load a part of the glue are never loaded together, and any of them may be the one in use.
    const spare = plan.isKnown ? [] : plan.spare
    const certainFiles = runs.flatMap((each) => this.findGlue(each))
    const testFiles = sortByLoadOrder([...certainFiles, ...spare.flatMap((each) => this.findGlue(each))])
    const loading = this.describeLoading(run, testFiles)
    const paths = unique(runs.flatMap(({ flags }) => (flags.paths.length > 0 ? flags.paths : ['features'])))

    const ofRuns = filterRuns(this.workspace, features, this.versions.lowest < MATCHES_SCENARIO_NAME)
    const written = allOf([ofRuns, filterByStartTags(this.project, runs, featureFiles)])
    const { filter, problems } = keepUnlessEmpty(
      this.project,
      { featureFiles, filter: written },
      run.setting ?? startOf(root),
    )

    return {
      root,
      evidence: profiles.file ?? run.setting?.file ?? testFiles[0] ?? loading.perhaps?.[0] ?? root,
      label: plan.groups.length > 1 ? run.label : undefined,
      featureFiles,
      featuresReason: `${run.origin} runs ${paths.join(', ')}`,
      testFiles,
      loading,
      guessed: spare.length > 0,
      filter,
      unread: this.unread,
      suspects: this.listSuspects(),
      problems: [...this.problems, ...problems, ...findRunFaults(runs, profiles, this.versions)],
      options: {
        // Any profile may be the one that the project runs.
        guess: [...runs.map(({ flags }) => flags), ...profiles.byName.values()].some(({ switches }) =>
          switches.includes('--guess'),
        ),
        isStrict: runs.every(failsOnPending),
        certainFiles,
        unreadConfig: profiles.isUnreadable ? profiles.file : undefined,
      },
    }
  }
}
