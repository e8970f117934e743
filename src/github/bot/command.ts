export const COMMANDS = ['check', 'fix', 'help'] as const

/** What someone has asked for in a comment on a pull request. */
export interface Request {
  /** As typed, so it may be none of the commands. */
  command: string
  pull: number
  commentId: number
  author: string
}

interface Payload {
  action?: string
  issue?: { number: number; pull_request?: object }
  comment?: { id: number; body?: string | null; user?: { login: string; type: string } | null }
}

/** A request, or why the comment is none. */
export function requestIn({ action, issue, comment }: Payload): Request | string {
  const user = comment?.user
  const [, command] = /^\/spec-sync(?:[ \t]+(.*?))?\s*$/i.exec(comment?.body?.trimStart().split(/\r?\n/)[0] ?? '') ?? [
    '',
    null,
  ]
  if (!issue?.pull_request || !comment) return 'The comment is not on a pull request.'
  if (action !== 'created') return 'Only a new comment is a command.'
  if (!user || user.type === 'Bot' || user.login.endsWith('[bot]')) return 'The comment is from a bot.'
  if (command === null) return 'The comment does not start with /spec-sync.'
  return { command: command?.toLowerCase() || 'help', pull: issue.number, commentId: comment.id, author: user.login }
}
