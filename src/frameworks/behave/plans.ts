import { posix } from 'node:path'
import { getOrAdd, groupBy, toList, unique } from '../../util/collections.js'
import type { Project } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { isComputed } from '../shared/python/flags.js'
import { findLayout, findStages, type Layout, listGlue, stepsFolderOf } from './layout.js'
import { listReachedFiles } from './read.js'
import { type BehaveRun, describePlainRun, readSettings } from './runs.js'

/** The features that run with one folder of steps, and the starts that run them. */
export interface Plan {
  layout: Layout
  featureFiles: Set<string>
  runs: BehaveRun[]
  /** Nothing says which stage a feature is meant for. */
  isStageGuessed?: boolean
}

/** Gives the layouts that a run may use. A computed stage may be any. */
function findLayoutsOf(project: Project, { targets: [first], start, stage }: BehaveRun): Layout[] {
  const { workspace } = project
  const path = first?.path ?? posix.join(start?.directory ?? '.', 'features')
  if (!workspace.kindOf(path)) return []

  const folder = workspace.isFile(path) ? posix.dirname(path) : path
  return isComputed(stage) ? findStages(project, folder) : toList(findLayout(workspace, folder, stage))
}

/** Says which steps each feature runs with. */
export class Planner {
  readonly plans = new Map<string, Plan>()
  private readonly outerLayouts = new Map<string, Layout>()

  constructor(
    private readonly project: Project,
    runs: BehaveRun[],
  ) {
    const byFolder = groupBy(
      project.featureFiles.filter((file) => !file.endsWith('.md')),
      posix.dirname,
    )
    const homes = new Map([...byFolder.keys()].map((folder) => [folder, this.findHome(folder)]))

    for (const run of [...runs, ...this.listConfiguredRuns([...byFolder.keys()])]) this.follow(run, byFolder, homes)
    for (const [folder, files] of byFolder) this.placeRest(folder, files, homes.get(folder))

    // A start whose path is not known may be of any suite below it.
    for (const run of runs.filter((candidate) => findLayoutsOf(project, candidate).length === 0)) {
      const isMeant = ({ layout }: Plan): boolean =>
        layout.stage === run.stage && isUnder(run.start?.directory ?? '.', `${layout.base}/`)
      for (const plan of [...this.plans.values()].filter(isMeant)) plan.runs.push(run)
    }
  }

  private planFor(layout: Layout): Plan {
    return getOrAdd(this.plans, stepsFolderOf(layout), () => ({ layout, featureFiles: new Set(), runs: [] }))
  }

  /** The settings may name paths whose features have no steps above them, or other steps. */
  private listConfiguredRuns(folders: string[]): BehaveRun[] {
    const { workspace } = this.project
    const files = unique(folders.flatMap((folder) => readSettings(workspace, folder).file ?? []))
    const runs = files.map((file) => describePlainRun(workspace, posix.dirname(file)))
    return runs.filter(({ targets }) => targets.length > 0)
  }

  /** Gives the layout for the features of a folder, where no path says otherwise. */
  private findHome(folder: string): Layout | undefined {
    const { workspace } = this.project
    const layout = findLayout(workspace, folder, readSettings(workspace, folder).get('stage') ?? '')
    return layout && this.findLoader(layout)
  }

  /** Steps that lie beside their features may be imported by a steps folder further up, and then run with that. */
  private findLoader(inner: Layout): Layout {
    return getOrAdd(this.outerLayouts, stepsFolderOf(inner), () => {
      const { workspace } = this.project
      const outer = inner.base === '.' ? undefined : findLayout(workspace, posix.dirname(inner.base), inner.stage)
      if (!outer) return inner

      const reached = listReachedFiles(this.project, listGlue(workspace, outer, false))
      return listGlue(workspace, inner, false).some((file) => reached.has(file)) ? this.findLoader(outer) : inner
    })
  }

  private follow(run: BehaveRun, byFolder: Map<string, string[]>, homes: Map<string, Layout | undefined>): void {
    for (const layout of findLayoutsOf(this.project, run)) {
      const plan = this.planFor(layout)
      if (run.start) plan.runs.push(run)
      plan.isStageGuessed ||= isComputed(run.stage)

      for (const [folder, files] of byFolder) {
        // A folder further down that has steps of its own is a suite of its own, unless a path leads into it.
        const home = homes.get(folder)?.base
        const isBelow = isUnder(layout.base, `${folder}/`)
        const isOwn = isBelow && (home === undefined || home === layout.base || !isUnder(layout.base, home))
        const isNamed = (file: string): boolean => run.targets.length > 0 && !isBelow && run.takesFile(file)
        for (const file of files) if (isOwn || isNamed(file)) plan.featureFiles.add(file)
      }
    }
  }

  private placeRest(folder: string, files: string[], home: Layout | undefined): void {
    const plans = [...this.plans.values()]
    const isRun = (file: string): boolean =>
      plans.some(
        ({ featureFiles, runs }) =>
          featureFiles.has(file) && (runs.length === 0 || runs.some((run) => run.takesFile(file))),
      )
    const rest = files.filter((file) => !isRun(file))
    if (rest.length === 0) return

    const isPlaced = plans.some(({ featureFiles }) => rest.some((file) => featureFiles.has(file)))
    const guesses = home || isPlaced ? [] : findStages(this.project, folder)
    for (const layout of home ? [home] : guesses) {
      const plan = this.planFor(layout)
      plan.isStageGuessed ||= !home
      for (const file of rest) plan.featureFiles.add(file)
    }
  }
}
