import type { RawFinding } from '../../model/finding.js'
import { getOrAdd } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'

export const IGNORE_COMMENT =
  /^\s*(?:#|\/\/|\/\*+|\*|<!--)\s*spec-sync-ignore:?\s+([\w-]+(?:[\s,]+[a-z]+(?:-[a-z]+)+)*)/
/** Tags and annotations belong to the line under them, so the comment may stand above those. */
const TAG_LINE = /^\s*(\/\/\s*\S+\s*)?`?@\S/

/** Makes a function that tells whether a `spec-sync-ignore RULE` comment stands above a finding. */
export function ignoreComments(workspace: Workspace): (finding: RawFinding) => boolean {
  const files = new Map<string, string[]>()
  return ({ rule, range }) => {
    const lines = getOrAdd(files, range.file, () => {
      const text = workspace.textOf(range.file)
      return text.includes('spec-sync-ignore') ? text.split('\n') : []
    })

    for (let index = range.line - 2; index >= 0; index--) {
      const line = lines[index] ?? ''
      const rules = IGNORE_COMMENT.exec(line)?.[1]?.split(/[\s,]+/)
      if (rules?.includes(rule)) return true
      if (!rules && !TAG_LINE.test(line)) break
    }
    return false
  }
}
