import type { Client } from './client.js'

const WORKFLOW_BOT = 'github-actions[bot]'

export interface Authored {
  user: { login: string; type: string } | null
}

/** Tells the token's own comments from those that only carry our marker. It asks GitHub only where it has to. */
export class Identity {
  private user?: Promise<string | undefined>
  private viewer?: Promise<string | undefined>
  /** The GitHub App that the token belongs to, once a reply has said so. */
  app?: string

  constructor(private readonly client: Client) {}

  async wrote({ user }: Authored): Promise<boolean> {
    const { octokit, token } = this.client
    if (!user) return false
    const isPersonal = /^(gh[pou]_|github_pat_)/.test(token)
    if (user.type !== 'Bot' && !user.login.endsWith('[bot]')) {
      // An App's token has no user, and GitHub would refuse the question.
      if (token.startsWith('ghs_') || (this.app && !isPersonal)) return false
      this.user ??= octokit.users.getAuthenticated().then(
        ({ data }) => data.login,
        () => undefined,
      )
      return user.login === (await this.user)
    }
    if (isPersonal) return false
    if (this.app) return user.login === `${this.app}[bot]`
    if (user.login === WORKFLOW_BOT) return true
    this.viewer ??= octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }').then(
      ({ viewer }) => viewer.login,
      () => undefined,
    )
    return user.login.replace('[bot]', '') === (await this.viewer)?.replace('[bot]', '')
  }
}
