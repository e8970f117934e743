import { posix } from 'node:path'
import type { Runtime } from '../../../evaluate/host.js'
import { type Call, force, is, type Value } from '../../../evaluate/values.js'
import { isFeatureFile } from '../../../gherkin/file-names.js'
import { parseFeatureFile } from '../../../gherkin/parse.js'
import { compileFeaturePickles, stepsOf } from '../../../gherkin/pickles.js'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import type { FeatureLinks } from '../feature-links.js'
import { homeOf } from './files.js'
import { isShownIn, stringWith } from './signs.js'

/** A feature that a test hands to its runner. */
export interface HandedFeature {
  file?: string
  /** The steps of a feature that is written in the test. */
  inlineSteps: string[]
  /** The runner gets a path or a Buffer, so it can tell how the file was saved. */
  isRaw: boolean
}

const READS_FILE = /^readFile(Sync)?$/

function givesBuffer({ name, args: [, options] }: Call): boolean {
  const encoding = is(options, 'struct') ? force(options.fields.get('encoding')) : options
  return READS_FILE.test(name) && (encoding === undefined || encoding === null)
}

/** Finds the features that tests hand over by path or by content. */
export class FeatureSources {
  /** The evaluator gives a file as its text. These are the texts that would be Buffers when the test runs. */
  private readonly buffers = new Set<Value>()

  /** The tests must be evaluated with this, which notes how each file is read. */
  readonly runtime: Runtime = {
    ...javascriptRuntime,
    libraryCall: (call, evaluator) => {
      const handled = javascriptRuntime.libraryCall(call, evaluator)
      if (handled && givesBuffer(call)) this.buffers.add(handled.value)
      else if (READS_FILE.test(call.name) || call.name === 'String') this.buffers.delete(handled?.value)
      return handled
    },
    builtInMember: (value, key, evaluator) => {
      if (key === 'toString') this.buffers.delete(value)
      return javascriptRuntime.builtInMember(value, key, evaluator)
    },
  }

  constructor(private readonly links: FeatureLinks) {}

  /** A path that starts with a dot is taken from the calling file, and any other from the working directory. */
  atPath(path: Value, call: Call, isCertain: boolean): HandedFeature {
    const beside = posix.dirname(call.file.path)
    const isRelative = typeof path === 'string' && /^\.\.?\//.test(path)
    const bases = isRelative ? [beside] : [homeOf(this.links.workspace, call.file.path), beside, '.']
    return { file: this.links.resolve(path, call, bases, isCertain), inlineSteps: [], isRaw: true }
  }

  /** Finds the file that the content was read from, or else the steps of a feature that is written in the test. */
  withContent(content: Value, call: Call, isCertain: boolean): HandedFeature {
    if (typeof content === 'string') return this.withText(content, call)

    const lastCall = is(content, 'unknown') ? content.from : undefined
    let read = lastCall
    while (read && !READS_FILE.test(read.name)) read = read.callee.from

    const [pathOrUrl] = read?.args ?? [content]
    const path = is(pathOrUrl, 'struct') ? force(pathOrUrl.fields.get('href')) : pathOrUrl
    const bases = [homeOf(this.links.workspace, call.file.path), '.']
    const file = this.links.resolve(path, call, bases, isCertain)
    return { file, inlineSteps: [], isRaw: lastCall !== undefined && givesBuffer(lastCall) }
  }

  private withText(text: string, call: Call): HandedFeature {
    const { workspace } = this.links
    const files = workspace.ownFiles().filter((file) => isFeatureFile(file) && workspace.textOf(file) === text)
    const isNamed = (file: string): boolean => isShownIn(call.file, stringWith(posix.basename(file)))
    const file = (files.length > 1 ? files.find(isNamed) : undefined) ?? files[0]
    if (file !== undefined) return { file, inlineSteps: [], isRaw: this.buffers.has(text) }

    const { features } = parseFeatureFile('', text, { severalFeatures: true })
    const steps = features.flatMap(compileFeaturePickles).flatMap(stepsOf)
    return { inlineSteps: steps.map((step) => step.text), isRaw: false }
  }
}

/** Gives the files that are decoded each time that they are handed over. */
export function decodedAmong(uses: readonly { file?: string; isDecoded: boolean }[]): Set<string> {
  const misread = new Set(uses.filter(({ isDecoded }) => !isDecoded).map(({ file }) => file))
  return new Set(uses.flatMap(({ file }) => (file === undefined || misread.has(file) ? [] : file)))
}
