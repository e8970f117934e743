import type { Expression } from '@cucumber/cucumber-expressions'
import type { Watched } from './watchdog.js'

export interface Compiled extends Watched {
  regex: RegExp
  /** Set where the pattern is only partly known, so that a match proves nothing. */
  doubt?:
    | { cause: 'computed' }
    | { cause: 'untranslatable'; construct: string }
    | { cause: 'parameter-type'; name: string; declared: boolean }
  /** Why the runner would refuse the pattern. The regex then says what it was meant to match. */
  invalid?: string
  /** Its literal text, in pieces between which anything may stand. Set where that is known without parsing the regex. */
  pieces?: string[]
  /** A quick try that may miss a match. */
  surelyMatches?(text: string): boolean
  /** For reading arguments. */
  expression?: Expression
  /** For a translated regex: the groups that were written, by their number here, each with its name or none. */
  groupNames?: Map<number, string>
}

export const ANYTHING = '[\\s\\S]*'
export const NOTHING = /(?!)/
