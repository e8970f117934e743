import type { Editor } from '../../../editing/editor.js'
import type { CodeStyle } from '../../../editing/style.js'
import type { StepDefinition } from '../../../model/definition.js'
import type { Edit } from '../../../model/edit.js'
import type { Feature } from '../../../model/feature.js'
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
  /** It gives undefined where the file is not the project's to change, or cannot be read to its end. */
  open(file: string): Editor | undefined
  /** Gives the style of the suite's files, which a new one follows. */
  style(): CodeStyle
}

/** Each function writes one kind of repair. It gives undefined where there is no safe edit. */
export type Repairs = {
  [K in Exclude<Repair['kind'], 'define' | 'edit'>]?: (
    repair: RepairOf<K>,
    fixContext: FixContext,
  ) => Edit[] | Edit | undefined
}

/** Where the new definitions of a feature go. */
export interface Destination {
  file: string
  style: CodeStyle
  /** The definition that they follow, and take after. */
  beside?: StepDefinition
  /** Gives what to call for a keyword, where that is not the keyword itself. */
  callee?(keyword: string): string
  /** Gives the edits that add the code, and any imports that it needs. */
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
