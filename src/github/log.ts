import * as core from '@actions/core'
import { visible, withoutCommands } from '../reporters/escape.js'
import { readToken } from './inputs.js'

/** A server's error or a repository's file may repeat the token. */
export function redact(text: string): string {
  const token = readToken()
  return token ? text.replaceAll(token, '***') : text
}

function safe(text: string): string {
  return withoutCommands(visible(redact(text)))
}

export const log = {
  info: (text: string): void => core.info(safe(text)),
  warning: (text: string): void => core.warning(safe(text)),
  error: (text: string): void => core.error(safe(text)),
  /** For lines that are workflow commands already. */
  commands: (text: string): void => core.info(redact(text)),
}
