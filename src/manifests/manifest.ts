import { parseError, type Unparsable } from '../model/problem.js'
import { rangeAt } from '../model/range.js'

/** What a build or settings file holds. */
export interface Manifest<T> {
  /** It is empty where the file is absent. Of one that cannot be parsed, it has at most what stands above the fault. */
  content: T
  /** It is set where the file cannot be parsed. The caller reports it, if a suite depends on the file. */
  problem?: Unparsable
}

export type Table = Record<string, unknown>

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function describeFailure(file: string, line: number, reason: string): Unparsable {
  const sentence = reason.split('\n')[0]?.replace(/\.$/, '')
  return parseError(rangeAt({ file, line, column: 1 }), `This config cannot be parsed: ${sentence}.`)
}
