import { readFileSync } from 'node:fs'
import * as nodeModule from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type FastGlob from 'fast-glob'
import type Picomatch from 'picomatch'
import type * as Yaml from 'yaml'
import { zlib } from './built-ins.js'
import { getOrAdd } from './collections.js'
import { InstallationError } from './errors.js'

/**
 * The packages that are loaded only when a file needs them, each with the file beside the bundle that the build makes
 * of it. `web-tree-sitter` does not survive bundling, and the others would slow every start.
 */
export const LIBRARIES = {
  '@babel/parser': 'babel.cjs',
  'fast-glob': 'fast-glob.cjs',
  'fast-xml-parser': 'fast-xml-parser.cjs',
  ini: 'ini.cjs',
  picomatch: 'picomatch.cjs',
  'properties-file': 'properties-file.cjs',
  saxes: 'saxes.cjs',
  semver: 'semver.cjs',
  'smol-toml': 'smol-toml.cjs',
  unbash: 'unbash.cjs',
  'web-tree-sitter': 'web-tree-sitter.cjs',
  yaml: 'yaml.cjs',
} as const

const VSCODE_GRAMMARS = ['javascript', 'typescript', 'tsx', 'java', 'python', 'ruby', 'go', 'c-sharp', 'php', 'rust']

/** Where each tree-sitter grammar lies in its package. The build compresses it, and puts it beside the bundle. */
export const GRAMMARS: Record<string, string> = {
  kotlin: '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
  objc: 'tree-sitter-objc/tree-sitter-objc.wasm',
  ...Object.fromEntries(
    VSCODE_GRAMMARS.map((name) => [name, `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`]),
  ),
}

const OWN_FILE = fileURLToPath(import.meta.url)
const SHIPPED = join(dirname(OWN_FILE), 'parsers')

/** Tests run the TypeScript source, which takes these from `node_modules` instead. */
const IS_SOURCE = OWN_FILE.endsWith('.ts')

/** It holds code alone, as Node's own cache of modules does. */
const loaded = new Map<string, unknown>()

function load<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw new InstallationError(`parsers/${file}`, error)
  }
}

export function loadLibrary<T>(name: keyof typeof LIBRARIES): T {
  const file = LIBRARIES[name]
  const request = IS_SOURCE ? name : join(SHIPPED, file)
  return getOrAdd(loaded, name, () =>
    load(file, () => {
      const library = nodeModule.createRequire(OWN_FILE)(request)
      if (typeof library !== 'function' && Object.keys(library).length === 0) throw new Error('it exports nothing')
      return library
    }),
  ) as T
}

/** Compiles a grammar. */
export function loadGrammar(name: string): WebAssembly.Module {
  const file = `${name}.wasm.br`
  return load(file, () => {
    if (IS_SOURCE)
      return new WebAssembly.Module(
        readFileSync(join(dirname(OWN_FILE), '..', '..', 'node_modules', GRAMMARS[name] ?? '')),
      )
    return new WebAssembly.Module(zlib().brotliDecompressSync(readFileSync(join(SHIPPED, file))))
  })
}

export function yaml(): typeof Yaml {
  return loadLibrary('yaml')
}

export function fastGlob(): typeof FastGlob {
  return loadLibrary('fast-glob')
}

export function picomatch(): typeof Picomatch {
  return loadLibrary('picomatch')
}

/** The library ships no types. These are the functions that are used. */
interface Semver {
  validRange(range: string): string | null
  satisfies(version: string, range: string, options?: { includePrerelease: boolean }): boolean
  subset(inner: string, outer: string): boolean
  intersects(one: string, other: string): boolean
}

export function semver(): Semver {
  return loadLibrary('semver')
}
