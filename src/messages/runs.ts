import { posix } from 'node:path'
import { isTable, type Table } from '../manifests/manifest.js'
import { rangeAt } from '../model/range.js'
import type { RecordedDefinition, RecordedRun, RecordedType, SourceReference } from '../model/recording.js'
import { type Envelope, readEnvelopes } from './envelopes.js'

/** Gathers what a file of Cucumber Messages says about the glue of each run in it. */

const WANTED = new Set(['meta', 'source', 'stepDefinition', 'parameterType', 'testRunStarted', 'testRunFinished'])

/** Runners write these where they do not know a file. */
const NO_PATH = /^(unknown|not available|)$/i

function tableOf(value: unknown): Table {
  return isTable(value) ? value : {}
}

function stringOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

function decodeEscapes(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** A `uri` is mostly a plain path. The JVM gives it a scheme, and so does a source map of webpack. */
function toPath(uri: string | undefined): string | undefined {
  if (uri === undefined || NO_PATH.test(uri)) return undefined

  const path = uri.replace(/^(file:(\/\/)?|classpath:\/?|webpack:\/\/[^/]*\/)/, '')
  const slashed = (path === uri ? path : decodeEscapes(path)).replaceAll('\\', '/')
  return posix.normalize(slashed.replace(/^\/?[a-z]:\//i, '/'))
}

function readReference({ sourceReference }: Table): SourceReference {
  const { uri, location, javaMethod, javaStackTraceElement } = tableOf(sourceReference)
  const { className, methodName, fileName } = tableOf(javaMethod ?? javaStackTraceElement)
  const { line } = tableOf(location)
  return {
    path: toPath(stringOf(uri)),
    line: typeof line === 'number' && line > 0 ? line : undefined,
    className: stringOf(className),
    methodName: stringOf(methodName),
    fileName: stringOf(fileName),
  }
}

function readDefinition(file: string, { message, line }: Envelope): RecordedDefinition {
  const { source, type = 'CUCUMBER_EXPRESSION' } = tableOf(message.pattern)
  if (typeof source !== 'string') throw new Error(`the step definition on line ${line} has no pattern`)
  if (source.includes('\ufffd')) throw new Error(`the pattern on line ${line} is not in UTF-8`)
  if (type !== 'CUCUMBER_EXPRESSION' && type !== 'REGULAR_EXPRESSION')
    throw new Error(`the pattern on line ${line} is neither a CUCUMBER_EXPRESSION nor a REGULAR_EXPRESSION`)

  const range = rangeAt({ file, line, column: 1 })
  return { range, reference: readReference(message), source, isRegex: type === 'REGULAR_EXPRESSION' }
}

function readType(file: string, { message, line }: Envelope): RecordedType {
  const { name, regularExpressions } = message
  if (typeof name !== 'string' || !Array.isArray(regularExpressions))
    throw new Error(`the parameter type on line ${line} lacks its name or its regular expressions`)

  const regexps = regularExpressions.flatMap((regexp) => stringOf(regexp) ?? [])
  return { range: rangeAt({ file, line, column: 1 }), reference: readReference(message), name, regexps }
}

/** Takes the messages of one run. */
class RunCollector {
  readonly run: RecordedRun
  /** It has started, and not finished. A file that was filtered down to its definitions says neither. */
  isRunning = false
  /** Some runners list their glue again for each scenario, or for each feature. */
  private readonly seen = new Set<string>()

  constructor(file: string, meta: Table = {}) {
    const { name, version } = tableOf(meta.implementation)
    const runner = { name: stringOf(name), version: stringOf(version) }
    this.run = { file, runner, features: new Map(), definitions: [], parameterTypes: [] }
  }

  add(envelope: Envelope): void {
    const { name, message } = envelope
    const { file, features, definitions, parameterTypes } = this.run

    if (name === 'stepDefinition') this.addOnce(definitions, readDefinition(file, envelope))
    else if (name === 'parameterType') this.addOnce(parameterTypes, readType(file, envelope))
    else if (name === 'source') features.set(toPath(stringOf(message.uri)) ?? '', stringOf(message.data))
    else this.isRunning = name === 'testRunStarted'
  }

  private addOnce<T extends RecordedDefinition | RecordedType>(list: T[], item: T): void {
    const key = JSON.stringify({ ...item, range: undefined })
    if (!this.seen.has(key)) list.push(item)
    this.seen.add(key)
  }
}

/** Gives the runs that have definitions. The message of an error completes "Cannot read the file: ". */
export function readRuns(file: string, chunks: Iterable<Uint8Array>): RecordedRun[] {
  const collectors = [new RunCollector(file)]
  for (const envelope of readEnvelopes(chunks, WANTED)) {
    if (envelope.name === 'meta') collectors.push(new RunCollector(file, envelope.message))
    else collectors.at(-1)?.add(envelope)
  }

  // Some runners list a definition only when a scenario needs it, so half a run would make false errors.
  if (collectors.some(({ isRunning }) => isRunning))
    throw new Error('it ends before the run does. Did the run end early?')

  const runs = collectors.map(({ run }) => run).filter(({ definitions }) => definitions.length > 0)
  if (runs.length === 0)
    throw new Error('it has no stepDefinition message. Did the runner load its glue, and does it write such messages?')
  return runs
}
