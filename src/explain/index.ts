import { isUndefinedStep } from '../analysis/observations.js'
import type { SuiteResult } from '../analysis/results.js'
import { compileFeaturePickles, stepsOf } from '../gherkin/pickles.js'
import type { ExplainedStep, Explanation } from '../model/explanation.js'
import type { Feature } from '../model/feature.js'
import type { Finding } from '../model/finding.js'
import { type Range, showLocation } from '../model/range.js'
import { Watchdog } from '../patterns/watchdog.js'
import { metaOf } from '../rules/shared/registry.js'
import { describeBlindSpot } from '../rules/shared/uncertainty.js'
import type { Outcome } from '../service/outcome.js'
import { groupBy, unique } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { type Judgement, judgeBinding, judgeCall, judgeComment, type Occurrence } from './judges.js'

/** A line names a step, or else all the steps of a scenario or of an Examples row. */
function occurrencesAt(feature: Feature, line: number): Occurrence[] {
  return compileFeaturePickles(feature).flatMap((pickle) => {
    const isWhole = [pickle.scenario, pickle.example?.row].some((heading) => heading?.range.line === line)
    return stepsOf(pickle).flatMap(({ step, text }) =>
      isWhole || step.range.line === line ? [{ pickle, step, text }] : [],
    )
  })
}

/** The verdict table may know more of a step without a match than its binder does. */
function applyRuling(judgement: Judgement, { step }: Occurrence, result: SuiteResult): Judgement {
  if (judgement.definitions.length > 0) return judgement
  if (result.unverifiedSteps.has(step)) return { ...judgement, verdict: 'unverified' }

  const isError = result.observations.some((observation) => isUndefinedStep(observation) && observation.step === step)
  return isError ? { ...judgement, verdict: 'undefined' } : judgement
}

function judge(result: SuiteResult, occurrence: Occurrence): Judgement[] {
  const { scopes, suite } = result
  const all = scopes.get(occurrence.pickle.feature) ?? []
  const running = all.filter(({ includes }) => includes?.(occurrence.pickle) ?? true)
  const binders = new Set([...scopes.values()].flat().map(({ binder }) => binder))

  // A scenario that a filter leaves out is explained as if it ran.
  const judgements = (running.length > 0 ? running : all).map((scope) => judgeBinding(scope, occurrence, binders))
  if (judgements.length > 0) return judgements.map((judgement) => applyRuling(judgement, occurrence, result))
  return [suite.framework.style === 'mirror' ? judgeComment(result, occurrence) : judgeCall(result, occurrence)]
}

function messagesAbout(
  { pickle, step }: Occurrence,
  { verdict }: Judgement,
  findings: Finding[],
  result: SuiteResult,
): string[] {
  const subjects = verdict === 'bound' ? [step] : [step, pickle.scenario, pickle.feature]
  const isAbout = ({ file, line }: Pick<Range, 'file' | 'line'>): boolean =>
    subjects.some(({ range }) => range.file === file && range.line === line)
  const own = findings.filter((finding) => metaOf(finding.rule).explains && [finding, ...finding.related].some(isAbout))

  // A finding about the other rows of an outline says nothing of a row that binds.
  const messages = own
    .filter(({ rule }) => verdict !== 'bound' || metaOf(rule).explains === 'anyStep')
    .map(({ message }) => message)
  if (!result.scenarios.has(pickle.scenario))
    messages.push('A tag filter or specs.ignores leaves this scenario out of the check.')
  if (verdict === 'unverified' && own.length === 0 && result.blindSpot)
    messages.push(`Cannot tell whether it is defined: ${describeBlindSpot(result.blindSpot)}`)
  if (verdict === 'unverified' && result.suite.framework.style === 'mirror' && own.length === 0)
    messages.push('The test leaves this Background step out, as it may.')
  return messages
}

function explainInSuite(result: SuiteResult, file: string, line: number, findings: Finding[]): ExplainedStep[] {
  const watchdog = new Watchdog()
  const occurrences = result.parsed
    .filter(({ range }) => range.file === file)
    .flatMap((feature) => occurrencesAt(feature, line))
  const judged = occurrences.flatMap((occurrence) =>
    watchdog.run(() => judge(result, occurrence)).map((judgement) => ({ occurrence, judgement })),
  )

  // The rows that give a step the same text are explained together.
  const groups = groupBy(judged, ({ occurrence: { step, text }, judgement }) =>
    JSON.stringify([step.range, text, judgement]),
  )
  return Array.from(groups.values(), (alike): ExplainedStep => {
    const [{ occurrence, judgement }] = alike
    const { step, text } = occurrence
    const rows =
      text === step.text ? [] : alike.flatMap(({ occurrence: { pickle } }) => pickle.example?.row.range.line ?? [])
    return {
      ...step.range,
      suite: result.suite.name,
      framework: result.suite.framework.name,
      keyword: step.keyword.trim(),
      text,
      rows: unique(rows),
      ...judgement,
      messages: messagesAbout(occurrence, judgement, findings, result),
    }
  })
}

function whyNothingAt(results: readonly SuiteResult[], file: string, line: number): string {
  for (const observation of results.flatMap(({ observations }) => observations)) {
    if (observation.kind === 'unparsable' && observation.range.file === file)
      return `${showLocation(observation.range)}: ${observation.message}`
  }
  const isChecked = results.some(({ suite }) => suite.featureFiles.includes(file))
  return isChecked
    ? `There is no step that runs, scenario or Examples row at ${file}:${line}.`
    : `${file} is not a feature file of any suite.`
}

export function explainLine({ results, report }: Outcome, file: string, line: number): Explanation {
  const findings = report.findings.filter((finding) =>
    [finding, ...finding.related].some((range) => range.file === file),
  )
  const steps = results.flatMap((result) => explainInSuite(result, file, line, findings))
  if (steps.length === 0) throw new InputError(whyNothingAt(results, file, line))
  return { version: 1, steps }
}
