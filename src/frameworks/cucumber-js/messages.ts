import type { MessageRules } from '../framework.js'
import { withUnknownFlags } from '../shared/recorded-regexes.js'

const WITH_FLAGS = /^\/(.*)\/([dgimsuvy]+)$/s

/** Earlier versions may leave out the flags of a regex. */
function recordsFlags(version = ''): boolean {
  return version.localeCompare('12.9', 'en', { numeric: true }) >= 0
}

/**
 * A regex with flags is recorded with its slashes. See `extractPatternSource` in
 * https://github.com/cucumber/cucumber-js/blob/main/src/api/emit_support_code_messages.ts
 */
export const messages: MessageRules = {
  readRegex({ source }, { runner }) {
    const [, body, flags] = WITH_FLAGS.exec(source) ?? []
    if (body !== undefined) return { source: body, flags }
    return recordsFlags(runner.version) ? { source } : withUnknownFlags(source)
  },
}
