import type { LaterVersion } from '../analysis/context.js'
import type { Observation } from '../analysis/observations.js'
import type { SuiteResult } from '../analysis/results.js'
import type { Witness } from '../analysis/verdicts/judge.js'
import type { DiscoveryContext, Suite } from '../discovery/suite.js'
import type { Pickle } from '../model/feature.js'
import type { Finding, RawFinding } from '../model/finding.js'
import { compareLocations, startOf } from '../model/range.js'
import { countFindings, inScope, type Report } from '../model/report.js'
import type { ResultState } from '../model/results.js'
import type { Settings } from '../model/settings.js'
import type { Finalized } from '../rules/shared/findings.js'
import { type Batch, finalizeFindings } from '../rules/shared/findings.js'
import { metaOf } from '../rules/shared/registry.js'
import type { Workspace } from '../workspace/workspace.js'
import { summarize } from './summary.js'

export type Witnesses = (suite: Suite) => Witness | undefined

export interface Judged extends Finalized {
  results: SuiteResult[]
}

/** A finished check. */
export interface Outcome {
  report: Report
  workspace: Workspace
  settings: Settings
  results: SuiteResult[]
  /** What each finding was made from. */
  rawFindings: Map<Finding, RawFinding>
  /** The feature files that belong to no suite. */
  strays: string[]
  /** Checks another version of the files with the same settings. What the two have in common is not done again. */
  checkVersion(workspace: Workspace, mode: CheckMode): Promise<Outcome>
  /** Gives the verdicts again, with what a base knows. It is absent where every step has a match. */
  judgeAgain?(witnesses: Witnesses): Judged
  /** Says what the JUnit reports make of some pickles together, where any were given. */
  stateOfPickles?(pickles: readonly Pickle[]): ResultState | undefined
}

export type CheckMode = Pick<DiscoveryContext, 'lenient' | 'featuresOptional' | 'testsOptional'> & {
  /** The report says why each file is in a suite or not. */
  verbose?: boolean
  /** It is set for the base of a change. */
  later?: LaterVersion
}

export function conclude(
  { findings }: Pick<Report, 'findings'>,
  { settings, results }: Pick<Outcome, 'settings' | 'results'>,
): Report['conclusion'] {
  const { failOn } = settings
  const { errors, warnings } = countFindings(inScope(findings))
  if ((failOn !== 'never' && errors > 0) || (failOn === 'warning' && warnings > 0)) return 'failure'
  return errors > 0 || results.some(({ isUnverified }) => isUnverified) ? 'neutral' : 'success'
}

export function batchOf({ name, settings, loading, featureFiles }: Suite, observations: Iterable<Observation>): Batch {
  const home = loading?.setting ?? startOf(featureFiles[0] ?? '.')
  return { suite: name, severities: settings.rules, observations, home }
}

/** Makes the batch of what belongs to no one suite. */
export function projectBatch({ config }: Settings, observations: Iterable<Observation>): Batch {
  return { suite: '', severities: config.rules ?? {}, observations }
}

/** Adds findings to a report that has been made. */
export function addFindings({ report, rawFindings, workspace }: Outcome, batches: readonly Batch[]): void {
  const added = finalizeFindings(batches, workspace)
  for (const [finding, raw] of added.rawFindings) rawFindings.set(finding, raw)
  report.findings = [...report.findings, ...added.findings].sort(compareLocations)
  Object.assign(report.summary, countFindings(report.findings))
}

/** Replaces the verdicts of a report by those that take the base into account. What test results have added stays. */
export function hearWitnesses(outcome: Outcome, witnesses: Witnesses): void {
  const judged = outcome.judgeAgain?.(witnesses)
  if (!judged) return

  const kept = [...outcome.rawFindings].filter(([{ rule }]) => metaOf(rule).isTestResult)
  outcome.rawFindings = new Map([...judged.rawFindings, ...kept])
  outcome.results = judged.results

  const findings = [...outcome.rawFindings.keys()].sort(compareLocations)
  Object.assign(outcome.report, summarize(judged.results, findings), { findings })
}
