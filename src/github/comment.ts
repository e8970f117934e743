import { type Client, exactlyOnce, statusOf } from './client.js'
import type { Subject } from './event.js'
import type { Identity } from './identity.js'

/** GitHub allows 65,536 characters. As many bytes are always within that, and this leaves room for the marker. */
export const MAX_COMMENT_BYTES = 63_000

export interface CommentContent {
  /** Tells this job's comment from those of other jobs. */
  key: string
  pull: number
  subject: Subject
  runId: number
  body: string
  /** False where only a comment that is already there is to be brought up to date. */
  create: boolean
}

interface Existing {
  id: number
  html_url: string
  body?: string
}

export function markerKey(key: string): string {
  return encodeURIComponent(key).replaceAll('--', '-%2D')
}

/** The stored format: `<!-- spec-sync:v1 key=KEY head=SHA run=ID -->` on the first line. */
function markerStart(key: string): string {
  return `<!-- spec-sync:v1 key=${markerKey(key)} `
}

export async function findComment(
  { octokit, repo }: Client,
  identity: Identity,
  pull: number,
  start: string,
): Promise<Existing | undefined> {
  for await (const { data } of octokit.paginate.iterator(octokit.issues.listComments, {
    ...repo,
    issue_number: pull,
    per_page: 100,
  })) {
    for (const comment of data) if (comment.body?.startsWith(start) && (await identity.wrote(comment))) return comment
  }
  return undefined
}

export async function isLatest({ octokit, repo }: Client, { pull, head, replaces }: Subject): Promise<boolean> {
  return (
    !pull || [head, replaces].includes((await octokit.pulls.get({ ...repo, pull_number: pull.number })).data.head.sha)
  )
}

/** Runs finish in any order, and the comment must speak of the latest commit. */
async function isOutdated(
  client: Client,
  { subject, runId }: CommentContent,
  existing: Existing | undefined,
): Promise<boolean> {
  const [, writtenFor, writtenBy] = /^[^\n]* head=(\w+) run=(\d+)/.exec(existing?.body ?? '') ?? []
  if (writtenFor === subject.head) return false
  try {
    return !(await isLatest(client, subject))
  } catch {
    return Number(writtenBy) > runId
  }
}

export async function publishComment(
  client: Client,
  identity: Identity,
  content: CommentContent,
): Promise<{ url?: string; outdated?: boolean }> {
  const { octokit, repo } = client
  const start = markerStart(content.key)
  const body = `${start}head=${content.subject.head} run=${content.runId} -->\n${content.body}`
  const find = (): Promise<Existing | undefined> => findComment(client, identity, content.pull, start)
  const existing = await find()
  if (!existing && !content.create) return {}
  if (await isOutdated(client, content, existing)) return { url: existing?.html_url, outdated: true }
  if (existing) {
    try {
      return { url: (await octokit.issues.updateComment({ ...repo, comment_id: existing.id, body })).data.html_url }
    } catch (error) {
      // Someone has just deleted it.
      if (statusOf(error) !== 404) throw error
      if (!content.create) return {}
    }
  }
  const created = await exactlyOnce<Existing>(
    async (request) =>
      (await octokit.issues.createComment({ ...repo, issue_number: content.pull, body, request })).data,
    find,
  )
  return { url: created.html_url }
}
