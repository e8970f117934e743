import { describeRows } from '../../check/rows.js'
import { snippetInput } from '../../frameworks/shared/codegen/snippets.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import { type RawFinding, related } from '../../model/finding.js'
import type { Range } from '../../model/range.js'
import { showLocation } from '../../model/range.js'
import { showPattern } from '../../patterns/compile.js'
import { unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { Binder, Verdict } from './binder.js'
import { correctTypo, correctUnseen } from './typos.js'

/** Below this, the nearest definition has too little in common with a step to help. */
const WORTH_SHOWING = 0.45

/** A longer step is mostly data, for which a snippet or a near miss is no help. */
const MAX_HELPED = 2000

export interface Occurrence {
  pickle: Pickle
  text: string
  verdict: Verdict
}

type Occurrences = [Occurrence, ...Occurrence[]]
type Details = Pick<RawFinding, 'rule' | 'message' | 'related' | 'snippet' | 'suggestion' | 'repairs'>

function undefinedStep(step: Step, occurrences: Occurrences, where: string, binder: Binder, files: string[]): Details {
  const [{ text, pickle }] = occurrences
  if (text.length > MAX_HELPED)
    return { rule: 'undefined-step', message: `No definition matches "${text.slice(0, MAX_HELPED)}…"${where}.` }
  const { code: snippet } = binder.rules.snippet({
    ...snippetInput(step, text, binder.types),
    files,
    definitions: binder.glue.definitions,
  })
  const miss = binder.outOfReach(text)
  if (miss) {
    const { pattern, range } = miss.definition
    const message = `No definition matches "${text}"${where}. It fits ${showPattern(pattern)}, but ${miss.reason}.`
    return {
      rule: 'undefined-step',
      message,
      related: [related(range, `The nearest definition: ${showPattern(pattern)}`)],
      snippet,
    }
  }
  const [nearest] = binder.nearest(text)
  const shown = nearest && nearest.score >= WORTH_SHOWING ? [nearest.item] : []
  const unseen = correctUnseen(step, occurrences, binder)
  const corrected = unseen?.text ?? (nearest && correctTypo(step, occurrences, nearest.item, binder))
  const hints = [
    ...(unseen ? [] : shown).map(({ pattern }) => ` The nearest is ${showPattern(pattern)}.`),
    unseen
      ? ` It would match but for ${unseen.cause}, which the runner does not overlook.`
      : corrected && ` Did you mean "${corrected}"?`,
  ]
  const start: Range = { ...step.range, column: step.range.column + step.keyword.length }
  const texts = unique(occurrences.map((each) => each.text))
  return {
    rule: 'undefined-step',
    message: `No definition matches "${text}"${where}.${hints.filter(Boolean).join('')}`,
    related: shown.map(({ range, pattern }) => related(range, `The nearest definition: ${showPattern(pattern)}`)),
    snippet,
    ...(corrected
      ? { suggestion: { ...start, endLine: start.line, endColumn: start.column + step.text.length, text: corrected } }
      : { repairs: [{ kind: 'define', feature: pickle.feature, step, texts, glue: binder.glue }] }),
  }
}

function whyUnsure(definition: StepDefinition, binder: Binder): string {
  const { doubt, stoppedOn } = binder.patternOf(definition)
  const it = `it could fit ${showPattern(definition.pattern)} at ${showLocation(definition.range)}`
  if (stoppedOn !== undefined) return `${it}, but that pattern backtracks so badly that it was stopped.`
  if (doubt?.cause === 'parameter-type') {
    return `${it}, but the parameter type {${doubt.name}} cannot be read. Add it to parameterTypes in the config.`
  }
  if (doubt?.cause === 'untranslatable')
    return `${it}, but ${doubt.construct} in that regex cannot be translated. Write the regex without it.`
  if (doubt)
    return `${it}, but that pattern is computed when the code runs. Build it from literals and constants, or set rules.unverified-step to off.`
  return `${it}, but no loaded code was seen to call the function that defines it. Add the file that does to tests.pattern.`
}

function unverifiedStep({ text, verdict }: Occurrence, where: string, binder: Binder): Details {
  const { unreadSource, doubt } = verdict.kind === 'unverified' ? verdict : {}
  const [definition] = verdict.definitions
  const cause = unreadSource
    ? `${unreadSource.cause}. ${unreadSource.cure}`
    : (doubt ?? (definition && whyUnsure(definition, binder)))
  return {
    rule: 'unverified-step',
    message: `Cannot tell whether "${text}"${where} is defined: ${cause}`,
    related: unreadSource
      ? [related(unreadSource.range, 'This cannot be read')]
      : verdict.definitions.slice(0, 3).map(({ range }) => related(range, 'This may define it')),
  }
}

function ambiguousStep(occurrences: Occurrences, where: string): Details {
  const definitions = unique(occurrences.flatMap(({ verdict }) => verdict.definitions))
  return {
    rule: 'ambiguous-step',
    message: `Several definitions match "${occurrences[0].text}"${where}: ${listSome(definitions.map(({ pattern }) => showPattern(pattern)))}.`,
    related: definitions.map(({ range, pattern }) => related(range, `It matches ${showPattern(pattern)}`)),
  }
}

/** One finding for a step line, however many rows it fails in. The occurrences have verdicts of one kind. */
export function findingFor(step: Step, occurrences: Occurrences, binder: Binder, files: string[]): RawFinding {
  const [first] = occurrences
  const { feature, scenario } = first.pickle
  const isOwn = scenario.steps.includes(step)
  const rows = isOwn && first.text !== step.text ? describeRows(occurrences.map(({ pickle }) => pickle)) : ''
  const where = rows && ` (${rows})`
  const details =
    first.verdict.kind === 'undefined'
      ? undefinedStep(step, occurrences, where, binder, files)
      : first.verdict.kind === 'ambiguous'
        ? ambiguousStep(occurrences, where)
        : unverifiedStep(first, where, binder)
  const texts = unique(occurrences.map(({ text }) => text))
  return {
    ...details,
    range: step.range,
    feature: feature.title,
    scenario: isOwn ? scenario.title : undefined,
    subject: step.text,
    cases: texts,
  }
}
