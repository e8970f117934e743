import type { Editor } from '../../../editing/editor.js'
import type { CodeStyle } from '../../../editing/style.js'
import type { StepDefinition } from '../../../model/definition.js'
import type { Edit } from '../../../model/edit.js'
import type { Feature, Step } from '../../../model/feature.js'
import type { Range } from '../../../model/range.js'
import type { Repair, RepairOf } from '../../../model/repair.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { SnippetInput } from './snippets.js'

/** What a framework has at hand to write code for a suite. */
export interface FixContext {
  workspace: Workspace
  root: string
  testFiles: string[]
  /** The configured globs, which a new file must match. */
  patterns?: string[]
  prefix: string
  /** The names of the functions that have been written so far. */
  names: Set<string>
  /** Undefined where the file is not the project's to change, or cannot be read to its end. */
  open(file: string): Editor | undefined
  /** For a new file: the style of the suite's others. */
  style(): CodeStyle
}

/** For each kind of repair that a framework can write: its edits, or undefined where there is no safe one. */
export type Repairs = {
  [K in Exclude<Repair['kind'], 'define'>]?: (repair: RepairOf<K>, fixContext: FixContext) => Edit[] | Edit | undefined
}

/** Where the new definitions of a feature go. */
export interface Destination {
  file: string
  style: CodeStyle
  /** The definition that they follow, and take after. */
  beside?: StepDefinition
  /** What to call for a keyword, where that is not the keyword itself. */
  callee?(keyword: string): string
  /** A step's text as this version of the runner sees it. */
  seenAs?(text: string, step: Step): string
  /** With any imports that the code needs. */
  put(code: string, input: SnippetInput): Edit[]
}

export interface DestinationInput {
  fixContext: FixContext
  feature: Feature
  /** The definitions that it runs with, file by file, from the file that it uses most. Each file's last comes first. */
  neighbours: StepDefinition[]
  /** Where the runner would look for its definitions even if there are none yet. */
  home?: Range
}
