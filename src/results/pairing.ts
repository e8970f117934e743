import type { Range } from '../model/range.js'
import { groupBy, once, unique } from '../util/collections.js'
import { listSome, normalizeWhitespace, plural } from '../util/text.js'
import type { Producer } from './producers.js'
import type { Case, JunitReport } from './read.js'
import type { Target } from './targets.js'

export interface PairedReport {
  report: JunitReport
  owners: Map<Case, Target>
  /** Cases that several scenarios could own. */
  unsettled: Case[]
  /** Those scenarios. */
  contested: Set<Target>
}

function normal(key: string): string {
  return /[^ -~\0]|[ \0] | \0|^ | $/.test(key) ? normalizeWhitespace(key).replace(/ ?\0 ?/g, '\0') : key
}

function placesOf({ pickles: [pickle], mirror }: Target): Range[] {
  const row = pickle?.example?.row.range
  return [...(mirror ? [mirror.testCase.range] : []), ...(row ? [row] : []), ...(pickle ? [pickle.scenario.range] : [])]
}

export function isSameFile(named: string, file: string): boolean {
  const path = named.replaceAll('\\', '/').replace(/^\.\//, '')
  return path === file || path.endsWith(`/${file}`) || file.endsWith(`/${path}`)
}

/** The candidates that the file and line of a case leave. Tools put the file in any of these attributes. */
function narrow(candidates: Target[], { element, suites, classname }: Case): Target[] {
  const named = [
    element.attribute('file'),
    classname,
    ...suites.flatMap((suite) => [suite.attribute('file'), suite.attribute('name')]),
  ]
  const isNamed = ({ file }: Range): boolean => named.some((each) => each && isSameFile(each, file))
  // pytest's class name is the dotted path of the module, and perhaps a class.
  const isModule = ({ file }: { file: string }): boolean => {
    const dotted = `.${file.replace(/\.py$/, '').replaceAll('/', '.')}`
    return [classname, classname.replace(/\.[^.]*$/, '')].some((each) => dotted.endsWith(`.${each}`))
  }
  const inFile = candidates.filter((target) => placesOf(target).some(isNamed) || target.functions?.some(isModule))
  const onLine = inFile.filter((target) =>
    placesOf(target).some((range) => isNamed(range) && String(range.line) === element.attribute('line')),
  )
  return onLine.length > 0 ? onLine : inFile.length > 0 ? inFile : candidates
}

export function pairReports(
  reports: readonly JunitReport[],
  targets: readonly Target[],
  producers: readonly Producer[],
): PairedReport[] {
  const indexOf = (producer: Producer): Map<string, Target[]> => {
    const index = new Map<string, Target[]>()
    for (const target of targets)
      for (const written of producer.write(target)) {
        const key = normal(written)
        const others = index.get(key)
        if (!others) index.set(key, [target])
        else if (others.at(-1) !== target) others.push(target)
      }
    return index
  }
  const lookups = producers.map((producer) => ({ producer, index: once(() => indexOf(producer)) }))
  const ids = once(() => new Map(targets.map((target, index) => [target, index])))

  return reports.map((report) => {
    const owners = new Map<Case, Target>()
    const shared: { testCase: Case; candidates: Target[] }[] = []
    for (const testCase of report.cases) {
      for (const { producer, index } of lookups) {
        const found = index().get(normal(producer.read(testCase)))
        if (!found) continue
        const candidates = found.length > 1 ? narrow(found, testCase) : found
        if (candidates.length === 1) owners.set(testCase, candidates[0] as Target)
        else shared.push({ testCase, candidates })
        break
      }
    }
    const unsettled: Case[] = []
    const contested = new Set<Target>()
    for (const group of groupBy(
      shared,
      ({ candidates }) => `${ids().get(candidates[0] as Target)} ${candidates.length}`,
    ).values()) {
      // A file's scenarios run in its order, but files run in any.
      const { candidates } = group[0]
      const inOrder =
        group.length === candidates.length && unique(candidates.map((target) => placesOf(target)[0]?.file)).length === 1
      for (const [index, { testCase }] of group.entries()) {
        if (inOrder) owners.set(testCase, candidates[index] as Target)
        else unsettled.push(testCase)
      }
      if (!inOrder) for (const each of candidates) contested.add(each)
    }
    return { report, owners, unsettled, contested }
  })
}

export function unsettledNotes(paired: readonly PairedReport[]): string[] {
  return paired.flatMap(({ report, unsettled }) => {
    const names = listSome(unique(unsettled.map(({ name }) => `"${name}"`)), 3)
    return unsettled.length > 0
      ? [
          `${report.file}: ${plural(unsettled.length, 'test case')} left alone, because several scenarios could own each: ${names}.`,
        ]
      : []
  })
}
