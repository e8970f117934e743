import type { Outcome } from '../check/run.js'
import type { SuiteResult } from '../check/suite.js'
import { compileFeaturePickles, stepsOf } from '../gherkin/pickles.js'
import type { ExplainedStep, Explanation } from '../model/explanation.js'
import type { Feature } from '../model/feature.js'
import type { Finding } from '../model/finding.js'
import { withWatchdog } from '../patterns/watchdog.js'
import { groupBy, unique } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { type Judgement, judgeBinding, judgeCall, judgeComment, type Occurrence } from './judges.js'

/** A line names a step, or else all the steps of a scenario or of an Examples row. */
function occurrencesAt(feature: Feature, line: number): Occurrence[] {
  return compileFeaturePickles(feature).flatMap((pickle) => {
    const isWhole = [pickle.scenario, pickle.example?.row].some((each) => each?.range.line === line)
    return stepsOf(pickle).flatMap((each) => (isWhole || each.step.range.line === line ? [{ pickle, ...each }] : []))
  })
}

function judge({ scopes, ledger, suite }: SuiteResult, occurrence: Occurrence): Judgement[] {
  const all = scopes.get(occurrence.pickle.feature) ?? []
  const running = all.filter(({ includes }) => includes?.(occurrence.pickle) ?? true)
  const binders = new Set([...scopes.values()].flat().map(({ binder }) => binder))
  // A scenario that a filter leaves out is explained as if it ran.
  if (all.length > 0)
    return (running.length > 0 ? running : all).map((scope) => judgeBinding(scope, occurrence, binders))
  return [suite.framework.style === 'mirror' ? judgeComment(ledger, occurrence) : judgeCall(ledger, occurrence)]
}

function messagesAbout(
  { pickle, step }: Occurrence,
  { verdict }: Judgement,
  findings: Finding[],
  result: SuiteResult,
): string[] {
  const lines = [step, ...(verdict === 'bound' ? [] : [pickle.scenario, pickle.feature])].map(({ range }) => range.line)
  const isAbout = ({ file, line }: { file: string; line: number }): boolean =>
    file === step.range.file && lines.includes(line)
  const own = findings.filter(
    (finding) => /step|^missing/.test(finding.rule) && [finding, ...finding.related].some(isAbout),
  )
  return [
    ...own
      .filter(({ rule }) => verdict !== 'bound' || !/^(undefined|ambiguous|unverified)-/.test(rule))
      .map(({ message }) => message),
    ...(result.ledger.scenarios.has(pickle.scenario)
      ? []
      : ['A tag filter or specs.ignores leaves this scenario out of the check.']),
    ...(verdict === 'unverified' && result.suite.framework.style === 'mirror' && own.length === 0
      ? ['The test leaves this Background step out, as it may.']
      : []),
  ]
}

export function explainLine({ results, report }: Outcome, file: string, line: number): Explanation {
  const findings = report.findings.filter((finding) => [finding, ...finding.related].some((each) => each.file === file))
  const steps = results.flatMap((result) => {
    const { name: suite, framework } = result.suite
    const all = result.parsed
      .filter(({ range }) => range.file === file)
      .flatMap((feature) => occurrencesAt(feature, line))
      .flatMap((occurrence) =>
        withWatchdog(() => judge(result, occurrence)).map((judgement) => ({ occurrence, judgement })),
      )
    return [
      ...groupBy(all, ({ occurrence: { step, text }, judgement }) =>
        JSON.stringify([step.range, text, judgement]),
      ).values(),
    ].map((alike): ExplainedStep => {
      const [{ occurrence, judgement }] = alike
      const { step, text } = occurrence
      const rows = unique(
        alike.flatMap(({ occurrence: { pickle } }) =>
          text === step.text ? [] : (pickle.example?.row.range.line ?? []),
        ),
      )
      return {
        ...step.range,
        suite,
        framework: framework.name,
        keyword: step.keyword.trim(),
        text,
        rows,
        ...judgement,
        messages: messagesAbout(occurrence, judgement, findings, result),
      }
    })
  })
  if (steps.length > 0) return { version: 1, steps }
  const broken = findings.find((finding) => finding.rule === 'parse-error' && finding.file === file)
  if (broken) throw new InputError(`${file}:${broken.line}: ${broken.message}`)
  const isChecked = results.some(({ suite }) => suite.featureFiles.includes(file))
  throw new InputError(
    isChecked
      ? `There is no step that runs, scenario or Examples row at ${file}:${line}.`
      : `${file} is not a feature file of any suite.`,
  )
}
