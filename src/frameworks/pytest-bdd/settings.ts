import { posix } from 'node:path'
import { isTable } from '../../manifests/manifest.js'
import { findSettings, type SettingsLocation } from '../../manifests/python-settings.js'
import { findTable, readToml } from '../../manifests/toml.js'
import type { Unparsable } from '../../model/problem.js'
import { globMatcher } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Command } from '../shared/commands/index.js'
import { findCommands } from '../shared/commands/index.js'
import { isUnder, pathBetween } from '../shared/detection.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'
import { type Flags, parseFlags } from '../shared/python/flags.js'

const LOCATION: SettingsLocation = {
  tool: 'pytest',
  files: ['pytest.toml', '.pytest.toml', 'pytest.ini', '.pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg'],
  sections: ['pytest', 'tool.pytest.ini_options', 'tool.pytest', 'tool:pytest'],
}

/** The options of pytest and of common plugins whose value is needed, or could be taken for a path. */
const VALUED_FLAGS = `m|m k|k p|p c|config-file o|override-ini n|numprocesses W|W r|r ignore ignore-glob deselect rootdir
  confcutdir basetemp junitxml junit-xml cov cov-config cov-report html alluredir cucumberjson cucumber-json output feature`

/** A project that is installed makes the modules of these tables plugins of pytest. */
const ENTRY_POINTS = ['project.entry-points.pytest11', 'tool.poetry.plugins.pytest11']

const DEFAULT_TEST_FILES = ['test_*.py', '*_test.py']

export interface PytestSettings {
  file?: string
  /** The folder of the settings, from which their paths start. */
  home: string
  /**
   * The folder that the paths of features start from, where `bdd_features_base_dir` names one.
   * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/scenario.py#L397
   */
  featuresBase?: string
  /** The arguments that `addopts` puts before all others. */
  options: string[]
  /** The globs for the names of the files that pytest collects. */
  testFileNames: string[]
  /** `python_functions` says which functions are tests. */
  hasOwnTestNames: boolean
  /** The names of the registered marks. */
  markers: string[]
  /** pytest starts from these where it is given no path. */
  testPaths: string[]
  /** The globs for the names of the folders that pytest does not enter. */
  skippedFolders: string[]
  /** The modules that are plugins for every test. */
  plugins: string[]
  problems: Unparsable[]
}

export function parsePytestFlags(args: readonly string[]): Flags {
  return parseFlags(args, VALUED_FLAGS)
}

/** It leaves out `-p no:name`, which turns a plugin off. */
export function listPlugins(args: readonly string[]): string[] {
  return parsePytestFlags(args)
    .valuesOf('p')
    .filter((name) => /^[\w.]+$/.test(name))
}

function listEntryPoints(workspace: Workspace, directory: string): string[] {
  return workspace
    .ancestors(directory)
    .map((folder) => posix.join(folder, 'pyproject.toml'))
    .filter((file) => workspace.textOf(file).includes('pytest11'))
    .flatMap((file) => ENTRY_POINTS.map((name) => findTable(readToml(workspace, file).content, name)))
    .filter(isTable)
    .flatMap((table) => Object.values(table).filter((module) => typeof module === 'string'))
}

/** Reads the settings that hold for the tests of a folder. */
export function readPytestSettings(workspace: Workspace, directory: string): PytestSettings {
  const { file, get, getList, problems } = findSettings(workspace, directory, LOCATION)
  const home = file === undefined ? directory : posix.dirname(file)
  const wordsOf = (key: string): string[] | undefined =>
    getList(key) ?? (get(key) === undefined ? undefined : splitWords(String(get(key)).replaceAll('\n', ' ')))

  const base = get('bdd_features_base_dir')
  const options = wordsOf('addopts') ?? []
  return {
    file,
    home,
    featuresBase: base === undefined ? undefined : posix.join(home, base.replaceAll('\\', '/')),
    options,
    testFileNames: wordsOf('python_files') ?? DEFAULT_TEST_FILES,
    hasOwnTestNames: get('python_functions') !== undefined,
    markers: (get('markers') ?? '').split('\n').map((line) => line.replace(/[:(].*/, '').trim()),
    testPaths: wordsOf('testpaths') ?? [],
    skippedFolders: wordsOf('norecursedirs') ?? [],
    plugins: [...listEntryPoints(workspace, directory), ...listPlugins(options)],
    problems,
  }
}

/** Tells whether pytest collects a file that it is not given by name. */
export function isCollected(file: string, { testFileNames }: PytestSettings): boolean {
  return globMatcher(testFileNames.map((name) => posix.basename(name)))(posix.basename(file))
}

/** Finds the commands that may run some test files. */
export function findPytestCommands(workspace: Workspace, testFiles: string[]): Command[] {
  return findCommands(workspace, /^py\.?test(-3)?$/).filter(({ args, directory }) => {
    const flags = parsePytestFlags(args)
    const onlyInforms = ['version', 'help', 'collect-only', 'co', 'fixtures', 'generate-missing'].some((name) =>
      flags.has(name),
    )
    return !onlyInforms && (flags.operands.length > 0 || testFiles.some((file) => isUnder(directory, file)))
  })
}

/** Tells whether pytest comes to a file when it is given no path. */
export function isReachedByDefault(file: string, { home, testPaths, skippedFolders }: PytestSettings): boolean {
  const folders = posix.dirname(pathBetween(home, file)).split('/')
  const paths = folders.map((_, index) => folders.slice(0, index + 1).join('/'))
  if (skippedFolders.length > 0 && [...folders, ...paths].some(globMatcher(skippedFolders))) return false

  const globs = testPaths.map((path) => posix.join(path, '.').replace(/\/$/, ''))
  return globs.length === 0 || globs.includes('.') || [...paths, pathBetween(home, file)].some(globMatcher(globs))
}
