import { type Dirent, readdirSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type GherkinOptions, parseFeatureFile } from '../gherkin/parse.js'
import type { Feature } from '../model/feature.js'
import { once } from '../util/collections.js'
import { messageOf } from '../util/errors.js'
import { decode } from '../workspace/encoding.js'

const MAX_FOLDERS = 2000

/** Features, with what to call their file in a message. */
export interface Source {
  features: Feature[]
  name(): string
}

/** The file whose code called `entry`. */
export function callerOf(entry: (...args: never[]) => unknown): string | undefined {
  const holder = new Error()
  Error.captureStackTrace(holder, entry)
  const frame = holder.stack?.split('\n').find((line) => /^\s*at .*:\d+:\d+\)?$/.test(line)) ?? ''
  const location = /^\s*at (?:async )?(?:[^(/\\]* \()?(.+?)(?:\?[^/\\]*)?:\d+:\d+\)?$/.exec(frame)?.[1]
  return location?.startsWith('file:') ? fileURLToPath(location) : location
}

function shown(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, '/')
}

export function textOf(content: string | Uint8Array): string {
  return (typeof content === 'string' ? content.replace(/^\ufeff/, '') : decode(content).text).replace(/\r\n?/g, '\n')
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

/** Text that was read from a file no longer says which. It is looked for only when there is a failure to report. */
function findFileWith(text: string, folders: string[]): string | undefined {
  const pending = new Set(folders)
  for (const folder of pending) {
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name)
      if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name) && pending.size < MAX_FOLDERS)
        pending.add(path)
      try {
        if (entry.name.endsWith('.feature') && textOf(readFileSync(path)) === text) return path
      } catch {
        // A file that cannot be read is not the one.
      }
    }
  }
  return undefined
}

function parse(file: string, text: string, name: () => string, options: GherkinOptions): Source {
  const { features, errors } = parseFeatureFile(file, text, options)
  if (errors.length > 0)
    throw new Error(errors.map(({ range, message }) => `${name()}:${range.line}: ${message}`).join('\n'))
  return { features, name }
}

export function fromText(
  content: string | Uint8Array,
  caller: string | undefined,
  options: GherkinOptions = {},
): Source {
  const text = textOf(content)
  const name = once(() => {
    const file = findFileWith(text, [...(caller ? [dirname(caller)] : []), process.cwd()])
    return file ? shown(file) : `the feature text${caller ? ` in ${shown(caller)}` : ''}`
  })
  return parse('', text, name, options)
}

/** A path that starts with a dot is taken from the calling file, and any other from the working directory. */
export function fromFile(path: string, caller: string | undefined, options: GherkinOptions = {}): Source {
  const file = /^\.\.?[/\\]/.test(path) && caller && isAbsolute(caller) ? resolve(dirname(caller), path) : resolve(path)
  let text: string
  try {
    text = textOf(readFileSync(file))
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'it does not exist' : messageOf(error)
    throw new Error(`Cannot read the feature file ${shown(file)}: ${cause}.`)
  }
  return parse(file, text, () => shown(file), options)
}
