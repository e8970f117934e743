import { posix } from 'node:path'
import { context } from '@actions/github'
import { attachEdits } from '../fix/attach.js'
import type { Finding } from '../model/finding.js'
import { inScope, type Report } from '../model/report.js'
import { renderEnrichment } from '../reporters/enrichment.js'
import { oneLine } from '../reporters/escape.js'
import { renderMarkdown } from '../reporters/markdown.js'
import type { Linker } from '../reporters/markdown-parts.js'
import { encodePath, underDirectory } from '../reporters/paths.js'
import { renderText, summaryLines } from '../reporters/text.js'
import { verdictLine, verdictOf, worstFirst } from '../reporters/words.js'
import { annotationCommands } from '../reporters/workflow-commands.js'
import type { Outcome } from '../service/outcome.js'
import { unique } from '../util/collections.js'
import { messageOf } from '../util/errors.js'
import { Analysis } from './analysis.js'
import { type Checkout, inspectCheckout } from './checkout.js'
import type { Client } from './client.js'
import type { Subject } from './event.js'
import { type HeadLines, headLines, SAME_LINES } from './head-lines.js'
import type { Inputs } from './inputs.js'
import { log } from './log.js'
import { offerFixes } from './offers.js'
import { setOutputs, writeSarif } from './outputs.js'
import type { Publisher } from './publisher.js'

/** What one run of the Action works with. */
export interface Job {
  name: string
  inputs: Inputs
  client: Client | undefined
  publisher: Publisher
}

function repositoryUrl(): string {
  return `${context.serverUrl}/${process.env.GITHUB_REPOSITORY}`
}

function linker(head: string, checked: string | undefined, lines: HeadLines): Linker {
  return (range) => {
    if (/^\.\.\/|(^|\/)node_modules\//.test(range.file)) return undefined
    const line = lines(range)
    // GitHub shows Markdown rendered, without line numbers, unless told otherwise.
    const plain = range.file.endsWith('.md') ? '?plain=1' : ''
    return `${repositoryUrl()}/blob/${line === undefined ? checked : head}/${encodePath(range.file)}${plain}#L${line ?? range.line}`
  }
}

async function useReports(outcome: Outcome, { disk }: Checkout, patterns: string[]): Promise<void> {
  const { addResults, enrichAll, enrichSettings, pairAll, readReports } = await import('../results/index.js')
  const paired = await pairAll(readReports(disk, patterns), outcome)
  addResults(outcome, paired)
  const { reports } = enrichAll(paired, disk.root, enrichSettings(outcome.settings, {}))
  log.info(renderEnrichment({ reports, notes: [] }).trimEnd())
}

async function linesOf(report: Report, analysis: Analysis, outcome: Outcome, { head }: Subject): Promise<HeadLines> {
  const { added = [], changed = [], affected = [] } = report.comparison?.scenarios ?? {}
  const places = [
    ...inScope(report.findings).flatMap((finding) => [finding, ...finding.related, ...(finding.edits ?? [])]),
    ...added,
    ...changed,
    ...affected,
  ]
  try {
    return await headLines(analysis, outcome.workspace, head, unique(places.map(({ file }) => file)))
  } catch (error) {
    log.info(`Could not read the head commit (${messageOf(error)}), so lines are those of the checkout.`)
    return SAME_LINES
  }
}

export async function analyse(
  { inputs, client }: Job,
  subject: Subject,
): Promise<{ analysis: Analysis; outcome: Outcome }> {
  const analysis = new Analysis(subject, inputs, inspectCheckout(inputs.workingDirectory), client, context.sha)
  const outcome = await analysis.check()
  if (inputs.junit.length > 0) await useReports(outcome, analysis.checkout, inputs.junit)
  if (analysis.comparesWithBase) await analysis.compare(outcome)
  return { analysis, outcome }
}

/** Checks what an event is about and publishes the result. */
export async function runGate(job: Job, subject: Subject): Promise<Report> {
  const { name, inputs, publisher } = job
  const { analysis, outcome } = await analyse(job, subject)
  const { checkout } = analysis
  await analysis
    .withFiles(outcome, attachEdits)
    .catch((error: unknown) =>
      log.warning(`Could not work out the fixes: ${messageOf(error)}. The verdict is not affected.`),
    )
  const report = underDirectory(outcome.report, checkout.directory)
  const lines = await linesOf(report, analysis, outcome, subject)
  const findings = worstFirst(inScope(report.findings))
  const onHead = (finding: Finding): Finding[] => {
    const line = lines(finding)
    return line === undefined
      ? []
      : [
          {
            ...finding,
            line,
            endLine: lines({ file: finding.file, line: finding.endLine }) ?? line,
            related: finding.related.map((other) => ({ ...other, line: lines(other) ?? other.line })),
          },
        ]
  }
  const linkTo = linker(subject.head, analysis.checkedSha, lines)
  const fullReport = `All are in the [log of this run](${repositoryUrl()}/actions/runs/${context.runId}), and in the JSON file that the \`report-file\` output names.`
  const loosensGate = report.comparison?.loosensGate === true
  const suggest = (fixable: Finding[]): Promise<Finding[]> =>
    publisher.suggest({
      subject,
      findings: fixable,
      workspace: outcome.workspace,
      directory: checkout.directory,
      lines,
    })
  const published = await publisher.publish(
    {
      conclusion: report.conclusion,
      title: verdictOf(report),
      annotations: findings.flatMap(onHead),
      newsworthy:
        report.conclusion !== 'success' || loosensGate || findings.some(({ severity }) => severity !== 'notice'),
      markdown: (maxBytes, patch) => renderMarkdown(report, { title: name, linkTo, maxBytes, fullReport, patch }),
      offerFixes:
        inputs.suggestions && subject.pull && findings.some(({ edits, suggestion }) => edits ?? suggestion)
          ? () => offerFixes(analysis, outcome, suggest)
          : undefined,
    },
    subject,
    inputs.comment,
  )

  // The same annotation from the check run and from the log would show twice.
  const logged = [...published.unannotated, ...findings.filter((finding) => lines(finding) === undefined)]
  const isAllInLog = logged.length === findings.length && findings.length > 0
  const sourceOf = (file: string): string =>
    outcome.workspace.textOf(posix.relative(`/${checkout.directory}`, `/${file}`))
  if (logged.length > 0) log.commands(annotationCommands(logged).join('\n'))
  log.info(
    isAllInLog
      ? [...summaryLines(report), oneLine(verdictLine(report))].join('\n')
      : renderText(report, { color: false, sourceOf }).trimEnd(),
  )
  if (report.conclusion === 'failure' && logged.length === 0) log.error(verdictOf(report))
  if (inputs.sarifFile) writeSarif(report, inputs.sarifFile, name)
  setOutputs(report, published)
  return report
}
