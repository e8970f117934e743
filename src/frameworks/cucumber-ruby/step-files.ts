import { ruby } from '../../languages/ruby/index.js'
import { CodeSearch, hasCode, isInCode } from '../../syntax/search.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Sources } from '../../syntax/sources.js'
import { isStepKeyword } from '../shared/keywords.js'
import { folderAboveFeatures, listRubyFiles } from '../shared/ruby/glue.js'

/** It takes a word that is given a string, a regex or a constant, at the start of a line. */
const CALL_WITH_TEXT = /^[ \t]*([\p{Lu}\p{Lo}][\p{L}\p{M}]*)(?:[ (]*['"/%]|[ (]+\p{Lu})/gmu

/** Another runner has the same keywords, in classes and modules that name it. */
const OTHER_RUNNER = /\bSpinach::/

export function definesSteps(sources: Sources, path: string): boolean {
  const calls = [...sources.workspace.textOf(path).matchAll(CALL_WITH_TEXT)].filter(([, name = '']) =>
    isStepKeyword(name),
  )
  if (calls.length === 0) return false

  const isCalled = (file: SourceFile): boolean =>
    calls.some(({ 0: whole, index }) => isInCode(file, index + whole.search(/\S/))) && !hasCode(file, OTHER_RUNNER)
  return new CodeSearch(sources, [ruby]).confirms(path, /./, isCalled)
}

/** Lists the Ruby files under a folder that define steps. */
export function findStepFiles(sources: Sources, root: string): string[] {
  return listRubyFiles(sources.workspace, root).filter((file) => definesSteps(sources, file))
}

/** Leaves out the steps of other projects in the folder, which have a `features` folder of their own. */
export function findOwnStepFiles(sources: Sources, root: string): string[] {
  return findStepFiles(sources, root).filter((file) => (folderAboveFeatures(file) ?? root) === root)
}
