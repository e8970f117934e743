import { setTimeout as sleep } from 'node:timers/promises'
import { defaults } from '@actions/github/lib/utils'
import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'
import { Octokit } from '@octokit/rest'
import Bottleneck from 'bottleneck/light.js'
import { messageOf } from '../util/errors.js'
import { VERSION } from '../version.js'
import { Transport } from './transport.js'

const RETRIES = 3
const BACKOFF_MS = 400

export interface Client {
  octokit: Octokit
  repo: { owner: string; repo: string }
  token: string
}

export function createClient(token: string, repo: Client['repo']): Client {
  // The fetch of @actions/github goes through the proxy that the runner is given.
  const transport = new Transport(defaults.request?.fetch)
  const onLimit = (seconds: number, _options: unknown, _octokit: unknown, count: number): boolean =>
    count < RETRIES && transport.afford(seconds * 1000)
  // The transport paces writes by the minute, which lets an ordinary run send its few without a pause.
  const unpaced = new Bottleneck.Group({ maxConcurrent: 1 })
  const quiet = (): void => {}
  const octokit = new (Octokit.plugin(throttling, retry))({
    auth: token,
    baseUrl: defaults.baseUrl?.replace(/\/$/, ''),
    userAgent: `spec-sync/${VERSION}`,
    request: { fetch: transport.fetch },
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    retry: { retries: RETRIES, retryAfterBaseValue: BACKOFF_MS },
    throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit, write: unpaced, notifications: unpaced },
  })
  return { octokit, repo, token }
}

export function statusOf(error: unknown): number | undefined {
  return (error as { status?: number } | undefined)?.status
}

/** A rate limit answers 403 too, but says so. */
export function isDenied(error: unknown): boolean {
  return statusOf(error) === 403 && !/rate limit/i.test(messageOf(error))
}

export function describeFailure(error: unknown): string {
  const answered = (error as { response?: unknown } | undefined)?.response !== undefined
  const message = messageOf(error)
    .replace(/ - https?:\S+$/, '')
    .slice(0, 200)
  return answered ? `GitHub answered ${statusOf(error)}: ${message}` : message
}

/**
 * For a request that must not take effect twice. A reply can be lost after GitHub has acted, so before each new try
 * `find` looks for the effect of the last. `send` must pass its argument on as the `request` option.
 */
export async function exactlyOnce<T>(
  send: (request: { retries: 0 }) => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await send({ retries: 0 })
    } catch (error) {
      const status = statusOf(error) ?? 0
      if ((status < 500 && status !== 429) || (error as Error).name === 'AbortError') throw error
      await sleep(BACKOFF_MS * attempt ** 2)
      const found = status === 429 ? undefined : await find()
      if (found !== undefined) return found
      if (attempt > RETRIES) throw error
    }
  }
}
