import type { Range } from '../model/range.js'
import { groupBy, once, unique } from '../util/collections.js'
import { listSome, normalizeWhitespace, plural } from '../util/text.js'
import type { Producer } from './producers.js'
import type { Case, JunitReport } from './read.js'
import type { Target } from './targets.js'

const MAX_NAMES_IN_NOTE = 3

/** Most keys are ASCII with single spaces between words, and need no work. `\0` separates the parts of a key. */
const HAS_UNUSUAL_SPACE = /[^ -~\0]|[ \0] | \0|^ | $/

export interface PairedReport {
  report: JunitReport
  owners: Map<Case, Target>
  /** Several scenarios could own each of these cases. */
  unsettled: Case[]
  /** These scenarios could own an unsettled case. */
  contested: Set<Target>
}

/** A case with the targets that could own it. */
interface Claim {
  testCase: Case
  candidates: Target[]
}

/** Finds the targets that one tool would give the name of a case. */
type Lookup = (testCase: Case) => Target[] | undefined

function normalizeKey(key: string): string {
  return HAS_UNUSUAL_SPACE.test(key) ? normalizeWhitespace(key).replace(/ ?\0 ?/g, '\0') : key
}

function indexTargets(targets: readonly Target[], producer: Producer): Map<string, Target[]> {
  const index = new Map<string, Target[]>()
  for (const target of targets) {
    for (const written of producer.write(target)) {
      const key = normalizeKey(written)
      const namesakes = index.get(key)
      if (!namesakes) index.set(key, [target])
      else if (namesakes.at(-1) !== target) namesakes.push(target)
    }
  }
  return index
}

/** The index is built on first use, since most reports are paired by the first few producers. */
function createLookup(targets: readonly Target[], producer: Producer): Lookup {
  const index = once(() => indexTargets(targets, producer))
  return (testCase) => index().get(normalizeKey(producer.read(testCase)))
}

/** Lists the places that a report may give for a target: its test, its row and its scenario. */
function rangesOf({ pickles: [pickle], mirror }: Target): Range[] {
  const ranges = [mirror?.testCase.range, pickle?.example?.row.range, pickle?.scenario.range]
  return ranges.filter((range) => range !== undefined)
}

/** A report's paths may start above or below the project's folder. */
export function isSameFile(named: string, file: string): boolean {
  const path = named.replaceAll('\\', '/').replace(/^\.\//, '')
  return path === file || path.endsWith(`/${file}`) || file.endsWith(`/${path}`)
}

/**
 * pytest's class name is the dotted path of the module, which the name of a class may follow.
 * See https://github.com/pytest-dev/pytest/blob/0256cb3aae/src/_pytest/junitxml.py
 */
function namesModule(classname: string, file: string): boolean {
  const dottedPath = `.${file.replace(/\.py$/, '').replaceAll('/', '.')}`
  const withoutClass = classname.replace(/\.[^.]*$/, '')
  return dottedPath.endsWith(`.${classname}`) || dottedPath.endsWith(`.${withoutClass}`)
}

/** Keeps the candidates that agree with the file and the line of a case, as far as any do. */
function narrowByLocation(candidates: Target[], { element, suites, classname }: Case): Target[] {
  // Tools put the file in any of these attributes.
  const paths = [
    element.attribute('file'),
    classname,
    ...suites.flatMap((suite) => [suite.attribute('file'), suite.attribute('name')]),
  ]
  const isInFile = ({ file }: Range): boolean => paths.some((path) => path && isSameFile(path, file))
  const isOnLine = (range: Range): boolean => isInFile(range) && String(range.line) === element.attribute('line')

  const inFile = candidates.filter(
    (target) => rangesOf(target).some(isInFile) || target.functions?.some(({ file }) => namesModule(classname, file)),
  )
  if (inFile.length === 0) return candidates

  const onLine = inFile.filter((target) => rangesOf(target).some(isOnLine))
  return onLine.length > 0 ? onLine : inFile
}

/** The first producer that knows the name of a case decides. */
function findCandidates(testCase: Case, lookups: Lookup[]): Target[] {
  for (const lookup of lookups) {
    const found = lookup(testCase)
    if (found) return found.length > 1 ? narrowByLocation(found, testCase) : found
  }
  return []
}

/** The scenarios of one file run in its order, but files run in any. */
function canPairByOrder(cases: Case[], candidates: Target[]): boolean {
  const files = unique(candidates.map((target) => rangesOf(target)[0]?.file))
  return cases.length === candidates.length && files.length === 1
}

/** Groups the claims that have the same first candidate and as many others. */
function groupRivals(claims: Claim[]): [Claim, ...Claim[]][] {
  const ids = new Map(claims.map(({ candidates }, index) => [candidates[0], index]))
  return [...groupBy(claims, ({ candidates }) => `${ids.get(candidates[0])} ${candidates.length}`).values()]
}

function pairReport(report: JunitReport, lookups: Lookup[]): PairedReport {
  const owners = new Map<Case, Target>()
  const claims: Claim[] = []
  for (const testCase of report.cases) {
    const candidates = findCandidates(testCase, lookups)
    if (candidates.length > 1) claims.push({ testCase, candidates })
    else if (candidates[0]) owners.set(testCase, candidates[0])
  }

  const unsettled: Case[] = []
  const contested = new Set<Target>()
  for (const rivals of groupRivals(claims)) {
    const cases = rivals.map(({ testCase }) => testCase)
    const [{ candidates }] = rivals

    if (canPairByOrder(cases, candidates)) {
      for (const [index, testCase] of cases.entries()) owners.set(testCase, candidates[index] as Target)
    } else {
      for (const testCase of cases) unsettled.push(testCase)
      for (const target of candidates) contested.add(target)
    }
  }
  return { report, owners, unsettled, contested }
}

export function pairReports(
  reports: readonly JunitReport[],
  targets: readonly Target[],
  producers: readonly Producer[],
): PairedReport[] {
  const lookups = producers.map((producer) => createLookup(targets, producer))
  return reports.map((report) => pairReport(report, lookups))
}

export function describeUnsettled(paired: readonly PairedReport[]): string[] {
  return paired.flatMap(({ report, unsettled }) => {
    if (unsettled.length === 0) return []

    const names = listSome(unique(unsettled.map(({ name }) => `"${name}"`)), MAX_NAMES_IN_NOTE)
    const count = plural(unsettled.length, 'test case')
    return `${report.file}: ${count} left alone, because several scenarios could own each: ${names}.`
  })
}
