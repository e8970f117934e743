import { InputError } from '../util/errors.js'
import type { Client } from './client.js'

export interface PullRequest {
  number: number
  head: { sha: string; ref: string; repo?: { full_name: string } | null }
  base: { sha: string; ref: string }
}

/** What a run is about. */
export interface Subject {
  /** The commit that gets the check. */
  head: string
  /** The commit that the change starts from, where there is one. */
  base?: string
  pull?: PullRequest
  /** The commit that this run has just put `head` on top of. GitHub may still name it as the head. */
  replaces?: string
  /** Set where the token can write although the files may be a stranger's: the commit whose config is trusted. */
  trusted?: string
  defaultScope: 'new' | 'all'
}

export interface WorkflowEvent {
  eventName: string
  sha: string
  payload: Record<string, unknown>
}

interface WorkflowRun {
  head_sha: string
  head_branch: string
  head_repository?: { owner: { login: string } }
}

export function subjectOfPull(pull: PullRequest, trusted: boolean): Subject {
  return {
    head: pull.head.sha,
    base: pull.base.sha,
    pull,
    trusted: trusted ? undefined : pull.base.sha,
    defaultScope: 'new',
  }
}

/** The event lists no pull request from a fork, and nothing that the earlier run made can be believed. */
async function pullOfRun({ octokit, repo }: Client, run: WorkflowRun): Promise<PullRequest | undefined> {
  const head = `${run.head_repository?.owner.login ?? repo.owner}:${run.head_branch}`
  const { data } = await octokit.pulls.list({ ...repo, state: 'open', head, per_page: 100 })
  return data.find((pull) => pull.head.sha === run.head_sha)
}

export async function subjectOf(
  { eventName, sha, payload }: WorkflowEvent,
  client: Client | undefined,
): Promise<Subject> {
  const pull = payload.pull_request as PullRequest | undefined
  if (pull) return subjectOfPull(pull, eventName !== 'pull_request_target')
  if (eventName === 'merge_group') {
    const group = payload.merge_group as { head_sha: string; base_sha: string }
    return { head: group.head_sha, base: group.base_sha, defaultScope: 'new' }
  }
  if (eventName === 'workflow_run') {
    if (!client) throw new InputError('Under workflow_run, spec-sync needs github-token to read the commit.')
    const run = payload.workflow_run as WorkflowRun
    const found = await pullOfRun(client, run)
    return found ? subjectOfPull(found, false) : { head: run.head_sha, trusted: sha, defaultScope: 'all' }
  }
  // A push that creates a branch has only zeros for what came before.
  const before =
    eventName === 'push' && typeof payload.before === 'string' && /[^0]/.test(payload.before)
      ? payload.before
      : undefined
  return { head: sha, base: before, defaultScope: 'all' }
}
