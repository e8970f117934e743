import { ruby } from '../../languages/ruby/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { Sources } from '../../syntax/sources.js'
import { listRubyFiles } from '../shared/ruby/glue.js'

/** A file of steps has a subclass of `FeatureSteps`, or a module that includes the DSL. */
const NAMES_SPINACH = /\bSpinach::(FeatureSteps|DSL|Features::)|\bmodule Spinach\b/

export function definesSteps(sources: Sources, path: string): boolean {
  return new CodeSearch(sources, [ruby]).has(path, NAMES_SPINACH)
}

export function findStepFiles(sources: Sources, root: string): string[] {
  return listRubyFiles(sources.workspace, root).filter((file) => definesSteps(sources, file))
}
