import type { Expression } from '@cucumber/cucumber-expressions'
import type { Watched } from './watchdog.js'

/** Why a pattern is only partly known. */
export type Doubt =
  | { cause: 'computed' }
  | { cause: 'untranslatable'; construct: string }
  | { cause: 'parameter-type'; name: string; declared: boolean }

/** A pattern of any syntax, as a JavaScript regex. */
export interface Compiled extends Watched {
  regex: RegExp
  /** It is set where the pattern is only partly known, so that a match proves nothing. */
  doubt?: Doubt
  /** It says why the runner would refuse the pattern. The regex then says what the pattern was meant to match. */
  invalid?: string
  /** Anything may stand between these pieces of literal text. They are set where they are known without a parse. */
  pieces?: string[]
  /** Makes a quick try, which may miss a match. */
  surelyMatches?(text: string): boolean
  /** It reads the arguments of a step. */
  expression?: Expression
  /** A translated regex has here the groups that were written, by their new number, each with its name or none. */
  groupNames?: Map<number, string>
}

/** This is the source of a regex for any text. */
export const ANYTHING = '[\\s\\S]*'
export const EVERYTHING = /(?:)/
export const NOTHING = /(?!)/
