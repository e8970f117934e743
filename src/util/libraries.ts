import nodeModule from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type FastGlob from 'fast-glob'
import type Picomatch from 'picomatch'
import type * as Yaml from 'yaml'
import { getOrAdd } from './collections.js'

/** The build puts the parsers beside the bundle, so that each is loaded only when a file needs it. */
export const PARSERS_DIRECTORY = join(dirname(fileURLToPath(import.meta.url)), 'parsers')

const loaded = new Map<string, unknown>()

export function requireParser<T>(file: string): T {
  return getOrAdd(loaded, file, () => nodeModule.createRequire(join(PARSERS_DIRECTORY, file))(`./${file}`)) as T
}

export function yaml(): typeof Yaml {
  return requireParser('yaml.cjs')
}

export function globbers(): { fastGlob: typeof FastGlob; picomatch: typeof Picomatch } {
  return requireParser('globs.cjs')
}
