import { workspacePath } from '../../evaluate/paths.js'
import { compileFeaturePickles } from '../../gherkin/pickles.js'
import type { Pickle } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { getOrAdd, groupBy, toList, unique } from '../../util/collections.js'
import { escapeRegex, listSome } from '../../util/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { PickleFilter, ReadInput } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { chooseRuns, compileWords, findEmptySelection, type Run } from '../shared/python/runs.js'
import type { BoundTest } from './bindings.js'
import { EXCUSING_MARKS, Marker } from './marks.js'
import type { PytestReader } from './reader.js'
import type { PytestSettings } from './settings.js'
import { isReachedByDefault, parsePytestFlags } from './settings.js'

/** Works out which tests pytest runs, by its settings, the commands that start it, and their marks. */

/** What pytest selects a test by. A scenario that no test binds has only its marks. */
interface Item {
  test?: BoundTest
  marks: string[]
}

interface Criterion {
  description: string
  accepts(item: Item): boolean
}

interface PytestRun extends Run {
  accepts(item: Item): boolean
}

/** `id` is a folder, a file, or a file with `::` and the name of a test. */
function hasId(id: string, { binding: { module }, name }: BoundTest): boolean {
  const [path = '', ...names] = id.split('::')
  return (
    (path === module || isUnder(path, module)) && (names.length === 0 || names.at(-1)?.replace(/\[.*/, '') === name)
  )
}

function byMarks(expression = ''): Criterion | undefined {
  const holds = compileWords(expression)
  return holds && { description: `-m "${expression}"`, accepts: ({ marks }) => holds((word) => marks.includes(word)) }
}

/** A word of `-k` is looked for, in any case, in the names of a test, its file, its folders and its marks. */
function byKeywords(expression = ''): Criterion | undefined {
  const holds = compileWords(expression.toLowerCase())
  const accepts = ({ test, marks }: Item): boolean => {
    const names = [test?.name, test?.binding.module, ...marks].join(' ').toLowerCase()
    return !test || (holds?.((word) => names.includes(word)) ?? true)
  }
  return holds && { description: `-k "${expression}"`, accepts }
}

function byPlace(description: string, places: string[], accepts: (test: BoundTest) => boolean): Criterion | undefined {
  if (places.length === 0) return undefined
  return { description: `${description} ${listSome(places, 3)}`, accepts: ({ test }) => !test || accepts(test) }
}

/** Where the default paths hold none of the tests, those must be meant to be started by their own path. */
function byDefaultPaths(settings: PytestSettings, tests: BoundTest[]): Criterion | undefined {
  const modules = unique(tests.map(({ binding }) => binding.module))
  const reached = new Set(modules.filter((module) => isReachedByDefault(module, settings)))
  if (reached.size === 0 || reached.size === modules.length) return undefined
  return {
    description: `the paths of ${settings.file}`,
    accepts: ({ test }) => !test || reached.has(test.binding.module),
  }
}

function listCriteria(
  workspace: Workspace,
  args: string[],
  directory: string,
): { criteria: Criterion[]; isPartial: boolean; hasPaths: boolean } {
  const flags = parsePytestFlags(args)
  const resolve = (path: string): string => workspacePath(workspace, path.replaceAll('\\', '/'), directory)
  const fileOf = (id: string): string => id.replace(/::.*/, '')

  const targets = flags.operands.map(resolve).filter((id) => workspace.kindOf(fileOf(id)))
  const ignored = [...flags.valuesOf('ignore'), ...flags.valuesOf('deselect')]
    .map(resolve)
    .filter((id) => !id.includes('['))
  const globs = flags.valuesOf('ignore-glob').map(resolve)
  const wildcards = globs.map((glob) => new RegExp(`^${glob.split('*').map(escapeRegex).join('.*')}($|/)`))

  const criteria = [
    byMarks(flags.valuesOf('m').at(-1)),
    byKeywords(flags.valuesOf('k').at(-1)),
    byPlace('the paths', targets, (test) => targets.some((id) => hasId(id, test))),
    byPlace('ignoring', ignored, (test) => !ignored.some((id) => hasId(id, test))),
    byPlace('ignoring', globs, ({ binding }) => !wildcards.some((glob) => glob.test(binding.module))),
  ]
  const picksFiles = targets.length > 0 && targets.every((id) => workspace.isFile(fileOf(id)))
  const picksNames = flags.valuesOf('k').some((expression) => !/^\s*not\b/.test(expression))
  return {
    criteria: criteria.filter((criterion) => criterion !== undefined),
    isPartial: picksFiles || picksNames,
    hasPaths: targets.length > 0,
  }
}

/** pytest takes the last `-m`, so a command may put that of the settings out of use. */
function judgeMarkExpression({ file, options }: PytestSettings, commands: string[][]): Problem[] {
  const findExpression = (args: string[]): string | undefined => parsePytestFlags(args).valuesOf('m').at(-1)
  const expression = findExpression(options)?.trim()

  // From pytest 8.3, a mark may have keyword arguments in brackets.
  if (!file || !expression || /[=$%]/.test(expression) || compileWords(expression)) return []

  const isReplaced = commands.length > 0 && commands.every((args) => findExpression(args) !== undefined)
  const message = `pytest cannot parse -m "${expression}", so it stops. Correct the expression.`
  return [{ kind: 'loadFailure', range: startOf(file), message, isTolerated: isReplaced }]
}

export interface Selection {
  filter: PickleFilter
  /** Tells whether a test runs for a pickle of its scenario. */
  runs(test: BoundTest, pickle: Pickle): boolean
  problems: Problem[]
}

export function selectTests(input: ReadInput, reader: PytestReader, tests: BoundTest[]): Selection {
  const { workspace, sources, features, testFiles } = input
  const testsByScenario = groupBy(tests, ({ scenario }) => scenario)
  const marker = new Marker(sources)
  const hookFiles = new Map<string, string[]>()

  function toItem(pickle: Pickle, test?: BoundTest): Item {
    const module = test?.binding.module ?? testFiles[0] ?? ''
    const files = getOrAdd(hookFiles, module, () => reader.listHookFiles(module))
    return { test, marks: marker.listMarks(files, test ? reader.listOwnMarks(test.binding) : [], pickle) }
  }

  function itemsOf(pickle: Pickle): Item[] {
    return testsByScenario.get(pickle.scenario)?.map((test) => toItem(pickle, test)) ?? [toItem(pickle)]
  }

  /** The settings are those of each test's own folder. */
  function toRun(args: string[], directory?: string): PytestRun {
    const settingsOf = ({ test }: Item) => reader.settingsFor(test?.binding.module ?? testFiles[0] ?? '')
    const known = new Map<string | undefined, Criterion[]>()
    const criteriaOf = (item: Item): Criterion[] => {
      const settings = settingsOf(item)
      return getOrAdd(known, settings.file, () => {
        const { criteria, hasPaths } = listCriteria(
          workspace,
          [...settings.options, ...args],
          directory ?? settings.home,
        )
        return hasPaths ? criteria : [...criteria, ...toList(byDefaultPaths(settings, tests))]
      })
    }

    const accepts = (item: Item): boolean => criteriaOf(item).every((criterion) => criterion.accepts(item))
    const description = criteriaOf({ marks: [] })
      .map((criterion) => criterion.description)
      .join(' and ')
    // A scenario that no test binds does not make a command one of this suite.
    const includes = (pickle: Pickle): boolean => itemsOf(pickle).some((item) => item.test && accepts(item))
    return {
      accepts,
      filter: { description, includes },
      isPartial: listCriteria(workspace, args, directory ?? '.').isPartial,
    }
  }

  const pickles = features.flatMap(compileFeaturePickles).filter(({ scenario }) => testsByScenario.has(scenario))
  const commands = reader.commands.map(({ args, directory }) => toRun(args, directory))
  const plain = toRun([])
  const chosen = chooseRuns(commands, plain, pickles)

  const settings = reader.settingsFor(testFiles[0] ?? '')
  const settingsFile = settings.file
  const empty =
    chosen.length === 1 && settingsFile
      ? findEmptySelection(chosen[0]?.filter, pickles, startOf(settingsFile))
      : undefined
  const isRun = (item: Item): boolean =>
    !item.marks.some((mark) => EXCUSING_MARKS.includes(mark)) &&
    (empty !== undefined || chosen.some((run) => run.accepts(item)))

  const choices = empty ? [] : unique(chosen.flatMap(({ filter }) => filter?.description || []))
  return {
    filter: {
      description: ['the marks skip and xfail', ...choices].join('; '),
      includes: (pickle) => itemsOf(pickle).some(isRun),
    },
    runs: (test, pickle) => isRun(toItem(pickle, test)),
    problems: [
      ...toList(empty),
      ...judgeMarkExpression(
        settings,
        reader.commands.map(({ args }) => args),
      ),
    ],
  }
}
