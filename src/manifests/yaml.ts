import { yaml } from '../util/libraries.js'
import { describeFailure, type Manifest } from './manifest.js'

/** `file` is where the text was found. */
export function parseYaml(text: string, file: string): Manifest<unknown> {
  const document = yaml().parseDocument(text, { merge: true, logLevel: 'error' })
  const [error] = document.errors
  if (error)
    return {
      content: undefined,
      problem: describeFailure(file, error.linePos?.[0].line ?? 1, error.message.replace(/ at line .*/s, '')),
    }

  try {
    return { content: document.toJS() }
  } catch (cause) {
    // The library throws this for an alias that has no anchor, or that expands too far.
    if (!(cause instanceof ReferenceError) || !/alias/i.test(cause.message)) throw cause
    return { content: undefined, problem: describeFailure(file, 1, cause.message) }
  }
}
