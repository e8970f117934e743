import { posix } from 'node:path'
import { rust } from '../../languages/rust/index.js'
import type { UnreadSource } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import type { Loading, Project } from '../framework.js'
import type { Crates } from '../shared/rust/crates.js'
import { findStrayProblems, isForRstestBdd } from '../shared/rust/crates.js'
import type { ScenarioBinding } from './bindings.js'
import { BINDS_SCENARIOS, findBindings } from './bindings.js'

export interface ResolvedBinding extends ScenarioBinding {
  featureFiles: string[]
}

/** A program that binds scenarios. Each has a registry of its own. */
export interface TestProgram {
  bindings: ResolvedBinding[]
  glueFiles: string[]
  loading: Loading
  unread: UnreadSource[]
  problems: Problem[]
  /** All of its steps are certainly compiled together. */
  isCompiledWhole: boolean
}

const CONDITION = /#!?\[cfg\((?!test\))/

export function listTestPrograms(
  { workspace, sources }: Pick<Project, 'workspace' | 'sources'>,
  crates: Crates,
  root: string,
): TestProgram[] {
  return crates.programsOf(root).flatMap((program) => {
    const bindings = program.files
      .filter((file) => BINDS_SCENARIOS.test(workspace.textOf(file)))
      .flatMap((file) => findBindings(sources.get(file, [rust])))
      .map((binding) => ({ ...binding, featureFiles: workspace.find([posix.join(root, binding.path)], '*.feature') }))
    if (bindings.length === 0) return []

    const glueFiles = crates.listGlueFiles(program).filter((file) => isForRstestBdd(workspace, file))
    const isCompiledWhole =
      program.name !== undefined &&
      glueFiles.every((file) => program.files.includes(file)) &&
      !program.files.some((file) => CONDITION.test(workspace.textOf(file)))
    return {
      bindings,
      glueFiles,
      loading: crates.describeLoading(program),
      unread: crates.listUnread(program),
      problems: findStrayProblems(program),
      isCompiledWhole,
    }
  })
}
