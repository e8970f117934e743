import type { Progress } from '../model/progress.js'

/** A run that ends sooner shows nothing. */
const QUIET_MS = 1000
const INTERVAL_MS = 100

let shownAt = 0

/** One line on standard error, rewritten in place. Undefined where that is not a terminal. */
export function terminalProgress(): Progress | undefined {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined
  return (stage, done, total) => {
    const now = performance.now()
    if (now < Math.max(QUIET_MS, shownAt + INTERVAL_MS)) return
    shownAt = now
    process.stderr.write(`\r\x1b[K${stage}: ${done}${total === undefined ? '' : ` of ${total}`}`)
  }
}

export function clearProgress(): void {
  if (shownAt > 0) process.stderr.write('\r\x1b[K')
}
