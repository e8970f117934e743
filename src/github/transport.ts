import { setTimeout as sleep } from 'node:timers/promises'

/** After this long on failed requests and on waits that GitHub asked for, the Action stops talking to it. */
const PATIENCE_MS = 180_000
const REQUEST_TIMEOUT_MS = 30_000
const DOWNLOAD_TIMEOUT_MS = 150_000
/** GitHub allows 80 requests a minute that create content. */
const WRITES_PER_MINUTE = 75

/** What lies under the client's retries: time limits, the pace of writes, and `retry-after` on any reply. */
export class Transport {
  private lostMs = 0
  private notBefore = 0
  private readonly writes: number[] = []

  constructor(private readonly inner: typeof fetch) {}

  /** Takes a wait out of the patience that is left; false where it does not fit. */
  afford(milliseconds: number): boolean {
    if (this.lostMs + milliseconds > PATIENCE_MS) return false
    this.lostMs += milliseconds
    return true
  }

  private async takeTurn(method: string): Promise<void> {
    const wait = Math.max(0, this.notBefore - Date.now())
    // Octokit does not retry an error of this name.
    if (!this.afford(wait))
      throw Object.assign(new Error('GitHub is failing, or its rate limit lasts longer than spec-sync waits'), {
        name: 'AbortError',
      })
    if (wait > 0) await sleep(wait)
    if (method === 'GET') return
    const oldest = this.writes.at(-WRITES_PER_MINUTE)
    if (oldest !== undefined) await sleep(Math.max(0, oldest + 61_000 - Date.now()))
    this.writes.push(Date.now())
  }

  private noteLimit({ status, headers }: Response): boolean {
    if (status < 400) return false
    const after = headers.get('retry-after')
    const reset =
      (status === 403 || status === 429) && headers.get('x-ratelimit-remaining') === '0'
        ? Number(headers.get('x-ratelimit-reset')) * 1000
        : 0
    const until = after
      ? /^\d+$/.test(after)
        ? Date.now() + Number(after) * 1000
        : Date.parse(after)
      : reset || (status === 429 ? Date.now() + 60_000 : 0)
    if (until) this.notBefore = until
    return Boolean(until)
  }

  readonly fetch: typeof fetch = async (url, init) => {
    await this.takeTurn(init?.method ?? 'GET')
    const started = Date.now()
    try {
      const signal = AbortSignal.timeout(String(url).includes('/tarball/') ? DOWNLOAD_TIMEOUT_MS : REQUEST_TIMEOUT_MS)
      const response = await this.inner(url, { ...init, signal })
      // Octokit would take a body that breaks off for an empty one.
      const body = await response.arrayBuffer()
      const isLimit = this.noteLimit(response) && response.status === 403
      const copy = new Response(body.byteLength > 0 ? body : null, {
        status: isLimit ? 429 : response.status,
        headers: [...response.headers],
      })
      return Object.defineProperty(copy, 'url', { value: response.url })
    } catch (error) {
      this.lostMs += Date.now() - started
      throw error
    }
  }
}
