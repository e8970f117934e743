import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn } from '../../../../evaluate/data.js'
import { absolutePath, workspacePath } from '../../../../evaluate/paths.js'
import { javascriptRuntime } from '../../../../languages/javascript/runtime.js'
import { escapeGlob, globMatcher, globUnder } from '../../../../workspace/glob.js'
import { isUnder } from '../../detection.js'
import { readConfigFile } from '../config-file.js'
import { ImportGraph } from '../import-graph.js'
import { titleMatcher } from '../runs.js'
import type { Scripts } from '../signs.js'

/** Which files one config makes a runner take for tests. What it excludes on purpose is not counted. */
export interface Collection {
  includes(file: string): boolean
  /** It completes "Jest takes only ". */
  description: string
}

/** Reads the settings of a config in a folder. It gives nothing where they leave open which files are taken. */
export type CollectionReader = (
  scripts: Scripts,
  settings: Record<string, unknown>,
  folder: string,
) => Collection | undefined

/** See https://jestjs.io/docs/configuration#testmatch-arraystring */
const JEST_DEFAULTS = ['**/__tests__/**/*.?([mc])[jt]s?(x)', '**/?(*.)+(spec|test).?([mc])[jt]s?(x)']
/** See https://vitest.dev/config/#include */
const VITEST_DEFAULT = '**/*.{test,spec}.?(c|m)[jt]s?(x)'
const USUAL_NAMES = 'files with ".test" or ".spec" before their extension'

/** These packages say nothing on which files are tests. Any other may give a config more than is written. */
const PLAIN_PACKAGE =
  /^(jest|@jest\/types|ts-jest|vite|vitest|vitest\/config|dotenv.*|@vitejs\/.*|vite-tsconfig-paths|@amiceli\/.*)$/

/** Tests in one of these may have been compiled from any source file. */
const OUTPUT = /(^|\/)(dist|build|lib|out|\.\w+)(\/|$)/

/** Gives the entries of a setting, and nothing where one of them is computed or names build output. */
function readList(setting: unknown): string[] | undefined {
  const written = setting === undefined ? [] : [setting].flat()
  const texts = stringsIn(written)
  return texts.length === written.length && !texts.some((text) => OUTPUT.test(text)) ? texts : undefined
}

function describePatterns(patterns: string[]): string {
  return `files that match ${patterns.map((pattern) => `"${pattern}"`).join(' or ')}`
}

export const readJestCollection: CollectionReader = ({ workspace }, settings, folder) => {
  const { projects, preset = 'ts-jest', rootDir, roots, testMatch, testRegex } = settings
  const [bases, folders, globs, regexes] = [rootDir, roots, testMatch, testRegex].map(readList)
  if (projects || !String(preset).startsWith('ts-jest') || !bases || !folders || !globs || !regexes) return undefined

  const root = workspacePath(workspace, bases[0] ?? '.', folder)
  const searched = (folders.length > 0 ? folders : ['.']).map((path) =>
    workspacePath(workspace, path.replace('<rootDir>', '.'), root).replace(/\/$/, ''),
  )
  const written = [...globs, ...regexes]
  const wanted = (written.length > 0 ? globs : JEST_DEFAULTS).filter((glob) => !glob.startsWith('!'))
  const toAbsolute = (glob: string): string =>
    glob.startsWith('<rootDir>')
      ? posix.join(escapeGlob(absolutePath(workspace, root)), glob.slice('<rootDir>'.length))
      : glob
  const matchers = [
    ...wanted.map((glob) => globMatcher([toAbsolute(glob)])),
    ...regexes.map((regex) => titleMatcher(regex)),
  ]

  const names =
    written.length > 0
      ? describePatterns(written.map((text) => text.replace(absolutePath(workspace, root), '<rootDir>')))
      : `${USUAL_NAMES}, and those in __tests__`
  const place = rootDir || roots ? `, under ${searched.join(' or ')}` : ''
  return {
    description: names + place,
    includes: (file) =>
      searched.some((path) => isUnder(path, file)) &&
      matchers.some((matches) => matches?.(absolutePath(workspace, file)) ?? true),
  }
}

export const readVitestCollection: CollectionReader = (_, settings, folder) => {
  const { test = {}, root } = settings
  const { include, dir, root: testRoot, projects, workspace: older } = recordOf(test)
  const globs = readList(include)?.filter((glob) => !glob.startsWith('!'))
  if (!isRecord(test) || root || testRoot || dir || projects || older || !globs) return undefined
  if (globs.some((glob) => glob.startsWith('/'))) return undefined

  return {
    description: globs.length > 0 ? describePatterns(globs) : USUAL_NAMES,
    includes: globMatcher((globs.length > 0 ? globs : [VITEST_DEFAULT]).map((glob) => globUnder(folder, glob))),
  }
}

/** Gives the settings in a config file, and nothing where a package that is not read may add to them. */
export function readSettings(scripts: Scripts, file: string): Record<string, unknown> | undefined {
  const texts = new ImportGraph(scripts).closureOf([file]).map((path) => scripts.workspace.textOf(path))
  const isPlain = (specifier: string): boolean =>
    specifier.startsWith('.') || isBuiltin(specifier) || PLAIN_PACKAGE.test(specifier)
  const isFixed = (text: string): boolean =>
    javascriptRuntime.mentionedImports(text).every(isPlain) && !/process\.(env|argv)/.test(text)
  if (!texts.every(isFixed)) return undefined

  const data = readConfigFile(scripts, file)
  const settings = recordOf(data).default ?? data
  return isRecord(settings) ? settings : undefined
}
