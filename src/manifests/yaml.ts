import { yaml } from '../util/libraries.js'
import { describeFailure, type Manifest } from './manifest.js'

/** The parsers of Ruby and Symfony take a repeated key, and some take a plain value that starts with `%` or `@`. */
const TOLERATED = ['DUPLICATE_KEY', 'BAD_SCALAR_START']

/** `file` is where the text was found. With `lenient`, what some other parsers accept is no fault. */
export function parseYaml(text: string, file: string, { lenient = false } = {}): Manifest<unknown> {
  const document = yaml().parseDocument(text, { merge: true, logLevel: 'error' })
  const error = document.errors.find(({ code }) => !(lenient && TOLERATED.includes(code)))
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
