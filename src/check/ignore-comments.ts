import { getOrAdd } from '../util/collections.js'
import type { Draft } from '../model/finding.js'
import type { Workspace } from '../workspace/workspace.js'

export const IGNORE_COMMENT =
  /^\s*(?:#|\/\/|\/\*+|\*|<!--)\s*spec-sync-ignore:?\s+([\w-]+(?:[\s,]+[a-z]+(?:-[a-z]+)+)*)/
/** Tags and annotations belong to the line under them, so the comment may stand above those. */
const TAG_LINE = /^\s*(\/\/\s*\S+\s*)?`?@\S/

/** Tells whether a `spec-sync-ignore RULE` comment stands above a finding. */
export function ignoreComments(workspace: Workspace): (draft: Draft) => boolean {
  const files = new Map<string, string[]>()
  return ({ rule, place }) => {
    const lines = getOrAdd(files, place.file, () => {
      const text = workspace.textOf(place.file)
      return text.includes('spec-sync-ignore') ? text.split('\n') : []
    })
    for (let index = place.line - 2; index >= 0; index--) {
      const line = lines[index] ?? ''
      const rules = IGNORE_COMMENT.exec(line)?.[1]?.split(/[\s,]+/)
      if (rules?.includes(rule)) return true
      if (!rules && !TAG_LINE.test(line)) break
    }
    return false
  }
}
