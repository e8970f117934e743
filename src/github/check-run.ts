import { randomUUID } from 'node:crypto'
import type { Finding } from '../model/finding.js'
import type { Report } from '../model/report.js'
import { visible } from '../reporters/escape.js'
import { detailsOf } from '../reporters/words.js'
import { cutToBytes } from '../util/text.js'
import { type Client, exactlyOnce, statusOf } from './client.js'
import { redact } from './log.js'

const PER_REQUEST = 50
const MAX_MESSAGE_BYTES = 16_000
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const

interface Annotation {
  path: string
  start_line: number
  end_line: number
  start_column?: number
  end_column?: number
  annotation_level: (typeof LEVELS)[keyof typeof LEVELS]
  title: string
  message: string
}

export interface CheckRunContent {
  name: string
  head: string
  conclusion: Report['conclusion']
  title: string
  summary: string
  /** With lines of the head commit. */
  findings: Finding[]
}

export interface PublishedCheck {
  url?: string
  /** The GitHub App that the token belongs to. */
  app?: string
  /** The findings that did not become annotations, and why. */
  refused: Finding[]
  error?: unknown
}

function toAnnotation(finding: Finding): Annotation {
  const { file, line, column, endLine, endColumn, severity, rule } = finding
  const message = cutToBytes(visible(redact(detailsOf(finding))), MAX_MESSAGE_BYTES)

  // GitHub takes columns only for an annotation on one line. See https://docs.github.com/en/rest/checks/runs
  const columns = endLine === line && { start_column: column, end_column: endColumn }
  return {
    path: file,
    start_line: line,
    end_line: endLine,
    ...columns,
    annotation_level: LEVELS[severity],
    title: rule,
    message,
  }
}

export async function publishCheckRun({ octokit, repo }: Client, content: CheckRunContent): Promise<PublishedCheck> {
  const { name, head, conclusion, title, summary } = content
  const output = (batch: Finding[]): { title: string; summary: string; annotations: Annotation[] } => ({
    title,
    summary,
    annotations: batch.map(toAnnotation),
  })
  const pending = [...content.findings]
  const published: PublishedCheck = { refused: [] }
  const externalId = randomUUID()
  const create = (batch: Finding[]): Promise<{ id: number; html_url: string | null; app: { slug?: string } | null }> =>
    exactlyOnce(
      async (request) =>
        (
          await octokit.checks.create({
            ...repo,
            name,
            head_sha: head,
            external_id: externalId,
            status: 'completed',
            conclusion,
            output: output(batch),
            request,
          })
        ).data,
      async () =>
        (
          await octokit.checks.listForRef({ ...repo, ref: head, check_name: name, filter: 'all', per_page: 100 })
        ).data.check_runs.find((run) => run.external_id === externalId),
    )

  const first = pending.splice(0, PER_REQUEST)
  const run = await create(first).catch((error: unknown) => {
    if (statusOf(error) !== 422 || first.length === 0) throw error
    // The check is worth having even without the annotations that GitHub refuses.
    Object.assign(published, { error, refused: first.splice(0) })
    return create([])
  })
  let count = first.length
  while (pending.length > 0) {
    const batch = pending.splice(0, PER_REQUEST)
    const target = { ...repo, check_run_id: run.id }
    try {
      await exactlyOnce<unknown>(
        (request) => octokit.checks.update({ ...target, output: output(batch), request }),
        async () => (await octokit.checks.get(target)).data.output.annotations_count > count || undefined,
      )
      count += batch.length
    } catch (error) {
      published.error = error
      published.refused.push(...batch, ...(statusOf(error) === 422 ? [] : pending.splice(0)))
    }
  }
  return { ...published, url: run.html_url ?? undefined, app: run.app?.slug }
}
