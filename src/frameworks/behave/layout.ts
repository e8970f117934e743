import { posix } from 'node:path'
import { python, pythonScript } from '../../languages/python/index.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Loading, Project } from '../framework.js'
import { STEP_DECORATOR } from '../shared/python/glue.js'
import { importsPackage } from '../shared/python/imports.js'

/**
 * behave goes up from the first path that it is given, to a folder with `steps` in it: its base. A stage has its own
 * steps and hooks there, such as `ui_steps` and `ui_environment.py`.
 * See `setup_paths` in https://github.com/behave/behave/blob/v1.3.3/behave/runner.py
 */
export interface Layout {
  base: string
  /** It is empty for no stage. */
  stage: string
}

/** The steps of these packages look like behave's, and may lie in a steps folder too. */
const OTHER_RUNNER = /\b(pytest_bdd|radish|lettuce|aloe)\b/

/** The decorators of these packages have the same names, but define no steps. */
const LOOKALIKE = /^(hypothesis|allure|metaflow|zenml)$/

export function isForOtherRunner({ sources }: Project, path: string): boolean {
  return new CodeSearch(sources, [python]).confirms(path, OTHER_RUNNER, (file) => importsPackage(file, OTHER_RUNNER))
}

export function definesSteps({ sources }: Project, path: string): boolean {
  return new CodeSearch(sources, [python, pythonScript]).confirms(path, STEP_DECORATOR, (file) => {
    if (!hasCode(file, STEP_DECORATOR) || importsPackage(file, OTHER_RUNNER)) return false
    return importsPackage(file, /^behave$/) || !importsPackage(file, LOOKALIKE)
  })
}

function inStage({ base, stage }: Layout, name: string): string {
  return posix.join(base, stage ? `${stage}_${name}` : name)
}

export function stepsFolderOf(layout: Layout): string {
  return inStage(layout, 'steps')
}

export function environmentOf(layout: Layout): string {
  return inStage(layout, 'environment.py')
}

function listStepFiles(workspace: Workspace, layout: Layout, isNested: boolean): string[] {
  return workspace.glob([posix.join(escapeGlob(stepsFolderOf(layout)), isNested ? '**/*.py' : '*.py')])
}

function hasSteps(workspace: Workspace, layout: Layout): boolean {
  const entries = workspace.entries(stepsFolderOf(layout))
  return (
    entries.some(({ name }) => name.endsWith('.py')) ||
    (entries.length > 0 && listStepFiles(workspace, layout, true).length > 0)
  )
}

function listOwnAncestors(workspace: Workspace, folder: string): string[] {
  return workspace.ancestors(folder).filter((ancestor) => !ancestor.startsWith('..'))
}

/** Finds the layout that behave takes when it starts from a folder. */
export function findLayout(workspace: Workspace, folder: string, stage: string): Layout | undefined {
  return listOwnAncestors(workspace, folder)
    .map((base) => ({ base, stage }))
    .find((layout) => hasSteps(workspace, layout))
}

/** Lists the stages of the nearest folder that has any with steps. */
export function findStages(project: Project, folder: string): Layout[] {
  const { workspace } = project
  const listIn = (base: string): Layout[] =>
    workspace
      .entries(base)
      .filter(({ name }) => name.endsWith('_steps'))
      .map(({ name }) => ({ base, stage: name.replace(/_steps$/, '') }))
      .filter((layout) => listStepFiles(workspace, layout, false).some((file) => definesSteps(project, file)))

  return (
    listOwnAncestors(workspace, folder)
      .map(listIn)
      .find((stages) => stages.length > 0) ?? []
  )
}

export function listGlue(workspace: Workspace, layout: Layout, isNested: boolean): string[] {
  return [
    ...[environmentOf(layout)].filter((file) => workspace.isFile(file)),
    ...listStepFiles(workspace, layout, isNested),
  ]
}

export function describeLoading(layout: Layout, isNested: boolean): Loading {
  const where = `${isNested ? 'under' : 'directly in'} ${stepsFolderOf(layout)}`
  return {
    reason: `behave loads only the Python files ${where}, ${posix.basename(environmentOf(layout))}, and what they import`,
  }
}
