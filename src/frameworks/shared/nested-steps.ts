import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Site, Value } from '../../evaluate/values.js'
import type { NestedStep } from '../../model/definition.js'
import type { StepKind } from '../../model/feature.js'
import { findReach } from '../../syntax/reach.js'
import type { Expr } from '../../syntax/syntax.js'

/** Describes the calls of steps whose text is beyond doubt. */

const STEP_LINE = /^(Given|When|Then|And|But|\*) +(.+)/
const DOC_STRING_FENCE = /^("""|\x27{3}|```)/

/** The escapes of a heredoc, and its short form of interpolation, are not worked out. */
const UNCOOKED = /\\|#[@$]/

function isPlainHeredoc(argument: Expr, text: string): boolean {
  const [only, other] = argument.kind === 'template' ? argument.parts : []
  return only?.kind === 'literal' && only.value === text && !other && !UNCOOKED.test(text)
}

/** The text may be an item of a list or a named argument, but not what another call makes of it. */
function spells(argument: Expr, text: string): boolean {
  if (argument.kind === 'list') return argument.items.some((item) => spells(item, text))
  if (argument.kind === 'record') return argument.entries.some(({ value }) => spells(value, text))
  return argument.kind === 'literal' ? argument.value === text : isPlainHeredoc(argument, text)
}

/** A text that is interpolated or formatted proves nothing, even where its value seems to be known. */
function isWrittenOut({ syntax: { args = [] } }: Site, value: Value): value is string {
  return typeof value === 'string' && args.some((argument) => spells(argument, value))
}

/** Gives the steps among some lines of Gherkin. Only English keywords are known. */
function readStepLines(lines: string): Pick<NestedStep, 'text' | 'kind'>[] {
  const steps: Pick<NestedStep, 'text' | 'kind'>[] = []
  let kind: StepKind = 'unknown'
  let openFence: string | undefined

  for (const line of lines.split('\n').map((each) => each.trim())) {
    const fence = DOC_STRING_FENCE.exec(line)?.[0]
    if (fence && (!openFence || fence === openFence)) openFence = openFence ? undefined : fence
    if (fence || openFence || /^([|#]|$)/.test(line)) continue

    const [, keyword = '*', text] = STEP_LINE.exec(line) ?? []
    if (keyword === '*') kind = 'unknown'
    else if (keyword !== 'And' && keyword !== 'But') kind = keyword.toLowerCase() as StepKind
    if (text) steps.push({ text, kind })
  }
  return steps
}

/** With `asLines`, the value holds lines of Gherkin. Otherwise, it is the text of one step of any kind. */
export function describeNestedSteps(site: Site, value: Value, asLines: boolean, { stack }: Evaluator): NestedStep[] {
  const { file, syntax } = site
  const owner = stack.at(-1)?.closure
  if (owner?.scope.file !== file || !isWrittenOut(site, value)) return []

  const { reach, functionName } = findReach(file, syntax, owner.syntax)
  if (reach === 'guarded') return []

  const alwaysIn = reach === 'always' ? file.rangeOf(owner.syntax) : undefined
  const steps = asLines ? readStepLines(value) : [{ text: value, kind: 'unknown' as const }]
  return steps.map((step) => ({ ...step, range: file.rangeOf(syntax), alwaysIn, functionName }))
}
