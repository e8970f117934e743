import { rewriteLines } from '../../../gherkin/dialects.js'
import type { Step, StepKind } from '../../../model/feature.js'

/**
 * The runners for Rust share the parser of the `gherkin` crate.
 * See https://github.com/cucumber-rs/gherkin/blob/4c30e3a/src/parser.rs
 */

const CELL = /(?:\\.|[^|\\])*\|/g
const ONE_LINE_DOC_STRING = /^[ \t]*("""|```).*\1[ \t]*$/gm

/** It drops the cells of a row that the first row lacks, and takes a doc string on one line. */
export function normalizeRustGherkin(text: string): string {
  let width: number | undefined

  return rewriteLines(text.replace(ONE_LINE_DOC_STRING, ''), (line) => {
    if (/^\s*(#|$)/.test(line)) return line

    // The first piece ends at the bar that opens the row.
    const pieces = /^\s*\|/.test(line) ? (line.match(CELL) ?? []) : undefined
    width = pieces && (width ?? pieces.length)
    return pieces && pieces.length > (width ?? 0) ? pieces.slice(0, width).join('') : line
  })
}

/** It tries `Given` first, and `*` is one of its keywords. `opening` is the kind of a first step that has none. */
export function settleKinds(steps: Step[], opening: StepKind): void {
  let kind = opening
  for (const step of steps) {
    if (step.role === 'unknown') step.role = 'given'
    if (step.role !== 'and' && step.role !== 'but') kind = step.role
    step.kind = kind
  }
}
