import { type TagFilter, tagFilter } from '../gherkin/tags.js'

export function isUnder(directory: string, path: string): boolean {
  return directory === '.' || path.startsWith(`${directory}/`)
}

/** Undefined where the expression cannot be read: checking too much is safer than checking too little. */
export function runnerTagFilter(expression: string): TagFilter | undefined {
  try {
    return /[*$]/.test(expression) ? undefined : tagFilter(expression)
  } catch {
    return undefined
  }
}
