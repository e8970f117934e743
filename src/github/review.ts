import { posix } from 'node:path'
import type { Finding } from '../model/finding.js'
import { markdownText } from '../reporters/escape.js'
import { plural } from '../util/text.js'
import type { Workspace } from '../workspace/workspace.js'
import { type Client, exactlyOnce } from './client.js'
import { isLatest } from './comment.js'
import type { Subject } from './event.js'
import type { HeadLines } from './head-lines.js'
import type { Identity } from './identity.js'
import { redact } from './log.js'
import { type Reviewable, Suggestions } from './suggestions.js'

/** The stored format, on the first line of a review comment: `<!-- spec-sync:v1 suggests=FINGERPRINT,... -->`. */
const MARKER = /^<!-- spec-sync:v1 suggests=([\w,]+) -->/

export interface ReviewContent {
  name: string
  subject: Subject
  /** With paths from the checked folder. */
  findings: Finding[]
  workspace: Workspace
  directory: string
  lines: HeadLines
}

/** For each file, the lines of its hunks on the side of the head. GitHub gives no patch for a very large diff. */
async function hunksOf({ octokit, repo }: Client, pull: number): Promise<Map<string, [number, number][]>> {
  const files = await octokit.paginate(octokit.pulls.listFiles, { ...repo, pull_number: pull, per_page: 100 })
  return new Map(
    files.map(({ filename, patch = '' }) => [
      filename,
      Array.from(patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm), ([, start, count = '1']): [number, number] => [
        Number(start),
        Number(start) + Number(count) - 1,
      ]),
    ]),
  )
}

function reviewable(
  { workspace, directory, lines }: ReviewContent,
  hunks: Map<string, [number, number][]>,
): Reviewable {
  return {
    textOf(file) {
      if (!hunks.has(posix.join(directory, file))) return undefined
      const { encoding, bom } = workspace.decode(file)
      // The mark is a part of the first line.
      return encoding === 'utf-8' && !bom ? workspace.textOf(file) : undefined
    },
    onHead(file, from, to) {
      const path = posix.join(directory, file)
      const mapped = Array.from({ length: to - from + 1 }, (_, index) => lines({ file: path, line: from + index }))
      const [first = 0, last = 0] = [mapped[0], mapped.at(-1)]
      const isInHunk = hunks.get(path)?.some(([start, end]) => start <= first && last <= end)
      return first > 0 && isInHunk && mapped.every((line, index) => line === first + index)
        ? { path, first, last }
        : undefined
    },
  }
}

/** The findings that have had a suggestion, and whether it can still be applied. */
async function earlierSuggestions(
  { octokit, repo }: Client,
  identity: Identity,
  pull: number,
): Promise<Map<string, boolean>> {
  const earlier = new Map<string, boolean>()
  for (const comment of await octokit.paginate(octokit.pulls.listReviewComments, {
    ...repo,
    pull_number: pull,
    per_page: 100,
  })) {
    const fingerprints = MARKER.exec(comment.body)?.[1]
    if (fingerprints && (await identity.wrote(comment)))
      for (const fingerprint of fingerprints.split(',')) earlier.set(fingerprint, typeof comment.line === 'number')
  }
  return earlier
}

/** Returns the findings that have a suggestion now, from this run or an earlier one. */
export async function publishReview(client: Client, identity: Identity, content: ReviewContent): Promise<Finding[]> {
  const { octokit, repo } = client
  const { head, pull } = content.subject
  if (!pull) return []
  const suggestions = new Suggestions(reviewable(content, await hunksOf(client, pull.number)))
  if (suggestions.choose(content.findings).length === 0) return []
  const earlier = await earlierSuggestions(client, identity, pull.number)
  const chosen = suggestions.choose(content.findings.filter(({ fingerprint }) => earlier.get(fingerprint) !== false))
  const fresh = suggestions.layOut(chosen.filter(({ fingerprint }) => !earlier.has(fingerprint)))
  if (fresh.length === 0) return chosen
  // The diff that GitHub gave is that of the latest commit.
  if (!(await isLatest(client, content.subject))) return []

  const comments = fresh.map(({ path, first, last, body, findings }) => ({
    path,
    line: last,
    side: 'RIGHT',
    ...(first < last && { start_line: first, start_side: 'RIGHT' }),
    body: redact(`<!-- spec-sync:v1 suggests=${findings.map(({ fingerprint }) => fingerprint).join()} -->\n${body}`),
  }))
  const body = `${markdownText(content.name)} has ${plural(comments.length, 'suggestion')} to bring the tests and the features back in sync.`
  await exactlyOnce<unknown>(
    (request) =>
      octokit.pulls.createReview({
        ...repo,
        pull_number: pull.number,
        commit_id: head,
        event: 'COMMENT',
        body,
        comments,
        request,
      }),
    async () => (await earlierSuggestions(client, identity, pull.number)).size > earlier.size || undefined,
  )
  return chosen
}
