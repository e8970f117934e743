import type { Edit } from './edit.js'
import type { Range } from './range.js'
import type { Repair } from './repair.js'

export type Severity = 'error' | 'warning' | 'notice'

export const RULES = {
  'parse-error': { severity: 'error', summary: 'A file cannot be read or parsed' },
  'unclear-syntax': { severity: 'notice', summary: 'A source file could only be read in part' },
  'file-encoding': { severity: 'warning', summary: 'The runner would read a file differently' },
  'missing-test': { severity: 'error', summary: 'A feature has no test' },
  'missing-feature': { severity: 'error', summary: 'A test has no feature' },
  'missing-scenario': { severity: 'error', summary: 'A scenario has no test' },
  'extra-scenario': { severity: 'error', summary: 'A test has no scenario' },
  'missing-step': { severity: 'error', summary: 'A step is not in the test' },
  'extra-step': { severity: 'error', summary: 'A step is not in the feature' },
  'title-mismatch': { severity: 'error', summary: 'A title differs from the feature' },
  'step-mismatch': { severity: 'error', summary: 'A step is worded differently in the test' },
  'tags-mismatch': { severity: 'error', summary: 'Tags differ from the feature' },
  'description-mismatch': { severity: 'error', summary: 'A description differs from the feature' },
  'step-order': { severity: 'error', summary: 'A step is out of place' },
  'empty-step': { severity: 'error', summary: 'A step has no code' },
  'duplicate-title': { severity: 'error', summary: 'Two different specs share a title' },
  'skipped-test': { severity: 'warning', summary: 'The test of a scenario is skipped' },
  'undefined-step': { severity: 'error', summary: 'No definition matches a step' },
  'ambiguous-step': { severity: 'error', summary: 'Several definitions match a step' },
  'invalid-pattern': { severity: 'error', summary: 'The runner would refuse a pattern' },
  'duplicate-definition': { severity: 'error', summary: 'The runner would refuse a second definition' },
  'slow-pattern': { severity: 'warning', summary: 'A pattern backtracks so badly that it was stopped' },
  'unknown-parameter-type': { severity: 'warning', summary: 'A free parameter is one slip from a known type' },
  'unused-definition': { severity: 'warning', summary: 'No step uses a definition' },
  'unverified-step': { severity: 'notice', summary: 'Something cannot be decided without running the code' },
  'nothing-verified': { severity: 'warning', summary: 'Nothing in a suite could be verified' },
  'unchecked-features': { severity: 'notice', summary: 'Feature files belong to no suite' },
  'empty-scenario': { severity: 'warning', summary: 'A scenario runs no step' },
  'duplicate-scenario': { severity: 'warning', summary: 'Two scenarios share a title' },
  'unknown-placeholder': { severity: 'warning', summary: 'A placeholder is not a column of the Examples' },
  'scenario-failed': { severity: 'error', summary: 'A scenario failed in a JUnit report' },
  'scenario-not-run': { severity: 'warning', summary: 'A scenario is skipped or in no JUnit report' },
} as const satisfies Record<string, { severity: Severity; summary: string }>

export type RuleName = keyof typeof RULES

export const RULE_NAMES = Object.keys(RULES) as RuleName[]

export interface Related {
  file: string
  line: number
  message: string
}

export interface Finding extends Range {
  rule: RuleName
  severity: Severity
  message: string
  related: Related[]
  /** The title of the feature that it is about. */
  feature?: string
  /** For a mismatch: what the feature says. */
  expected?: string
  /** For a mismatch: what the test says. */
  actual?: string
  /** For an undefined step: a definition to paste. */
  snippet?: string
  /** What `fix` would change to cure it. */
  edits?: Edit[]
  /** For a near-certain typo in a step: its correction. `fix` never applies it, since it is in a feature. */
  suggestion?: Edit
  suite: string
  /** Derived from its content, so it survives moved lines and renamed files. */
  fingerprint: string
  /** Whether the change introduced it. Present only when a base was compared. */
  new?: boolean
}

/** A finding before its suite has given it a severity. */
export interface RawFinding
  extends Pick<Finding, 'rule' | 'message' | 'feature' | 'expected' | 'actual' | 'snippet' | 'suggestion'> {
  range: Range
  related?: Related[]
  /** What it is about, in words that hold no path and no line. */
  subject: string
  /** Other words for it, by which it is still known when its title changes. */
  content?: string
  /** The rows of an outline that it holds for. A finding that gains one is new. */
  cases?: string[]
  /** The title of the scenario that it is in. */
  scenario?: string
  repairs?: Repair[]
}

export function related(range: Range, message: string): Related {
  return { file: range.file, line: range.line, message }
}
