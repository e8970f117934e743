import { appendFileSync } from 'node:fs'
import type { Finding } from '../model/finding.js'
import type { Report } from '../model/report.js'
import { messageOf } from '../util/errors.js'
import { publishCheckRun } from './check-run.js'
import { type Client, describeFailure, isDenied } from './client.js'
import { MAX_COMMENT_BYTES, publishComment } from './comment.js'
import type { Subject } from './event.js'
import { Identity } from './identity.js'
import type { Inputs } from './inputs.js'
import { log, redact } from './log.js'
import { publishReview, type ReviewContent } from './review.js'

const MAX_CHECK_SUMMARY_BYTES = 65_000
const MAX_JOB_SUMMARY_BYTES = 1_000_000

export interface Publication {
  conclusion: Report['conclusion']
  title: string
  /** With lines of the head commit. */
  annotations: Finding[]
  /** Whether it deserves a new comment under `comment: auto`. */
  newsworthy: boolean
  /** Makes the suggestions, and gives a patch of the other fixes. */
  offerFixes?(): Promise<string>
  markdown(maxBytes: number, patch?: string): string
}

export interface Published {
  checkUrl?: string
  commentUrl?: string
  /** What the check run does not show. */
  unannotated: Finding[]
}

/** Writes to GitHub. A failure here is a warning: it never changes the verdict. */
export class Publisher {
  readonly identity?: Identity
  private readonly denied = new Set<string>()

  constructor(
    private readonly client: Client | undefined,
    private readonly name: string,
    private readonly runId: number,
  ) {
    this.identity = client && new Identity(client)
  }

  async attempt<T>(what: string, permission: string, work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work()
    } catch (error) {
      if (isDenied(error)) this.denied.add(permission)
      else log.warning(`Could not publish ${what}: ${describeFailure(error)}. The verdict is not affected.`)
      return undefined
    }
  }

  /** One warning for all that the token may not do. */
  warnOfPermissions(subject: Subject | undefined): void {
    if (this.denied.size === 0) return
    const { owner, repo } = this.client?.repo ?? {}
    const isFork =
      subject?.pull && subject.trusted === undefined && subject.pull.head.repo?.full_name !== `${owner}/${repo}`
    const permissions = [...this.denied].map((permission) => `"${permission}: write"`).join(' and ')
    const cure = isFork
      ? `A pull request from a fork gets a read-only token; a workflow_run workflow with ${permissions} can publish for it.`
      : `Add ${permissions} to the permissions of the job.`
    log.warning(
      `The token may not publish everything, so the findings are in the log and the job summary. ${cure} The verdict is not affected.`,
    )
  }

  private writeJobSummary(publication: Publication, patch: string | undefined): void {
    const file = process.env.GITHUB_STEP_SUMMARY
    try {
      if (file) appendFileSync(file, redact(publication.markdown(MAX_JOB_SUMMARY_BYTES, patch)))
    } catch (error) {
      log.warning(`Could not write the job summary: ${messageOf(error)}`)
    }
  }

  /** Returns the findings that have a suggestion. */
  async suggest(content: Omit<ReviewContent, 'name'>): Promise<Finding[]> {
    const { client, identity, name } = this
    if (!client || !identity) return []
    return (
      (await this.attempt('the suggestions', 'pull-requests', () =>
        publishReview(client, identity, { ...content, name }),
      )) ?? []
    )
  }

  private async publishCheck(publication: Publication, subject: Subject | undefined): Promise<Published> {
    const { client, identity, name } = this
    const { conclusion, title, annotations } = publication
    if (!client || !identity || !subject) return { unannotated: annotations }
    const summary = redact(publication.markdown(MAX_CHECK_SUMMARY_BYTES))
    const check = await this.attempt('the check run', 'checks', () =>
      publishCheckRun(client, { name, head: subject.head, conclusion, title, summary, findings: annotations }),
    )
    if (check?.error)
      log.warning(
        `Could not publish ${check.refused.length} of the annotations, so they are in the log: ${describeFailure(check.error)}.`,
      )
    identity.app ??= check?.app
    return { checkUrl: check?.url, unannotated: check?.refused ?? annotations }
  }

  async publish(
    publication: Publication,
    subject: Subject | undefined,
    comment: Inputs['comment'],
  ): Promise<Published> {
    const { client, identity, name, runId } = this
    const published = await this.publishCheck(publication, subject)
    const patch = await publication.offerFixes?.()
    this.writeJobSummary(publication, patch)
    const pull = subject?.pull
    if (!client || !identity || !subject || !pull || comment === 'never') return published
    const content = {
      key: name,
      pull: pull.number,
      subject,
      runId,
      body: redact(publication.markdown(MAX_COMMENT_BYTES, patch)),
      create: comment === 'always' || publication.newsworthy,
    }
    const posted = await this.attempt('the comment', 'pull-requests', () => publishComment(client, identity, content))
    if (posted?.outdated)
      log.info('The pull request has a newer commit, so its comment is left to the run for that one.')
    return { ...published, commentUrl: posted?.url }
  }
}
